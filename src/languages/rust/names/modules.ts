// Modules as nodes: the root of a file, or an inline `mod`.
import { groupBy, memoize } from '../../../collections';
import type { Packages } from '../../../source/packages';
import type { SyntaxFile } from '../../tree-sitter/dialect';
import type { Node, Source } from '../../tree-sitter/node';
import type { Files } from '../../tree-sitter/semantics';
import type { CargoPackage } from '../crates/manifests';
import type { SeatOf } from '../crates/module-tree';
import { inlinePathOf, moduleAround, reachOf, scopeOf } from '../syntax/items';
import type { RustOutline } from '../syntax/outline';
import { nameOf } from '../syntax/paths';

export type Modules = ReturnType<typeof openModules>;

const parsedFiles = new WeakMap<Source, SyntaxFile<RustOutline>>();

/** `undefined` for a node of the standard library's outline. */
export const fileOf = (node: Node): SyntaxFile<RustOutline> | undefined => parsedFiles.get(node.source);

export function openModules(files: Files<RustOutline>, packages: Packages<CargoPackage>, seatOf: SeatOf) {
  const parse = memoize((path: string | undefined): SyntaxFile<RustOutline> | undefined => {
    const parsed = path === undefined ? undefined : files.parse(path);
    if (parsed) parsedFiles.set(parsed.tree.root.source, parsed);
    return parsed;
  });

  function moduleAt(path: string | undefined, within: string[] = []): Node | undefined {
    let module = parse(path)?.tree.root;
    for (const name of within)
      module =
        module &&
        scopeOf(module)
          .named.get(name)
          ?.find((each) => each.type === 'mod_item');
    return module;
  }

  /** The files that a module declares under a name, or includes if there is none. */
  function filesBelow(module: Node, name: string | undefined): string[] {
    const within = module.parent ? [...inlinePathOf(module), nameOf(module)].join() : '';
    return (childrenOf(fileOf(module)?.path ?? '').get(`${within} ${name ?? ''}`) ?? []).map(({ file }) => file);
  }

  const childrenOf = memoize((file: string) =>
    groupBy(seatOf(file).children, ({ module }) => `${module.within.join()} ${module.name ?? ''}`),
  );

  /** The module into which a file's text is included, if it is. */
  function hostOf(module: Node): Node | undefined {
    const { parent } = seatOf(fileOf(module)?.path ?? '');
    return parent && !module.parent && parent.module.name === undefined
      ? moduleAt(parent.file, parent.module.within)
      : undefined;
  }

  function parentOf(module: Node): Node | undefined {
    if (module.parent) return moduleAround(module);
    const host = hostOf(module);
    const { parent } = seatOf(fileOf(module)?.path ?? '');
    return host ? parentOf(host) : parent && moduleAt(parent.file, parent.module.within);
  }

  const packageOf = (node: Node): CargoPackage => packages.of(fileOf(node)?.path ?? '');

  function crateFileOf(path: string): string {
    const { root, parent } = seatOf(path);
    if (root ?? parent) return root?.file ?? crateFileOf(parent?.file ?? '');
    return /(?:^|\/)(?:lib|main)\.rs$/.test(path) ? path : (packages.of(path).roots[0]?.file ?? path);
  }

  /** Whether a crate compiles in a file that has its seat in another. */
  const sharesFiles = memoize((rootFile: string): boolean => {
    const below = new Set([rootFile]);
    for (const file of below) for (const child of seatOf(file).children) below.add(child.file);
    return [...below].some((file) => seatOf(file).root?.file !== rootFile);
  });

  /** Whether code in a module may name an item or a `use`. With no module, it is asked for another crate. */
  function isVisible(item: Node, from: Node | undefined): boolean {
    const reach = reachOf(item);
    if (reach === 'public' || !from) return reach === 'public';
    const seat = seatOf(fileOf(from)?.path ?? '');
    const { root } = seatOf(fileOf(item)?.path ?? '');
    const isForParent = root === seat.root && item.child('visibility_modifier')?.child('super') !== undefined;
    if (root?.kind === 'lib' && seat.root && seat.root !== root && !sharesFiles(seat.root.file)) return false;
    if ((reach === 'crate' && !isForParent) || !seat.root) return packageOf(item) === packageOf(from);
    const own = hostOf(moduleAround(item)) ?? moduleAround(item);
    const home = isForParent ? parentOf(own) : own;
    for (let module: Node | undefined = from; module; module = hostOf(module) ?? parentOf(module))
      if (module === home) return true;
    return false;
  }

  const dependenciesOf = memoize((owner: CargoPackage) => {
    const all = new Set([owner]);
    for (const each of all) for (const other of each.externs().values()) if (other) all.add(other);
    return all;
  });

  return {
    ...files,
    /** At any remove. Without a manifest to tell, it may. */
    dependsOn: (user: CargoPackage, used: CargoPackage): boolean => !user.workspace || dependenciesOf(user).has(used),
    packages,
    seatOf,
    parse,
    moduleAt,
    filesBelow,
    hostOf,
    parentOf,
    packageOf,
    isVisible,
    crateOf: (node: Node): Node | undefined => moduleAt(crateFileOf(fileOf(node)?.path ?? '')),
  };
}
