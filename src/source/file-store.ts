import { lazy, memoize } from '../collections';
import type { Tree } from '../git/tree';
import type { Codebase } from './codebase';
import type { Mishaps } from './mishaps';
import type { ParsedFile } from './parsed-file';
import { wordSearch } from './word-index';

/** Parsed files, keyed by path and blob id so that all trees share them. */
export class FileCache {
  readonly parsed = new Map<string, { id: string; file: ParsedFile }[]>();
  readonly used = new Set<string>();

  /** Lets go of the files that nothing has asked for since the last time. */
  thin(): void {
    for (const path of this.parsed.keys()) if (!this.used.has(path)) this.parsed.delete(path);
    this.used.clear();
  }
}

/** A comparison needs two versions of a file, and the next one in a replay needs one of those again. */
const VERSIONS_KEPT = 2;
const MINIFIED = 'It is minified. If it is generated, mark it linguist-generated or list it under `exclude`.';

function isMinified(text: string): boolean {
  if (text.length < 20_000) return false;
  const lines = text.split('\n', text.length / 1000 + 2).length;
  return text.length / lines > 1000 && (text.match(/[;}]/g)?.length ?? 0) > text.length / 200;
}

export interface Reader {
  isWorthReading: (path: string) => boolean;
  /** Another version of the file may spare work, and never changes the result. */
  parse(path: string, text: string, otherVersion?: ParsedFile): ParsedFile;
}

type FileStore = Pick<Codebase, 'tree' | 'mishaps' | 'files' | 'textOf' | 'parse' | 'problemWith' | 'knownProblemWith'>;

/** A language's files in one tree. Each is parsed when first asked for. */
export function openFiles(tree: Tree, language: Reader, cache: FileCache, mishaps: Mishaps): FileStore {
  const files = tree.paths.filter(language.isWorthReading);
  const textOf = (path: string): string => tree.read(path) ?? '';
  const idOf = (path: string): string => tree.listing.get(path)?.id ?? '';

  const parse = memoize((path: string) => {
    const text = language.isWorthReading(path) && tree.has(path) ? tree.read(path) : undefined;
    if (text === undefined || isMinified(text)) return undefined;
    const versions = cache.parsed.get(path) ?? [];
    cache.used.add(path);
    const file =
      versions.find(({ id }) => id === idOf(path))?.file ??
      mishaps.attempt({ file: path }, 'this file', () => language.parse(path, text, versions[0]?.file));
    if (!file) return undefined;
    const version = { id: idOf(path), file };
    cache.parsed.set(path, [version, ...versions.filter((each) => each.file !== file)].slice(0, VERSIONS_KEPT));
    return version.file;
  });
  const problemFinder = (ask: (file: ParsedFile) => string | undefined) => (path: string) => {
    const file = parse(path);
    return file
      ? ask(file)
      : tree.has(path)
        ? (tree.problemWith(path) ?? (isMinified(textOf(path)) ? MINIFIED : 'It could not be parsed.'))
        : undefined;
  };
  return {
    tree,
    mishaps,
    files,
    textOf,
    parse,
    problemWith: problemFinder((file) => file.problem()),
    knownProblemWith: problemFinder((file) => file.knownProblem()),
  };
}

/** The searches for a word, in tests and outside them. */
export function searchFiles({
  files,
  textOf,
  roleOf,
}: Pick<Codebase, 'files' | 'textOf' | 'roleOf'>): Pick<
  Codebase,
  'mentioning' | 'tests' | 'testsMentioning' | 'allMentioning'
> {
  const search = lazy(() =>
    wordSearch(
      files.filter((path) => roleOf(path) !== 'test'),
      textOf,
    ),
  );
  const tests = lazy(() => files.filter((path) => roleOf(path) === 'test').sort());
  const searchTests = lazy(() => wordSearch(tests(), textOf));
  return {
    mentioning: (word) => search()(word),
    tests,
    testsMentioning: (word) => searchTests()(word),
    allMentioning: memoize((word) => [...search()(word), ...searchTests()(word)]),
  };
}
