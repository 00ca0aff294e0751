// Where a file's absolute imports start. Python takes that from how it is run, so some of it is inferred.
import { distinct, lazy, memoize, sortBy } from '../../../collections';
import { folderOf, foldersUpFrom, isWithin, joinPath, nameOf, pathBelow } from '../../../git/paths';
import type { Files } from '../../tree-sitter/semantics';
import { TEST_FOLDER } from '../language';
import type { Packages } from './packages';
import { scanImports } from './scan';

export interface SearchPath {
  /** In the order in which they are searched. */
  roots: string[];
  /** Folders that may be on the path. One counts only for an import that it resolves in full. */
  doubtful: string[];
}

export interface SearchPaths {
  from: (folder: string) => SearchPath;
  holdsCode(folder: string): boolean;
  /** Whether imports go through a folder by its name, which makes it a package and no root. */
  isImportedByName(folder: string): boolean;
  /** The folder from which a file's own dotted name is counted. */
  rootOf(file: string): string;
}

export type Sources = Pick<Files, 'tree' | 'files' | 'textOf'> & Partial<Pick<Files, 'scanner'>>;

export function findSearchPaths({ tree, files, textOf, scanner }: Sources, packages: Packages): SearchPaths {
  const codeFolders = lazy(() => new Set(distinct(files.map(folderOf)).flatMap(foldersUpFrom)));
  const holdsCode = (folder: string): boolean => codeFolders().has(folder);
  const ownerOf = (folder: string) => packages.of(joinPath(folder, '_.py'));
  const isAmongTests = (folder: string): boolean => TEST_FOLDER.test(`${folder}/`);

  const importedPaths = lazy(() => {
    const scanOf = scanner?.(scanImports) ?? ((file: string) => scanImports(textOf(file)));
    const hints = files.flatMap((file) => scanOf(file).hints).filter(({ byPath }) => !byPath);
    return distinct(hints.map(({ specifier }) => specifier)).map((specifier) => specifier.replace(/[.:]/g, '/'));
  });
  const isImportedByName = memoize((folder: string) => {
    const { roots } = ownerOf(folder);
    const starts = roots.flatMap((root) => (isWithin(root, folder) ? `${pathBelow(root, folder)}/` : []));
    const isInFolder = ([name]: string[]): boolean =>
      holdsCode(`${folder}/${name}`) || tree.has(`${folder}/${name}.py`);
    const goesThrough = (start: string): boolean =>
      importedPaths().some((path) => path.startsWith(start) && isInFolder(path.slice(start.length).split('/')));
    return !roots.includes(folder) && starts.some(goesThrough);
  });
  /** The runner puts a test's folder on the path, whatever else it is imported as. */
  const mayBeRoot = (folder: string): boolean => isAmongTests(folder) || !isImportedByName(folder);

  /** A script's folder is on the path even if it holds an `__init__.py`. */
  const sites = lazy(() =>
    files
      .filter((file) => nameOf(file) === 'manage.py')
      .map(folderOf)
      .filter((folder) => !isImportedByName(folder)),
  );
  const siteAround = (folder: string): string[] => foldersUpFrom(folder).filter((each) => sites().includes(each));
  const declaredAround = (folder: string): string[] => {
    const owner = ownerOf(folder);
    return owner.roots.filter((root) => root !== owner.folder && isWithin(root, folder));
  };

  /** The repository's other projects may be installed, but hardly those that only serve a test as data. */
  const others = lazy(() => {
    const rootsOf = (areData: boolean): string[] =>
      packages.all
        .filter(({ folder }) => isAmongTests(folder) === areData)
        .flatMap(({ roots }) => roots.filter(holdsCode));
    return { installed: [...rootsOf(false), ...sites()], data: rootsOf(true) };
  });

  function from(folder: string): SearchPath {
    const owner = ownerOf(folder);
    const top = packages.topOf(joinPath(folder, '_.py'));
    const around = foldersUpFrom(folder).filter((each) => isWithin(owner.folder, each));
    // A script, and a test outside any package, can import what stands beside it or above.
    const near = (top === undefined ? around : [folderOf(top)]).filter(mayBeRoot);
    const isDeclared = declaredAround(folder).length > 0;
    const own = isDeclared && top === undefined ? [...owner.roots, ...near] : [...near, ...owner.roots];
    const plain = around.filter((each) => !tree.has(joinPath(each, '__init__.py')) || tree.has(`${each}/manage.py`));
    return {
      roots: distinct([...siteAround(folder), ...own, ...others().installed]),
      doubtful: [...(isDeclared ? [] : plain), ...others().data],
    };
  }

  return {
    from,
    holdsCode,
    isImportedByName,
    rootOf(file) {
      const [folder, top] = [folderOf(file), packages.topOf(file)];
      const [stated] = sortBy([...declaredAround(folder), ...siteAround(folder)], ({ length }) => -length);
      return stated ?? (top === undefined || !mayBeRoot(folderOf(top)) ? ownerOf(folder).folder : folderOf(top));
    },
  };
}
