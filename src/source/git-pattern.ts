import type ignore from 'ignore';
import type { PathTest } from '../config/globs';

/** Lines of a `.gitignore` file, as a test for the paths that they name. */
export function gitPatterns(lines: string[]): PathTest {
  if (lines.length === 0) return () => false;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- many runs never come to it
  const create = require('ignore') as typeof ignore;
  const patterns = create({ ignoreCase: false, allowRelativePaths: true }).add(lines);
  return (path) => patterns.ignores(path);
}

/**
 * One pattern of a file that borrows the syntax of `.gitignore`, but has no negation. Unless it `matchesBelow`, it says
 * nothing of the files in a folder that it names. It is compiled on first use, as most lines are never reached.
 */
export function gitPattern(pattern: string, { matchesBelow }: { matchesBelow: boolean }): PathTest {
  const line = pattern.replace(/^[!#]/, '\\$&');
  const [, start = ''] = /^\/?([^*?[\\]*)\/./.exec(line) ?? [];
  let test: PathTest | undefined;
  return (path) => path.startsWith(start) && (test ??= gitPatterns(matchesBelow ? [line] : [line, '!*/']))(path);
}
