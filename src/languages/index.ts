// The table of languages. It loads no parser: each language's own is loaded when a tree is opened.
import type { Side } from '../change/model';
import type { KnownPackages } from '../config/package-globs';
import type { Tree } from '../git/tree';
import type { Language } from '../source/language';
import { isReadByConvention } from './javascript/files';
import { knownPackages } from './javascript/known-packages';
import { javascript } from './javascript/language';
import type { Opening } from './opening';

interface FrontEnd extends Language {
  /** The usual one, for examples in help. */
  extension: string;
  /** The folders into which its packages are installed. */
  installFolders: string[];
  /** Further files that its conventions read, and that are best fetched along with the code. */
  alsoReads(path: string): boolean;
  knownPackages: KnownPackages;
  load(): Promise<{ openProject(tree: Tree, opening: Opening): Promise<Side> }>;
}

export const LANGUAGES: [FrontEnd, ...FrontEnd[]] = [
  {
    ...javascript,
    extension: '.ts',
    installFolders: ['node_modules'],
    alsoReads: isReadByConvention,
    knownPackages,
    load: () => import('./javascript/project'),
  },
];

export const isWorthReading = (path: string): boolean => LANGUAGES.some((each) => each.isWorthReading(path));
export const isSettings = (path: string): boolean =>
  LANGUAGES.some((each) => each.isSettings(path) || each.alsoReads(path));

export const KNOWN_PACKAGES: KnownPackages = {
  standard: LANGUAGES.flatMap(({ knownPackages }) => knownPackages.standard),
  declaredIn: (tree) => LANGUAGES.flatMap(({ knownPackages }) => knownPackages.declaredIn(tree)),
};

export async function openProject(tree: Tree, opening: Opening): Promise<Side> {
  return (await LANGUAGES[0].load()).openProject(tree, opening);
}
