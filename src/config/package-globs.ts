// A boundary names files and packages in one list, so a glob that matches no file need not be a mistake.
import { matcher } from './globs';
import type { FileTree } from './locate';

/** A scope, an import alias such as `~/db` or `#db`, or a scheme such as `node:`. */
const SPECIFIER = /^(?:[@~#$]|\w+:)/;

/** The names that an import may give a package. */
export interface KnownPackages {
  standard: readonly string[];
  /** Those that the manifests declare or depend on. */
  declaredIn(tree: FileTree): string[];
}

/**
 * Whether a glob that matches no file is meant for a package. One that is not installed may be denied all the same, so
 * a plain name is taken at its word, unless a small correction would make it match files.
 */
export function meansPackage(
  glob: string,
  standard: readonly string[],
  declared: () => string[],
  nearlyMatches: () => boolean,
): boolean {
  const [first = '', ...below] = glob.split('/');
  if (SPECIFIER.test(glob) || standard.includes(glob)) return true;
  if (/^[./]|\\/.test(glob)) return false;
  const namesOne = matcher([first === '**' ? glob : first]);
  if (declared().some(namesOne)) return true;
  if (nearlyMatches()) return false;
  return standard.some(namesOne) || !below.some((part) => /^$|[*.]/.test(part));
}
