// What bundlers and Node add to a path, and the compiler does not.
import { lazy } from '../../../collections';
import { nameOf } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { CONVENTIONS } from '../conventions';
import type { Packages } from '../model';

const SUFFIXES = [
  '.mts',
  '.mjs',
  '.cts',
  '.cjs',
  '.json',
  '.vue',
  '.svelte',
  '/index.mjs',
  '/index.vue',
  '/index.json',
];
const HAS_SUFFIX = new RegExp(`(?:${SUFFIXES.join('|')})$`);

/** Returns a search for the suffixes worth trying on a path or a specifier. Each try may cost a call of the compiler. */
export function suffixFinder(tree: Tree, packages: Packages): (path: string) => string[] {
  const ofTools = CONVENTIONS.flatMap((convention) => convention.suffixes?.(packages) ?? []);
  /** The last names that some suffix makes into a file's, wherever that may stand. */
  const completed = lazy(() => {
    const paths = [...tree.listing.keys()].filter((path) => HAS_SUFFIX.test(path));
    const stemsOf = (path: string): string[] =>
      SUFFIXES.filter((suffix) => path.endsWith(suffix)).map(({ length }) => nameOf(path.slice(0, -length)));
    return new Set(paths.flatMap((path) => stemsOf(path.replace(/\.d(?=\.[cm]ts$)/, ''))));
  });
  // The root has no name, and a package's need not be its folder's.
  return (path) =>
    path === '' || packages.named(path) || completed().has(nameOf(path)) ? [...SUFFIXES, ...ofTools] : ofTools;
}
