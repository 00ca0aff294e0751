import { memoize, sortBy } from '../../../collections';
import { folderOf, foldersUpFrom, isWithin, joinPath, nameOf, pathBelow } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import type { Package, Packages } from '../../../source/packages';
import { type ModFile, readModFile } from './mod-file';

export interface Modules extends Packages {
  /** The folder that an import path names for a file, if it is in this repository. It need not exist. */
  folderFor(from: string, importPath: string): string | undefined;
  importPathOf(folder: string): string | undefined;
}

/** Folders that group packages and say nothing of the design. */
const GROUPING = new Set(['internal', 'pkg']);
const NAMELESS = 'It has no `module` line, so imports of its packages are not followed. Add one.';

export function findModules(tree: Tree): Modules {
  const read = (name: string): Map<string, ModFile> =>
    new Map(
      tree.paths
        .filter((path) => nameOf(path) === name && !/(?:^|\/)vendor\//.test(path))
        .map((path) => [folderOf(path), readModFile(tree.read(path) ?? '')]),
    );
  const [manifests, workspaces] = [read('go.mod'), read('go.work')];
  const byFolder = new Map([...manifests].map(([folder, file]) => [folder, moduleAt(folder, file)]));
  const outside = moduleAt('');
  const all = [...byFolder.values()];
  const around = memoize((folder: string) => foldersUpFrom(folder).flatMap((each) => byFolder.get(each) ?? [])[0]);
  const of = (path: string): Package => around(folderOf(path)) ?? outside;

  /** The modules that one sees as source, each as its path and folder. The longest path wins, and then the first. */
  const visibleFrom = memoize((own: Package) => {
    const home = foldersUpFrom(own.folder).find((folder) => workspaces.has(folder)) ?? '';
    const workspace = workspaces.get(home);
    const members = new Set(workspace?.uses.map((folder) => joinPath(home, folder)));
    const replaced = (folder: string, file?: ModFile) =>
      [...(file?.replaces ?? [])].map(([name, to]) => ({ name, folder: joinPath(folder, to) }));
    // A module that is required with no replacement is a release, which no edit here can break. One that is not even
    // required can come only from a workspace, whose file many teams do not commit.
    const siblings = all.filter(({ name = '', folder }) => members.has(folder) || !own.dependencies.includes(name));
    const released = own.dependencies.map((name) => ({ name, folder: undefined }));
    return sortBy(
      [own, ...replaced(home, workspace), ...replaced(own.folder, manifests.get(own.folder)), ...siblings, ...released],
      ({ name = '' }) => -name.length,
    );
  });

  const foldersFor = memoize((own: Package) =>
    memoize((importPath: string) => {
      const { name = '', folder } = visibleFrom(own).find(({ name }) => name && isWithin(name, importPath)) ?? {};
      return folder === undefined ? undefined : joinPath(folder, pathBelow(name, importPath));
    }),
  );

  return {
    all,
    of,
    named: (name) => all.find((each) => each.name === name),
    sourceRootOf(file) {
      const [first = ''] = folderOf(pathBelow(of(file).folder, file)).split('/');
      return GROUPING.has(first) ? first : undefined;
    },
    folderFor: (from, importPath) => foldersFor(of(from))(importPath),
    importPathOf(folder) {
      const owner = around(folder);
      return owner?.name && joinPath(owner.name, pathBelow(owner.folder, folder));
    },
  };
}

const moduleAt = (folder: string, file?: ModFile): Package => ({
  folder,
  name: file?.module,
  manifestPath: joinPath(folder, 'go.mod'),
  dependencies: file?.requires ?? [],
  workspace: file !== undefined,
  problem: file && !file.module ? NAMELESS : undefined,
});
