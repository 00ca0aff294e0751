// The table of languages. It loads no parser: each language's own is loaded when a tree is opened.
import type { Side } from '../change/model';
import type { KnownPackages } from '../config/package-globs';
import type { Tree } from '../git/tree';
import type { Language } from '../source/language';
import { knownPackages } from './javascript/known-packages';
import { javascript } from './javascript/language';
import type { Opening } from './opening';

interface FrontEnd extends Language {
  /** The folders into which its packages are installed. */
  installFolders: string[];
  knownPackages: KnownPackages;
  load(): Promise<{ openProject(tree: Tree, opening: Opening): Promise<Side> }>;
}

export const LANGUAGES: [FrontEnd, ...FrontEnd[]] = [
  {
    ...javascript,
    installFolders: ['node_modules'],
    knownPackages,
    load: () => import('./javascript/project'),
  },
];

export const isWorthReading = (path: string): boolean => LANGUAGES.some((each) => each.isWorthReading(path));
export const isSettings = (path: string): boolean => LANGUAGES.some((each) => each.isSettings(path));

export const KNOWN_PACKAGES: KnownPackages = {
  standard: LANGUAGES.flatMap(({ knownPackages }) => knownPackages.standard),
  declaredIn: (tree) => LANGUAGES.flatMap(({ knownPackages }) => knownPackages.declaredIn(tree)),
};

export async function openProject(tree: Tree, opening: Opening): Promise<Side> {
  return (await LANGUAGES[0].load()).openProject(tree, opening);
}
