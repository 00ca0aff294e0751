// What a path means as far as its own file can tell.
import type { Import, Target } from '../../../source/targets';
import type { Node } from '../../tree-sitter/node';
import { type Namespace, inlinePathOf, isIn, isModule, moduleAround, scopeOf } from './items';
import { type UseLeaf, isCapitalised, nameOf } from './paths';

/** A path as it would be written directly in a module. It is plain data, so it can be put to another version. */
export interface Lookup {
  names: string[];
  /** The inline modules around it. */
  within: string[];
  /** Without one, as in a `use`, any will do. */
  namespace?: Namespace;
  /** What the blocks around it import whole. */
  globs?: string[][];
}

export interface RustTarget extends Target {
  lookup: Lookup;
}

/** A type parameter, an item of a block, or the `impl` or trait that `Self` stands for; and the names after it. */
export interface LocalItem {
  item: Node;
  rest: string[];
}

/** What holds items, or may have type parameters. */
const NAMING = new Set(
  `block source_file mod_item function_item function_signature_item impl_item trait_item struct_item enum_item
   union_item type_item associated_type higher_ranked_trait_bound`.split(/\s+/),
);

export function lookUp(at: Node, written: string[], namespace?: Namespace): LocalItem | (Lookup & { leaf?: UseLeaf }) {
  const globs: string[][] = [];
  let names = written;
  let leaf: UseLeaf | undefined;
  for (let node = at.parent; node; node = node.parent) {
    if (!NAMING.has(node.type)) continue;
    const first = names[0] ?? '';
    const rest = names.slice(1);
    if (node.type !== 'block' && !isModule(node)) {
      if (first === 'Self' && /^(?:impl|trait|struct|enum|union)_item$/.test(node.type)) return { item: node, rest };
      const parameter = node.get('type_parameters')?.children.find((each) => nameOf(each) === first);
      if (parameter) return { item: parameter, rest };
      continue;
    }
    const scope = scopeOf(node);
    const item = scope.named.get(first)?.find((each) => isIn(rest.length > 0 ? 'type' : (namespace ?? 'type'), each));
    const imported = item ? undefined : scope.uses.get(first)?.find((each) => each.node !== at);
    if (isModule(node)) return { names, within: inlinePathOf(at), namespace, globs, leaf: leaf ?? imported };
    if (item) return { item, rest };
    if (imported) [names, leaf] = [[...imported.path, ...rest], leaf ?? imported];
    scope.uses.get('*')?.forEach(({ path }) => globs.push(path));
  }
  return { names, within: [], namespace };
}

/** Nothing runs when a module is used, so modules may use each other freely. */
const importOf = (names: string[], { line }: Node): Import => ({
  specifier: names.filter(Boolean).join('::'),
  line,
  kind: 'lazy',
  guarded: false,
});

/** Splits a path where its modules seem to end. The specifier is as the top of the file would write it. */
function split(names: string[], at: Node): Required<Target> {
  const capital = names.findIndex(isCapitalised);
  const cut = Math.max(capital < 0 ? names.length - 1 : capital, 1);
  const within = inlinePathOf(at);
  const start = [...names.slice(0, cut)];
  while (start[0] === 'super' && within.pop() !== undefined) start.shift();
  const isRelative = start.length < cut && start[0] !== 'super';
  return { import: importOf(isRelative ? ['self', ...within, ...start] : start, at), path: names.slice(cut) };
}

const byLeaf = new WeakMap<UseLeaf, Required<Target> & RustTarget>();

export function targetOfLeaf(leaf: UseLeaf): Required<Target> & RustTarget {
  let target = byLeaf.get(leaf);
  if (!target) {
    const { path, node, declaration } = leaf;
    const found = lookUp(node, path);
    const whole = leaf.name === '*' ? { import: split([...path, '*'], node).import, path: [] } : split(path, node);
    const lookup = 'item' in found ? { names: [], within: [] } : { ...found, leaf: undefined };
    byLeaf.set(leaf, (target = { ...whole, import: { ...whole.import, line: declaration.line }, lookup }));
  }
  return target;
}

/** `undefined` for what is local. */
export function targetOf(at: Node, names: string[], namespace: Namespace): RustTarget | undefined {
  const found = lookUp(at, names, namespace);
  if ('item' in found) return undefined;
  const { leaf } = found;
  const first = names[0] ?? '';
  if (leaf) {
    const { import: from, path } = targetOfLeaf(leaf);
    return { import: from, path: path.concat(names.slice(1)), lookup: found };
  }
  const isOwn =
    names.length === 1 || isCapitalised(first) || scopeOf(moduleAround(at)).named.get(first)?.[0]?.get('body');
  return isOwn ? { path: names, lookup: found } : { ...split(names, at), lookup: found };
}
