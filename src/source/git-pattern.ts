import { posix } from 'node:path';
import { rawMatcher, type PathTest } from '../config/globs';

/**
 * A pattern as git's own files write them: with no inner or leading slash it matches at any depth, and braces and
 * parentheses are ordinary characters. It is compiled on first use, as most lines of a long file are never reached.
 */
export function gitPattern(pattern: string, { matchesBelow }: { matchesBelow: boolean }): PathTest {
  const name = pattern.replace(/\/$/, '');
  const glob = (name.includes('/') ? name.replace(/^\//, '') : `**/${name}`).replace(/\\.|\[!|[(){}|!@+"]/g, (text) =>
    text.length === 1 ? `\\${text}` : text,
  );
  const globs = [...(pattern.endsWith('/') ? [] : [glob]), ...(matchesBelow ? [posix.join(glob, '**/*')] : [])];
  const prefix = /^[^*?[\\]*(?=\/)/.exec(glob)?.[0] ?? '';
  let test: PathTest | undefined;
  return (path) =>
    path.startsWith(prefix) && (test ??= rawMatcher(globs, { posix: true, literalBrackets: false }))(path);
}
