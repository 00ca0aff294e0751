// The table of languages. It loads no parser: each language's own is loaded when a tree is opened.
import { distinct } from '../collections';
import type { Config } from '../config/config';
import type { KnownPackages } from '../config/package-globs';
import type { Tree } from '../git/tree';
import type { Graph } from '../graph/graph';
import type { Report } from '../report/report';
import type { Packages } from '../source/packages';
import { type FrontEnd, together } from './front-end';
import { go } from './go/language';
import { READABLE_LOCKFILE, isReadByConvention } from './javascript/files';
import { knownPackages } from './javascript/known-packages';
import { javascript } from './javascript/language';
import { join } from './joined';
import type { Opening } from './opening';
import { python } from './python/language';
import { rust } from './rust/language';

export { chooseLanguages } from './choose';
export { type Draft, DRAFTED } from './draft';

export type Languages = [FrontEnd, ...FrontEnd[]];

export const LANGUAGES: Languages = [
  {
    ...javascript,
    name: 'typescript',
    extension: '.ts',
    installFolders: ['node_modules'],
    alsoReads: isReadByConvention,
    knownPackages,
    lockfiles: { paths: READABLE_LOCKFILE, load: () => import('./javascript/lockfiles') },
    draftUses: async (graph, use) => (await import('./javascript/drafts')).draftUses(graph, use),
    load: () => import('./javascript/project'),
  },
  {
    ...python,
    lockfiles: { paths: /(?:^|\/)(?:uv|poetry)\.lock$/, load: () => import('./python/lockfiles') },
    draftUses: async (graph, use) => (await import('./python/drafts')).draftUses(graph, use),
    load: () => import('./python/project'),
  },
  {
    ...go,
    draftUses: async (graph, use) => (await import('./go/drafts')).draftUses(graph, use),
    lockfiles: { paths: /(?:^|\/)go\.mod$/, load: () => import('./go/lockfiles') },
    load: () => import('./go/project'),
  },
  {
    ...rust,
    draftUses: async (graph, use) => (await import('./rust/drafts')).draftUses(graph, use),
    lockfiles: { paths: /(?:^|\/)Cargo\.lock$/, load: () => import('./rust/lockfiles') },
    load: () => import('./rust/project'),
  },
];

export function enabledBy({ languages }: Config): Languages {
  const [first = LANGUAGES[0], ...others] = LANGUAGES.filter(({ name }) => languages.includes(name));
  return [first, ...others];
}

/** Whether a file is best fetched before the analysis starts. */
export const isReadAhead = (languages: Languages, path: string): boolean =>
  languages.some((each) => each.isWorthReading(path) || each.isSettings(path) || each.alsoReads?.(path));

/** Test files as the runner of each language takes them. */
export const targetsOf = (tests: string[], packages: Packages): Report['testTargets'] =>
  Object.fromEntries(
    LANGUAGES.map((language) => [
      language.name,
      distinct(
        tests
          .filter((test) => language.isCode(test) || language.runsDocument?.(test))
          .map((test) => language.targetOf?.(test, packages) ?? test),
      ).sort(),
    ]),
  );

export const KNOWN_PACKAGES: KnownPackages = {
  standard: LANGUAGES.flatMap(({ knownPackages }) => knownPackages?.standard ?? []),
  declaredIn: (tree) => LANGUAGES.flatMap(({ knownPackages }) => knownPackages?.declaredIn(tree) ?? []),
};

export async function openProject([first, ...others]: Languages, tree: Tree, opening: Opening): Promise<Graph> {
  const open = async (language: FrontEnd): Promise<Graph> => (await language.load()).openProject(tree, opening);
  return join([await open(first), ...(await Promise.all(others.map(open)))], together(enabledBy(opening.config)));
}
