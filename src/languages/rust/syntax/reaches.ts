import type { Node } from '../../tree-sitter/node';
import { inlinePathOf, isNamedItem, reachOf, scopeOf } from './items';
import { symbolNameOf } from './outline';
import { nameOf } from './paths';

function widthOf(item: Node): number {
  const reach = reachOf(item);
  if (reach !== 'crate') return reach === 'public' ? 3 : 0;
  return /super|\bin\b/.test(item.child('visibility_modifier')?.text ?? '') ? 1 : 2;
}

/** How widely each item, field and `use` of a file is seen. Of twins, the wider counts. */
export function reachesIn(root: Node): Map<string, number> {
  const reaches = new Map<string, number>();
  const add = (name: string, item: Node): unknown => reaches.set(name, Math.max(widthOf(item), reaches.get(name) ?? 0));
  function visit(holder: Node): void {
    const { all, uses } = scopeOf(holder);
    for (const { name, path, declaration } of [...uses.values()].flat())
      add([...inlinePathOf(declaration), name === '*' ? `*${path.join('::')}` : name].join('.'), declaration);
    for (const item of all) {
      if (isNamedItem(item)) add(symbolNameOf(item), item);
      if (item.get('body') && (item.type === 'mod_item' || item.type === 'impl_item')) visit(item);
      for (const field of fieldsIn(item)) add(`${symbolNameOf(item)}.${nameOf(field)}`, field);
    }
  }
  visit(root);
  return reaches;
}

export const fieldsIn = (item: Node): Node[] =>
  item.child('field_declaration_list')?.children.filter(({ type }) => type === 'field_declaration') ?? [];
