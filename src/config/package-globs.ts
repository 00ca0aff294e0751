// A boundary names files and packages in one list, so a glob that matches no file need not be a mistake.
import { builtinModules } from 'node:module';
import { nameOf } from '../git/paths';
import { matcher } from './globs';
import type { FileTree } from './locate';
import { parseLooseJson } from './loose-json';

/** A scope, an import alias such as `~/db` or `#db`, or a scheme such as `node:`. */
const SPECIFIER = /^(?:[@~#$]|\w+:)/;

/** The packages that the manifests declare or depend on. */
export function packageNames(tree: FileTree): string[] {
  return tree.paths
    .filter((path) => nameOf(path) === 'package.json' && !path.includes('node_modules/'))
    .flatMap((path) => Object.entries<unknown>({ ...(parseLooseJson(tree.read(path) ?? '') as object) }))
    .flatMap(([key, value]) =>
      key === 'name' ? String(value) : /dependencies$/i.test(key) ? Object.keys(value ?? {}) : [],
    );
}

/**
 * Whether a glob that matches no file is meant for a package. One that is not installed may be denied all the same, so
 * a plain name is taken at its word, unless a small correction would make it match files.
 */
export function meansPackage(glob: string, declared: () => string[], nearlyMatches: () => boolean): boolean {
  const [first = '', ...below] = glob.split('/');
  if (SPECIFIER.test(glob) || builtinModules.includes(glob)) return true;
  if (/^[./]|\\/.test(glob)) return false;
  const namesOne = matcher([first === '**' ? glob : first]);
  if (declared().some(namesOne)) return true;
  if (nearlyMatches()) return false;
  return builtinModules.some(namesOne) || !below.some((part) => /^$|[*.]/.test(part));
}
