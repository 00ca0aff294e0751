import type { Losses } from '../../graph/losses';
import type { Binding } from '../../source/parsed-file';
import { fieldUses } from '../tree-sitter/losses';
import { type Node, nodeAt } from '../tree-sitter/node';
import type { RustLayout } from './layout';
import { symbolOf } from './names/meanings';
import { isConditional } from './syntax/attributes';
import { itemsOf } from './syntax/behaviour';
import { inlinePathOf, scopeOf } from './syntax/items';
import { codeIn } from './syntax/macros';
import { nameOf } from './syntax/paths';
import { fieldsIn } from './syntax/reaches';
import type { RustTarget } from './syntax/targets';
import { readField } from './types/lacking';

export function describeLosses({ modules, packages, types }: RustLayout): Partial<Losses> {
  return {
    // With no crate in sight, nothing tells which files are built.
    isBuilt: (file) => modules.seatOf(file).root !== undefined || packages.of(file).roots.length === 0,
    includerOf: (file) => modules.seatOf(file).parent?.file,
    furtherBindingsIn(file) {
      const root = modules.moduleAt(file);
      return root ? fileModulesIn(root) : [];
    },
    fieldsOf({ file, symbol }) {
      const declared = modules.parse(file)?.declared.get(symbol);
      return (declared ? itemsOf(declared) : []).flatMap(fieldsIn).map((field) => ({ name: nameOf(field) }));
    },
    fieldUsesIn: (file, name) =>
      fieldUses(modules.parse(file), name, (node, position) => {
        const field = readField(types, codeAt(node, position));
        return field && { types: field.structs.flatMap((each) => symbolOf(each) ?? []), isLacking: field.isLacking };
      }),
  };
}

/** `mod name;` asks for a file. One that only some builds have may be left out on purpose. */
function fileModulesIn(module: Node): (Binding & RustTarget)[] {
  const items = scopeOf(module).all.filter((item) => item.type === 'mod_item' && !isConditional(item));
  return items.flatMap((item) => {
    if (item.get('body')) return fileModulesIn(item);
    const [name, { line }] = [nameOf(item), item];
    return {
      import: { specifier: 'self', line, kind: 'lazy', guarded: false },
      path: [name],
      line,
      typeOnly: false,
      lookup: { names: ['self', name], within: inlinePathOf(item), namespace: 'type' },
    };
  });
}

/** A token among a macro's arguments, as the code that it is part of. */
function codeAt(node: Node, position: number): Node {
  let tokens: Node | undefined;
  for (let outer = node.parent; outer?.type === 'token_tree'; outer = outer.parent) tokens = outer;
  const piece = tokens && codeIn(tokens).find(({ start, end }) => start <= position && position < end);
  const inner = piece && nodeAt(piece, position);
  return inner && inner !== piece ? codeAt(inner, position) : node;
}
