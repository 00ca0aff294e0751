import { lazy, memoize } from '../collections';
import type { Config } from '../config/config';
import type { Tree } from '../git/tree';
import type { ImportHint, Language, Project } from './language';
import { type Meanings, createMeanings } from './meanings';
import type { Mishaps } from './mishaps';
import { type Packages, readPackages } from './packages';
import type { ParsedFile } from './parsed-file';
import { type Origin, type Roles, findRoles, isWorthReading } from './roles';
import { wordSearch } from './word-index';

/** The code of one tree. Nothing is parsed until it is asked for. */
export interface Codebase extends Roles {
  tree: Tree;
  packages: Packages;
  project: Project;
  language: Language;
  meanings: Meanings;
  mishaps: Mishaps;
  /** Every file that may be parsed. */
  files: string[];
  textOf(path: string): string;
  hintsOf(path: string): ImportHint[];
  /** Whether a file may export a name that it imports. */
  mayHandOn(path: string, localName: string): boolean;
  /** `undefined` for a file that is absent, unreadable or no code. */
  parse(path: string): ParsedFile | undefined;
  /** Why a source file cannot be analysed in full. */
  problemWith(path: string): string | undefined;
  /** The same, in the parts of it that have been looked at. */
  knownProblemWith(path: string): string | undefined;
  /** The files, tests aside, that hold a word. */
  mentioning(word: string): string[];
  tests(): string[];
  testsMentioning(word: string): string[];
}

/** Work on single files, keyed by blob id so that all trees share it. */
export class FileCache {
  readonly hints = new Map<string, ImportHint[]>();
  readonly parsed = new Map<string, { id: string; file: ParsedFile }[]>();
}

/** A comparison needs two versions of a file, and the next one in a replay needs one of those again. */
const VERSIONS_KEPT = 2;
const MINIFIED = 'It is minified. If it is generated, mark it linguist-generated or list it under `exclude`.';

function isMinified(text: string): boolean {
  if (text.length < 20_000) return false;
  const lines = text.split('\n', text.length / 1000 + 2).length;
  return text.length / lines > 1000 && (text.match(/[;}]/g)?.length ?? 0) > text.length / 200;
}

export async function openCodebase(
  tree: Tree,
  config: Config,
  language: Language,
  cache: FileCache,
  mishaps: Mishaps,
  origin?: Origin,
): Promise<Codebase> {
  const packages = await readPackages(tree);
  const files = tree.paths.filter(isWorthReading);
  const textOf = (path: string): string => tree.read(path) ?? '';
  const idOf = (path: string): string => tree.listing.get(path)?.id ?? '';

  const parse = memoize((path: string) => {
    const text = isWorthReading(path) && tree.has(path) ? tree.read(path) : undefined;
    if (text === undefined || isMinified(text)) return undefined;
    const versions = cache.parsed.get(path) ?? [];
    const file =
      versions.find(({ id }) => id === idOf(path))?.file ??
      mishaps.attempt({ file: path }, 'this file', () => language.parse(path, text, versions[0]?.file));
    if (!file) return undefined;
    const version = { id: idOf(path), file };
    cache.parsed.set(path, [version, ...versions.filter((each) => each.file !== file)].slice(0, VERSIONS_KEPT));
    return version.file;
  });
  const search = lazy(() =>
    wordSearch(
      files.filter((path) => roleOf(path) !== 'test'),
      textOf,
    ),
  );
  const tests = lazy(() => files.filter((path) => roleOf(path) === 'test').sort());
  const searchTests = lazy(() => wordSearch(tests(), textOf));
  const handedOn = memoize((path: string) => language.scanHandedOn(textOf(path)));
  const problemFinder = (ask: (file: ParsedFile) => string | undefined) => (path: string) => {
    const file = parse(path);
    return file
      ? ask(file)
      : tree.has(path)
        ? (tree.problemWith(path) ?? (isMinified(textOf(path)) ? MINIFIED : 'It could not be parsed.'))
        : undefined;
  };
  const project = language.openProject(tree, packages, parse, () => meanings);
  const hintsOf = (path: string): ImportHint[] => {
    let hints = cache.hints.get(idOf(path));
    if (!hints) cache.hints.set(idOf(path), (hints = language.scanImports(textOf(path))));
    return hints;
  };
  const roles = findRoles({ tree, packages, files, hintsOf, project, parse, textOf }, config, origin);
  const { roleOf } = roles;
  const meanings = createMeanings({ tree, project, roleOf, textOf, parse });

  return {
    tree,
    packages,
    language,
    files,
    ...roles,
    textOf,
    parse,
    project,
    meanings,
    mishaps,
    hintsOf,
    mayHandOn: (path, localName) => handedOn(path).includes(localName),
    problemWith: problemFinder((file) => file.problem()),
    knownProblemWith: problemFinder((file) => file.knownProblem()),
    mentioning: (word) => search()(word),
    tests,
    testsMentioning: (word) => searchTests()(word),
  };
}
