import { distinct, lazy, memoize } from '../collections';
import type { Unreadable } from '../git/blobs';
import type { Tree } from '../git/tree';
import type { Codebase } from './codebase';
import type { Language } from './language';
import type { Mishaps } from './mishaps';
import type { ParsedFile } from './parsed-file';
import { wordSearch } from './word-index';

type Scan<Facts> = (text: string) => Facts;

/** What has been read of files, keyed by blob id so that all trees share it. */
export class FileCache {
  readonly scanned = memoize<Scan<unknown>, Map<string, unknown>>(() => new Map());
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
const NOT_UTF_8 = 'It is not valid UTF-8, which may be the cause. Save it as UTF-8.';

function isMinified(text: string): boolean {
  if (text.length < 20_000) return false;
  const lines = text.split('\n', text.length / 1000 + 2).length;
  return text.length / lines > 1000 && (text.match(/[;}]/g)?.length ?? 0) > text.length / 200;
}

export interface Reader extends Pick<Language, 'isWorthReading' | 'decode'> {
  /** Another version of the file may spare work, and never changes the result. */
  parse(path: string, text: string, otherVersion?: ParsedFile): ParsedFile;
}

export interface FileStore extends Pick<
  Codebase,
  'tree' | 'mishaps' | 'files' | 'textOf' | 'parse' | 'problemWith' | 'knownProblemWith'
> {
  /** Returns a function that scans a file's text. All trees share the result, so no one may change it. */
  scanner: <Facts extends object>(scan: Scan<Facts>) => (path: string) => Facts;
}

/** A language's files in one tree. Each is parsed when first asked for. */
export function openFiles(tree: Tree, language: Reader, cache: FileCache, mishaps: Mishaps): FileStore {
  const files = tree.paths.filter(language.isWorthReading);
  const decode = memoize((bytes: Buffer) => language.decode?.(bytes));
  function contentOf(path: string): string | Unreadable | undefined {
    const text = tree.read(path);
    const bytes = language.decode && tree.undecodedBytesOf(path);
    return (bytes && decode(bytes)) ?? text;
  }
  function textOf(path: string): string {
    const content = contentOf(path);
    return typeof content === 'string' ? content : '';
  }

  const parse = memoize((path: string) => {
    const id = tree.idOf(path);
    const text = id !== undefined && language.isWorthReading(path) ? contentOf(path) : undefined;
    if (id === undefined || typeof text !== 'string' || isMinified(text)) return undefined;
    const versions = cache.parsed.get(path) ?? [];
    cache.used.add(path);
    const file =
      versions.find((version) => version.id === id)?.file ??
      mishaps.attempt({ file: path }, 'this file', () => language.parse(path, text, versions[0]?.file));
    if (!file) return undefined;
    cache.parsed.set(path, [{ id, file }, ...versions.filter((each) => each.file !== file)].slice(0, VERSIONS_KEPT));
    return file;
  });
  function scanner<Facts extends object>(scan: Scan<Facts>): (path: string) => Facts {
    const known = cache.scanned(scan) as Map<string, Facts>;
    return (path) => {
      const id = tree.idOf(path);
      if (id === undefined) return scan(textOf(path));
      let facts = known.get(id);
      if (!facts) known.set(id, (facts = scan(textOf(path))));
      return facts;
    };
  }
  function whyUnparsed(path: string): string {
    const content = contentOf(path);
    if (typeof content === 'object') return content.problem;
    return tree.problemWith(path) ?? (isMinified(textOf(path)) ? MINIFIED : 'It could not be parsed.');
  }
  const problemFinder = (ask: (file: ParsedFile) => string | undefined) => (path: string) => {
    const file = parse(path);
    if (!file) return tree.has(path) ? whyUnparsed(path) : undefined;
    const problem = ask(file);
    const bytes = tree.undecodedBytesOf(path);
    return problem !== undefined && bytes && !decode(bytes) ? `${problem} ${NOT_UTF_8}` : problem;
  };
  return {
    tree,
    mishaps,
    files,
    textOf,
    parse,
    scanner,
    problemWith: problemFinder((file) => file.problem()),
    knownProblemWith: problemFinder((file) => file.knownProblem()),
  };
}

/** The searches for a word, in tests and outside them. */
export function searchFiles({
  files,
  textOf,
  roleOf,
  tree,
  holdsTests,
}: Pick<Codebase, 'tree' | 'files' | 'textOf' | 'roleOf'> & { holdsTests: (path: string) => boolean }): Pick<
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
    tests: lazy(() => distinct([...tests(), ...tree.paths.filter(holdsTests)]).sort()),
    testsMentioning: (word) => searchTests()(word),
    allMentioning: memoize((word) => [...search()(word), ...searchTests()(word)]),
  };
}
