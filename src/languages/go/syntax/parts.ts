import type { Part } from '../../../source/behaviour';
import type { KeyOf } from '../../tree-sitter/dialect';
import type { Node } from '../../tree-sitter/node';

/** The named function literals inside some syntax. */
export function partsIn(nodes: Node[], keyOf: KeyOf): Part[] {
  return nodes.flatMap((node): Part | Part[] => {
    const name = node.type === 'func_literal' ? nameOf(node) : undefined;
    const parts = partsIn(node.children, keyOf);
    if (name === undefined) return parts;
    const key = parts.reduce((whole, part) => whole.replace(part.key, ''), keyOf(node));
    return { name, key, from: node.line, to: node.endLine, parts };
  });
}

/** `check := func…`, or the `RunE: func…` of a literal. */
function nameOf({ parent }: Node): string | undefined {
  const holder = parent?.parent;
  const name =
    holder?.type === 'keyed_element' ? holder.get('key') : parent?.field === 'right' ? holder?.get('left') : undefined;
  return name && /^[\w.]+$/.test(name.text) ? name.text : undefined;
}
