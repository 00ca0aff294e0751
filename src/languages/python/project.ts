import { distinct, memoize } from '../../collections';
import { nameOf } from '../../git/paths';
import { projectOpener } from '../tree-sitter/project';
import type { Files, Graph, Layout, Semantics } from '../tree-sitter/semantics';
import { endsAfterSelector } from '../tree-sitter/spellings';
import { INCLUDED, wiresDjango } from './conventions/django';
import { python } from './language';
import { describeLosses } from './losses';
import { createMeanings } from './modules/meanings';
import { type Packages, readPackages } from './modules/packages';
import { entriesOf, entryPointsAt, publicNamesOf } from './modules/public-names';
import { createResolver } from './modules/resolver';
import { type Scanned, prefixesOf, scanImports } from './modules/scan';
import { unresolvedFinder } from './modules/unresolved';
import { readRoleSigns } from './roles';
import { type TestFiles, readTestFiles } from './runners/test-files';
import { privateAccessesIn, readCrossing } from './strength';
import { dialect } from './syntax/dialect';
import type { Outline } from './syntax/outline';
import { openTests } from './tests';
import { createMembers } from './types/members';

interface Laid extends Layout {
  packages: Packages;
  testFiles: TestFiles;
  scanOf: (file: string) => Scanned;
}

export const openProject = projectOpener({ language: python, dialect, layOut, understand });

function layOut(files: Files<Outline>): Laid {
  const packages = readPackages(files.tree);
  const resolver = createResolver(files, packages);
  const meanings = createMeanings(files, resolver);
  const scanOf = files.scanner(scanImports);
  const testFiles = readTestFiles(files);
  const entries = memoize((file: string) => entriesOf(packages, resolver, file, files.textOf(file)));
  return {
    packages,
    scanOf,
    testFiles,
    roleSigns: readRoleSigns(files, packages, testFiles),
    meanings,
    project: {
      resolve: (from, specifier) => resolver.resolve(from, specifier),
      isUnresolved: unresolvedFinder(files, packages, resolver, meanings),
      entriesOf: entries,
      entryFiles: (folder) =>
        files.files.filter(
          (file) =>
            file === `${packages.topOf(file)}/__init__.py` &&
            packages.of(file).folder === folder &&
            entries(file).length > 0,
        ),
      assembles: (file) => nameOf(file) === '__main__.py' || wiresDjango(file),
      configProblems: () => [],
      variantsAt: () => undefined,
    },
    imports: {
      scan: (file) => scanOf(file).hints,
      filesOf(from, { specifier }) {
        const [dotted = '', name] = specifier.split(':');
        const module = resolver.follow(from, dotted).modules.at(-1);
        const file = ((module && name ? resolver.child(module, name) : undefined) ?? module)?.file;
        return file === undefined ? [] : [file];
      },
      clauseOf: (_, { specifier }) => {
        const [, name] = specifier.split(':');
        return {
          typeOnly: false,
          wholesale: name === undefined,
          names: name === undefined ? undefined : new Map([[name, name]]),
        };
      },
    },
  };
}

function understand(graph: Graph<Outline>, { packages, scanOf, testFiles }: Laid): Semantics {
  const members = createMembers(graph);
  const textOf = (file: string): string => graph.codebase.textOf(file);
  const prefixesIn = memoize((name: string) => memoize((file: string) => distinct(prefixesOf(textOf(file), name))));
  const selectedIn = memoize((name: string) => memoize((file: string) => endsAfterSelector(textOf(file), name)));
  function mayImport(file: string, name: string): boolean {
    const { words } = scanOf(file);
    return words.has(name) || words.has('*') || name === INCLUDED;
  }
  return {
    ...members,
    losses: describeLosses(graph, packages, members),
    // Where a file does not import a name, it stands alone only for a namesake, such as a parameter.
    endsOfUses: (file, symbol, name) =>
      file === symbol.file || mayImport(file, name) || graph.declaredAt(symbol)?.member
        ? undefined
        : selectedIn(name)(file),
    mayName: (file, symbol, name) =>
      mayImport(file, name) ||
      prefixesIn(name)(file).some((prefix) => scanOf(file).words.has(prefix) || symbol.file.includes(prefix)),
    read: (crossing, natural) => readCrossing(graph, members, crossing, natural),
    publicNamesOf: (symbol) => publicNamesOf(graph, symbol),
    intrusionsIn: (file) => privateAccessesIn(graph, members, file),
    entryPointsAt: (symbol) => entryPointsAt(graph, packages, symbol),
    tests: openTests(graph, packages, members, testFiles),
  };
}
