import { distinct, groupBy, memoize } from '../../../collections';
import { matcher } from '../../../config/globs';
import { folderOf, foldersUpFrom, isWithin, joinPath, nameOf, pathBelow } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import type * as core from '../../../source/packages';
import { INSTALLED, PROJECT_FILE } from '../language';
import { type Manifest, distributionOf, needsInList, readManifest } from './manifests';
import { readRunnerPaths } from './runner-paths';

export interface Package extends core.Package, Pick<Manifest, 'scripts' | 'isDistributed'> {
  /** The folders from which its absolute imports start. */
  roots: string[];
}

export interface Packages extends core.Packages<Package> {
  /** The outermost folder around a file that has an `__init__.py`. */
  topOf(file: string): string | undefined;
}

export function readPackages(tree: Tree): Packages {
  const manifests = tree.paths.filter((path) => {
    if (!PROJECT_FILE.test(nameOf(path)) || INSTALLED.test(path)) return false;
    // Many a package has a module named `setup`.
    return !path.endsWith('.py') || /\b(?:setuptools|distutils)\b/.test(tree.read(path) ?? '');
  });
  const byFolder = groupBy(manifests, folderOf);
  if (!byFolder.has('')) byFolder.set('', []);
  const projects = [...byFolder].map(([folder, paths]) => {
    const parts = paths.map((path) => readManifest(nameOf(path), tree.read(path) ?? ''));
    return { folder, paths, parts, dependencies: distinct(parts.flatMap((each) => each.dependencies)) };
  });
  const isMember = matcher(
    projects.flatMap(({ folder, parts }) =>
      parts.flatMap(({ members }) => members.map((glob) => joinPath(folder, glob))),
    ),
  );
  const runnerPaths = groupBy(readRunnerPaths(tree), ({ config }) =>
    foldersUpFrom(folderOf(config)).find((folder) => byFolder.has(folder)),
  );
  const all = projects.map(({ folder, paths, parts, dependencies }): Package => {
    const name = parts.find((each) => each.name)?.name;
    const manifestPath = paths[0] ?? 'pyproject.toml';
    const isNeeded = projects.some((other) => other.folder !== folder && other.dependencies.includes(name ?? ''));
    return {
      folder,
      name,
      manifestPath,
      dependencies,
      needsIn: (path) =>
        parts[paths.indexOf(path)]?.needs ??
        // A list in another folder, such as that of the documentation, is not the project's.
        (/^(?:requirements)?$/.test(folderOf(pathBelow(folder, path))) ||
        tree.paths.some((each) => isMainBeside(path, each))
          ? needsInList(path, tree.read(path) ?? '')
          : []),
      isPublished: () => parts.some(({ isDistributed }) => isDistributed),
      workspace: name !== undefined && (isNeeded || isMember(folder)),
      problem: parts.find((each) => each.problem)?.problem,
      roots: distinct([
        ...(runnerPaths.get(folder) ?? []).flatMap(({ roots }) => roots),
        ...[...parts.flatMap(({ roots }) => roots), 'src', ''].map((root) => joinPath(folder, root)),
      ]),
      scripts: parts.flatMap(({ scripts }) => scripts),
      isDistributed: parts.some(({ isDistributed }) => isDistributed),
    };
  });

  const owners = new Map(all.map((each) => [each.folder, each]));
  const ownerOf = memoize(
    (folder: string) => foldersUpFrom(folder).flatMap((each) => owners.get(each) ?? [])[0] as Package,
  );
  const topAround = memoize((folder: string) => {
    const owner = ownerOf(folder);
    return foldersUpFrom(folder).findLast(
      (each) => isWithin(owner.folder, each) && !owner.roots.includes(each) && tree.has(`${each}/__init__.py`),
    );
  });
  return {
    all,
    of: (path) => ownerOf(folderOf(path)),
    named: (name) => all.find((each) => each.name === distributionOf(name)),
    topOf: (file) => topAround(folderOf(file)),
    sourceRootOf(file) {
      const { folder } = ownerOf(folderOf(file));
      const top = topAround(folderOf(file));
      return top === undefined ? /^(?:src|app)(?=\/)/.exec(pathBelow(folder, file))?.[0] : pathBelow(folder, top);
    },
  };
}

/** A service in a folder of its own often has no manifest but its list of requirements. */
const isMainBeside = (list: string, path: string): boolean =>
  /^(?:manage|main|app|wsgi|asgi)\.py$/.test(nameOf(path)) && folderOf(path) === folderOf(list);
