import type picomatch from 'picomatch';

export type PathTest = (path: string) => boolean;

const GLOB_SYNTAX = /[*?{}[\]|\\]|[!@+]\(/;
/** Parentheses that are neither an extglob nor a choice, as in the route group `(shop)`. */
const PLAIN_PARENTHESES = /(?<![!@+*?\\])\(([^()|]*)\)/g;
/** A whole folder name in brackets, as in the route parameter `[id]`. */
const ROUTE_PARAMETER = /(?<=^|\/)\[[^/*]*\](?=\/|$)/g;

/** Tests paths from the repository root. A path matches if a glob matches it and no `!` glob does. */
export function matcher(globs: readonly string[]): PathTest {
  if (globs.length === 0) return () => false;
  const wanted = globs.filter((glob) => !isNegated(glob)).map(compile);
  const unwanted = globs.filter(isNegated).map((glob) => compile(glob.slice(1)));
  return (path) => (wanted.length === 0 || wanted.some((test) => test(path))) && !unwanted.some((test) => test(path));
}

export function isNegated(glob: string): boolean {
  return glob.startsWith('!') && !glob.startsWith('!(');
}

/** Picomatch as it is, dot files included. It is loaded on first use, which many runs never come to. */
export function rawMatcher(patterns: string[], options: picomatch.PicomatchOptions = {}): PathTest {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- callers are synchronous
  const build = require('picomatch') as typeof picomatch;
  const test = build(patterns, { dot: true, nonegate: true, windows: false, ...options });
  return (path) => test(path);
}

function compile(written: string): PathTest {
  const glob = written.replace(/^(\.?\/)+/, '').replace(/\/+$/, '');
  if (glob === '' || glob === '.') return () => true;
  const folder = glob.replace(/\/\*\*$/, '');
  if (!GLOB_SYNTAX.test(folder)) return (path) => path === folder || path.startsWith(`${folder}/`);

  const standard = glob.replace(PLAIN_PARENTHESES, '\\($1\\)').replace(ROUTE_PARAMETER, escapeBrackets);
  // Other brackets may be a class, as in `v[12]`, or part of a name, as in `[user-id]`.
  const readings = [...new Set([standard, escapeBrackets(standard)])];
  const below = readings.map((reading) => `${reading}/**/*`);
  if (written.endsWith('/')) return rawMatcher(below);
  const mayBeFolder = !/\*[^/]*$/.test(glob);
  return rawMatcher(mayBeFolder ? [...readings, ...below] : readings);
}

function escapeBrackets(text: string): string {
  return text.replace(/(?<!\\)[[\]]/g, '\\$&');
}
