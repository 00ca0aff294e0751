// Which files make up a package, and which of them declare a name. Only those are parsed.
import { distinct, groupBy, lazy, memoize, sortBy } from '../../../collections';
import { folderOf, nameOf } from '../../../git/paths';
import type { Declared } from '../../tree-sitter/dialect';
import type { Files } from '../../tree-sitter/semantics';
import { isTestFile } from '../language';
import type { GoFile } from '../syntax/model';
import { areCompatible, constraintOf } from './builds';
import { scanDeclared } from './declared';
import { type Header, scanHeader } from './header';
import type { Modules } from './modules';

export interface Found {
  file: GoFile;
  declared: Declared;
}

export interface GoPackages {
  headerOf(file: string): Header;
  inFolder(folder: string): string[];
  isAlone(file: string): boolean;
  /** Whether some build holds both files. */
  shareBuild(a: string, b: string): boolean;
  /** The files whose top-level names a file sees with no import, itself first. */
  scopeOf(file: string): string[];
  /** Where the methods of a file's types may stand: the package's own tests may add some. */
  methodScopeOf(file: string): string[];
  /** The files that an import gives; `undefined` for another repository's package. */
  imported(from: string, importPath: string): string[] | undefined;
  /** Several files may declare `Name` or `Type.Method`, each for its own platform. */
  find(scope: string[], symbol: string): Found[];
}

/** A script that is run by its name, as by `go generate`, and is no part of the package beside it. */
const ALONE = /^\/\/(?:go:build| \+build) ignore\s*$/m;

export function findPackages({ files, textOf, parse, scanner }: Files, modules: Modules): GoPackages {
  const folders = lazy(() => groupBy(files, folderOf));
  const inFolder = (folder: string): string[] => folders().get(folder) ?? [];
  const headerOf = scanner(scanHeader);
  const declaredIn = scanner(scanDeclared);
  const preambleOf = (file: string): string => textOf(file).slice(0, headerOf(file).start);
  const isAlone = memoize((file: string) => /^[_.]/.test(nameOf(file)) || ALONE.test(preambleOf(file)));
  // What is run by its name is built whatever its constraint says.
  const constraintIn = memoize((file: string) => (isAlone(file) ? '' : constraintOf(file, preambleOf(file))));

  /** The file that is named for its folder comes first, to stand for the package. */
  const importable = memoize((folder: string) =>
    sortBy(
      inFolder(folder).filter((file) => !isTestFile(file) && !isAlone(file)),
      (file) => Number(nameOf(file) !== `${nameOf(folder)}.go`),
    ),
  );
  const testsOf = (folder: string, name: string | undefined): string[] =>
    inFolder(folder).filter((file) => isTestFile(file) && headerOf(file).packageName === name);
  const scopeOf = memoize((file: string) => {
    const [folder, { packageName }] = [folderOf(file), headerOf(file)];
    // One that cannot be read has no package clause, and may belong to any.
    const product = importable(folder).filter((each) => [packageName, ''].includes(headerOf(each).packageName));
    const others = isAlone(file) ? [] : [...product, ...(isTestFile(file) ? testsOf(folder, packageName) : [])];
    return [file, ...others.filter((each) => each !== file)];
  });

  return {
    headerOf,
    inFolder,
    isAlone,
    shareBuild: (a, b) => areCompatible(constraintIn(a), constraintIn(b)),
    scopeOf,
    methodScopeOf: memoize((file: string) =>
      distinct([...scopeOf(file), ...testsOf(folderOf(file), headerOf(file).packageName)]),
    ),
    imported(from, importPath) {
      const folder = modules.folderFor(from, importPath);
      if (folder === undefined) return undefined;
      const product = importable(folder);
      // An external test also sees what the package's own tests export.
      const isBeside = isTestFile(from) && folderOf(from) === folder && product[0] !== undefined;
      return isBeside ? [...product, ...testsOf(folder, headerOf(product[0] ?? '').packageName)] : product;
    },
    find: (scope, symbol) =>
      scope.flatMap((path) => {
        const file = declaredIn(path).has(symbol) ? parse(path) : undefined;
        const declared = file?.declared.get(symbol);
        return file && declared ? { file, declared } : [];
      }),
  };
}
