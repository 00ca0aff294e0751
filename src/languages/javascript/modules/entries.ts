import { distinctBy, memoize } from '../../../collections';
import { joinPath, pathBelow } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import type { Entry } from '../../../source/project';
import { isDeclarationPath, isSourcePath, withoutExtension } from '../files';
import type { Package, Packages, Project } from '../model';
import { isRecord } from './packages';
import { findSource } from './unbuilt';

interface Declared extends Entry {
  /** From the package's folder. It holds a `*` if the name does. */
  target: string;
}

export function leaves(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(leaves) : [];
}

function declaredBy({ manifest, name = '.' }: Package): Declared[] {
  const { exports, bin } = manifest;
  const hasSubpaths = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  const legacy = [manifest.source, manifest.main, manifest.module, manifest.types, manifest.typings];
  const subpaths = hasSubpaths ? exports : { '.': exports ?? legacy };
  const commands = isRecord(bin) ? bin : { [name.split('/').at(-1) ?? name]: bin };
  return [
    ...Object.entries(subpaths).flatMap(([subpath, value]) =>
      leaves(value).map((target): Declared => ({ kind: 'export', name: name + subpath.slice(1), target })),
    ),
    ...Object.entries(commands).flatMap(([command, value]) =>
      leaves(value).map((target): Declared => ({ kind: 'bin', name: command, target })),
    ),
  ];
}

/** Whether a manifest only stands in for a file outside its folder, as `hooks/package.json` may for `src/hooks.js`. */
export const leadsOutside = (owner: Package): boolean =>
  declaredBy(owner).some(({ kind, target }) => kind === 'export' && joinPath('', target).startsWith('../'));

/** The files that a manifest names for a subpath such as `/rate`, under any condition or field. */
export function targetsOf(owner: Package, subpath: string): string[] {
  return declaredBy(owner)
    .filter(({ kind, name }) => kind === 'export' && name === `${owner.name}${subpath}`)
    .map(({ target }) => joinPath(owner.folder, target));
}

/** The ways into each package that its manifest declares. */
export function createEntries(
  tree: Tree,
  packages: Packages,
  traceSource: (path: string) => string | undefined,
): Pick<Project, 'entriesOf' | 'entryFiles'> {
  const sourceOf = ({ folder }: Package, target: string): string | undefined => {
    const path = joinPath(folder, target);
    if (tree.has(path) && !/(?:^|\/)dist\//.test(path)) return isSourcePath(path) ? path : undefined;
    return traceSource(isSourcePath(path) ? path : `${path}.js`) ?? findSource(tree, withoutExtension(path));
  };
  const declared = memoize((owner: Package) => {
    const all = declaredBy(owner);
    const fixed = all
      .filter(({ target }) => !target.includes('*'))
      .map((entry) => ({ ...entry, file: sourceOf(owner, entry.target) }));
    const main = fixed.filter(({ kind, name }) => kind === 'export' && name === owner.name);
    // A bundle need not be named after its source. With no `main` at all, Node takes the package's index.
    const fallback =
      main.length > 0 ? 'src' : owner.manifest.exports === undefined && owner.name !== undefined ? '' : undefined;
    if (fallback !== undefined && main.every(({ file }) => file === undefined))
      fixed.push({
        kind: 'export',
        name: owner.name ?? '.',
        target: '',
        file: findSource(tree, joinPath(owner.folder, fallback)),
      });
    return { fixed, wildcards: all.filter(({ target }) => target.includes('*')) };
  });
  return {
    entriesOf: memoize((file: string) => {
      const owner = packages.of(file);
      const { fixed, wildcards } = declared(owner);
      const entries: Entry[] = fixed.filter((entry) => entry.file === file);
      const segments = withoutExtension(pathBelow(owner.folder, file)).split('/');
      const tails = wildcards.length > 0 ? segments.map((_, index) => segments.slice(index).join('/')) : [];
      for (const { kind, name, target } of wildcards) {
        const star = tails
          .flatMap((tail) => [tail.replace(/\/index$/, ''), tail])
          .find(
            (tail) =>
              sourceOf(
                owner,
                target.replaceAll('*', () => tail),
              ) === file,
          );
        if (star === undefined) continue;
        const typesOnly = wildcards.every((each) => each.name !== name || isDeclarationPath(each.target));
        entries.push({ kind, name: name.replace('*', () => star), wildcard: true, typesOnly });
      }
      const { publishConfig } = owner.manifest;
      const published =
        isRecord(publishConfig) && typeof publishConfig.name === 'string' ? publishConfig.name : undefined;
      return distinctBy(entries, ({ kind, name }) => kind + name).map(({ kind, name, wildcard, typesOnly }) => ({
        kind,
        name,
        publishedName: published && published + name.slice(owner.name?.length),
        wildcard,
        typesOnly,
      }));
    }),
    entryFiles: (folder) => [
      ...new Set(
        declared(packages.of(joinPath(folder, 'package.json'))).fixed.flatMap(
          ({ kind, file }) => (kind === 'export' && file) || [],
        ),
      ),
    ],
  };
}
