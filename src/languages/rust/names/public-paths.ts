import { append, distinct, memoize, sortBy } from '../../../collections';
import { mentions } from '../../../source/word-index';
import type { Node } from '../../tree-sitter/node';
import { guarded } from '../../tree-sitter/scopes';
import type { CargoPackage } from '../crates/manifests';
import { isHidden } from '../syntax/attributes';
import { isModule, moduleAround, reachOf, scopeOf } from '../syntax/items';
import { nameOf } from '../syntax/paths';
import { type Modules, fileOf } from './modules';
import type { Resolver } from './resolver';

/** Modules that hand each other on can multiply an item's paths without end. */
const MOST_PATHS = 4;

const inlineModulesOf = (module: Node): Node[] => [
  module,
  ...scopeOf(module).all.flatMap((item) => (item.type === 'mod_item' && item.get('body') ? inlineModulesOf(item) : [])),
];

/** Returns a search for the paths by which other crates can name an item or a module, the shortest first. */
export function publicPathFinder(modules: Modules, resolver: Resolver): (item: Node) => string[] {
  const reexportsOf = memoize((owner: CargoPackage) =>
    modules.files.flatMap((file) => {
      const text =
        modules.packages.of(file) === owner &&
        modules
          .textOf(file)
          .match(/\bpub\s+use\b[^;]*/g)
          ?.join(' ');
      return text ? { file, text } : [];
    }),
  );

  /** For each last name of a module's `use` lines, the names that it gives to it. */
  const handedOnBy = memoize((module: Node) => {
    const aliases = new Map<string, string[]>();
    for (const { name, path, declaration } of [...scopeOf(module).uses.values()].flat())
      if (!isHidden(declaration)) append(aliases, name === '*' ? name : (path.at(-1) ?? ''), name);
    return aliases;
  });

  /** A file's module is declared in its parent. */
  function declarationOf(item: Node): Node | undefined {
    if (item.parent) return item;
    const { parent } = modules.seatOf(fileOf(item)?.path ?? '');
    const holder = parent && modules.moduleAt(parent.file, parent.module.within);
    return (
      holder &&
      scopeOf(holder)
        .named.get(parent.module.name ?? '')
        ?.find(isModule)
    );
  }

  const pathsOf = guarded([], (item: Node): string[] => {
    const { root } = modules.seatOf(fileOf(item)?.path ?? '');
    if (root?.kind !== 'lib') return [];
    if (!item.parent && root.file === fileOf(item)?.path) return [root.name];
    const host = modules.hostOf(item);
    const declaration = declarationOf(item);
    if (host) return pathsOf(host);
    if (!declaration || isHidden(declaration)) return [];
    const [name, isPublic] = [nameOf(declaration), reachOf(declaration) === 'public'];
    if (!isPublic) return [];
    if (item.type === 'macro_definition') return [`${root.name}::${name}`];
    const handedOn = reexportsOf(modules.packageOf(item))
      .filter(({ text }) => text.includes('*') || mentions(text, name))
      .flatMap(({ file }) => modules.moduleAt(file) ?? [])
      .flatMap(inlineModulesOf)
      .flatMap((module) =>
        distinct(handedOnBy(module).get(name) ?? [])
          .concat(handedOnBy(module).has('*') ? name : [])
          .filter((alias) => resolver.memberOf(module, alias, undefined, undefined).items.includes(item))
          .flatMap((alias) => pathsOf(module).map((path) => `${path}::${alias}`)),
      );
    const own = pathsOf(moduleAround(declaration)).map((path) => `${path}::${name}`);
    return sortBy(distinct([...own, ...handedOn]), ({ length }) => length).slice(0, MOST_PATHS);
  });
  return pathsOf;
}
