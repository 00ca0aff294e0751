import { lazy, memoize, sortBy } from '../../../collections';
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
  const byFolder = new Map([...manifests].map(([folder, file]) => [folder, moduleAt(tree, folder, file)]));
  const outside = moduleAt(tree, '');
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

const moduleAt = (tree: Tree, folder: string, file?: ModFile): Package => ({
  folder,
  name: file?.module,
  manifestPath: joinPath(folder, 'go.mod'),
  dependencies: file?.requires ?? [],
  needsIn: (path) =>
    nameOf(path) === 'go.mod' && file ? file.requires.filter((each) => !file.indirect.has(each)) : [],
  mixesNeeds: true,
  isPublished: lazy(() => file !== undefined && !isProgram(tree, folder)),
  workspace: file !== undefined,
  problem: file && !file.module ? NAMELESS : undefined,
});

/** Any package outside `internal` can be imported. But a module with a command, and no package at its root, is not meant to be. */
function isProgram(tree: Tree, folder: string): boolean {
  const own = tree.paths.flatMap((path) =>
    isWithin(folder, path) && path.endsWith('.go') ? pathBelow(folder, path) : [],
  );
  const hasLibrary = own.some((path) => !path.includes('/') && !/(?:_test|^magefile|^tools|^doc)\.go$/.test(path));
  const hasCommand = own.some((path) => /^cmd\/(?:[^/]+\/)?main\.go$/.test(path));
  const isMain = own.some((path) => !path.includes('/') && declaresMain(tree.read(joinPath(folder, path)) ?? ''));
  return isMain || (hasCommand && !hasLibrary);
}

/** A generator that builds leave out is no command of the module. */
const declaresMain = (text: string): boolean => /^package main\b/m.test(text) && !/^\/\/go:build\b/m.test(text);
