import { distinct, memoize } from '../../../collections';
import type { SymbolId } from '../../../graph/symbol-id';
import type { Meaning, Meanings } from '../../../source/meanings';
import type { Target } from '../../../source/targets';
import type { Node } from '../../tree-sitter/node';
import { isModule, scopeOf } from '../syntax/items';
import { nameOf } from '../syntax/paths';
import type { Lookup, RustTarget } from '../syntax/targets';
import { mayBeRewritten } from '../syntax/generated';
import { type Modules, fileOf } from './modules';
import type { Resolved } from './resolved';
import type { Resolver } from './resolver';

/** The symbol that is or holds an item. */
export function symbolOf(item: Node): SymbolId | undefined {
  const parsed = fileOf(item);
  const declared = parsed?.ownerOf(item);
  return parsed && declared && { file: parsed.path, symbol: declared.name };
}

/** A constant may take a variant's name, to keep its users working. */
const lacksVariant = (item: Node, name = ''): boolean =>
  item.type === 'enum_item' &&
  /^[A-Z][a-z]/.test(name) &&
  !mayBeRewritten(item) &&
  !item.source.text.includes(`const ${name}`);

function meaningOf({ items: [item], rest, foreign, absent }: Resolved): Meaning {
  if (foreign) return { kind: 'package', name: foreign[0] ?? '' };
  const place = item ?? absent?.module;
  const parsed = place && fileOf(place);
  if (!parsed) return { kind: 'unknown' };
  if (!item) return { kind: 'absent', file: parsed.path, name: absent?.name ?? '' };
  if (isModule(item)) return { kind: 'module', file: parsed.path };
  const declaration = parsed.ownerOf(item);
  if (!declaration) return { kind: 'unknown' };
  if (lacksVariant(item, rest[0])) return { kind: 'absent', file: parsed.path, name: rest[0] ?? '' };
  return {
    kind: 'symbol',
    file: parsed.path,
    declaration,
    rest: item.type === 'enum_variant' ? [nameOf(item), ...rest] : rest,
  };
}

const lookupOf = (target: Target): Lookup =>
  (target as Partial<RustTarget>).lookup ?? {
    names: [...(target.import?.specifier.split('::') ?? []), ...target.path],
    within: [],
  };

export function createMeanings(
  modules: Modules,
  resolver: Resolver,
): Meanings & { resolve(file: string, target: Target): Resolved | undefined } {
  const resolverIn = memoize((file: string) =>
    memoize((target: Target): Resolved | undefined => {
      const lookup = lookupOf(target);
      const module = modules.moduleAt(file, lookup.within);
      return module && resolver.lookUpIn(module, lookup);
    }),
  );
  const resolve = (file: string, target: Target): Resolved | undefined => resolverIn(file)(target);
  const meant = memoize(meaningOf);

  function namesIn(module: Node, seen: Set<Node>): string[] {
    if (seen.has(module)) return [];
    seen.add(module);
    const { named, uses } = scopeOf(module);
    const globbed = (uses.get('*') ?? []).flatMap((leaf) => resolver.globbed(leaf).items);
    return [...named.keys(), ...uses.keys(), ...globbed.flatMap((each) => namesIn(each, seen))];
  }

  function ofExport(file: string, path: string[]): Meaning {
    const module = modules.moduleAt(file);
    if (!module) return { kind: 'unknown' };
    // A library's root is asked on behalf of other crates, and any other module on behalf of its parent.
    const { root } = modules.seatOf(file);
    const asker = root?.file === file && root.kind === 'lib' ? undefined : (modules.parentOf(module) ?? module);
    return meaningOf(resolver.follow(module, path, undefined, asker));
  }

  return {
    resolve,
    of(file, target) {
      const resolved = resolve(file, target);
      return resolved ? meant(resolved) : { kind: 'unknown' };
    },
    ofExport,
    exportedNames(file) {
      const module = modules.moduleAt(file);
      const names = distinct(module ? namesIn(module, new Set()) : []);
      return names.filter((name) => name !== '*' && name !== '_' && ofExport(file, [name]).kind !== 'absent');
    },
  };
}
