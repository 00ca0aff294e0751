// The globs and regular expressions by which runners choose files. One that cannot be read gives `undefined`.
import { type PathTest, rawMatcher } from '../../../../config/globs';
import { pathBelow } from '../../../../git/paths';
import type { Value } from '../../syntax/config-values';

/** `glob` starts at the project's root, `tail` at any folder, and `regex` anywhere in the path. */
export type Dialect = 'glob' | 'tail' | 'regex';

export const LONGEST_PATTERN = 200;
const MOST_REPEATS = 3;

/** A test for paths from the repository's root that lie within `root`. */
export function readPattern(value: Value, dialect: Dialect, root: string): PathTest | undefined {
  if (typeof value === 'object' && 'source' in value) return readRegex(value.source, root);
  if (typeof value !== 'string' || value.length > LONGEST_PATTERN) return undefined;
  if (dialect === 'regex') return readRegex(value, root);
  const glob = value.replace(/^(?:<rootDir>|\.)\//, '').replace(/\/$/, '');
  if (/^(?:$|[!/<]|\.\.)/.test(glob)) return undefined;
  const start = dialect === 'tail' && !value.startsWith('<') ? '**/' : '';
  const matches = rawMatcher([start + glob, `${start}${glob}/**/*`]);
  return (path) => matches(pathBelow(root, path)) || (dialect === 'tail' && start !== '' && matches(path));
}

/** A pull request may bring the pattern, so one whose repeats could take long to match is not read. */
function readRegex(source: string, root: string): PathTest | undefined {
  const repeats = source.match(/[*+]/g)?.length ?? 0;
  const choices = source.match(/[?|]/g)?.length ?? 0;
  if (source.length > LONGEST_PATTERN || repeats > MOST_REPEATS || choices > 10 || /\)[*+]|\{/.test(source))
    return undefined;
  const isRooted = source.startsWith('<rootDir>');
  try {
    const pattern = new RegExp(source.replace(/^<rootDir>/, '^'));
    return (path) => pattern.test(`/${isRooted ? pathBelow(root, path) : path}`);
  } catch {
    return undefined;
  }
}
