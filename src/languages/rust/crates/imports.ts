// The graph of files, from paths and the module tree alone. A re-export is an edge of its own, so none is followed.
import { distinct, groupBy, lazy, memoize } from '../../../collections';
import type { ImportHint } from '../../../graph/imports';
import type { Packages } from '../../../source/packages';
import type { Files, Layout } from '../../tree-sitter/semantics';
import type { CargoPackage } from './manifests';
import { type SeatOf, ancestorsOf } from './module-tree';
import { scanPaths } from './scan';

export type Imports = Layout['imports'] & {
  /** Whether a path in one file may lead to another, by any number of steps. */
  maySee(from: string, to: string): boolean;
};

const isSuper = (name: string): boolean => name === 'super';

export function readImports(files: Files, packages: Packages<CargoPackage>, seatOf: SeatOf): Imports {
  const pathsIn = files.scanner(scanPaths);
  const filesIn = lazy(() => groupBy(files.files, (file) => packages.of(file)));
  const modulesOf = memoize((owner: CargoPackage) =>
    groupBy(filesIn().get(owner) ?? [], (file) => seatOf(file).parent?.module.name),
  );
  const modulesSeenBy = memoize((user: CargoPackage) => {
    const seen = new Map<string | undefined, string[]>();
    for (const owner of distinct([user, ...user.externs().values()]))
      for (const [name, paths] of owner ? modulesOf(owner) : []) seen.set(name, [...(seen.get(name) ?? []), ...paths]);
    return seen;
  });
  const childrenOf = (file: string, name: string): string[] =>
    seatOf(file)
      .children.filter((child) => child.module.name === name)
      .map((child) => child.file);

  function descend(file: string, [name, ...rest]: string[]): string[] {
    if (name === undefined) return [file];
    if (name === 'self') return descend(file, rest);
    const next = name === 'super' ? ancestorsOf(seatOf, file).slice(0, 1) : childrenOf(file, name);
    if (next.length > 0) return next.flatMap((each) => descend(each, rest));
    // The name may be of an inline module, or of one that is handed on.
    return [file, ...byName(file, rest)];
  }

  /** A path may start at a module that is imported, under its own name nearly always. */
  function byName(from: string, names: string[]): string[] {
    const lastModule = names.at(-2);
    return (lastModule && modulesSeenBy(packages.of(from)).get(lastModule)) || [];
  }

  function filesOf(from: string, names: string[]): string[] {
    const first = names[0] ?? '';
    const rest = names.slice(1);
    const owner = packages.of(from);
    if (first === 'crate') return descend(seatOf(from).root?.file ?? owner.roots[0]?.file ?? from, rest);
    if (first === 'self' || first === 'super' || childrenOf(from, first).length > 0) return descend(from, names);
    if (!owner.externs().has(first)) return /^(?:std|core|alloc)$/.test(first) ? [] : byName(from, names);
    const library = owner.externs().get(first)?.roots[0];
    return library ? descend(library.file, rest) : [];
  }

  /** The packages that a path in one may lead into in a single step: by a dependency, or by a file that it compiles in. */
  const nearTo = memoize((user: CargoPackage): CargoPackage[] =>
    distinct([
      ...[...user.externs().values()].filter((each) => each !== undefined),
      ...(filesIn().get(user) ?? []).flatMap((file) => seatOf(file).children.map((child) => packages.of(child.file))),
    ]),
  );
  const seenBy = memoize((user: CargoPackage) => {
    const seen = new Set([user]);
    for (const each of seen) for (const other of nearTo(each)) seen.add(other);
    return seen;
  });
  const seersOf = memoize((owner: CargoPackage) => files.files.filter((file) => seenBy(packages.of(file)).has(owner)));

  return {
    seersOf: (file) => seersOf(packages.of(file)),
    maySee: (from, to) => seenBy(packages.of(from)).has(packages.of(to)),
    scan(file) {
      const hints = new Map<string, ImportHint>();
      for (const { names, within, position } of pathsIn(file)) {
        const leaves = names.includes('super') ? names.slice(0, within.length).filter(isSuper).length : 0;
        const specifier = (leaves > 0 ? ['self', ...names.slice(leaves)] : names).join('::');
        if (!hints.has(specifier)) hints.set(specifier, { specifier, position, pattern: false });
      }
      return [...hints.values()];
    },
    filesOf: (from, { specifier }) => distinct(filesOf(from, specifier.split('::'))),
  };
}
