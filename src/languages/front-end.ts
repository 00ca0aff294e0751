import type { Config } from '../config/config';
import type { KnownPackages } from '../config/package-globs';
import type { Tree } from '../git/tree';
import type { Graph } from '../graph/graph';
import { listOf } from '../report/phrases';
import type { Language } from '../source/language';
import type { Ecosystem } from '../source/lockfile';
import type { Draft, PlannedUse } from './draft';
import type { Packages } from '../source/packages';
import { looksLikeCode, looksLikeTest } from './extensions';
import type { Opening } from './opening';

export interface FrontEnd extends Language {
  /** As the config names it. */
  name: Config['languages'][number];
  /** The usual one, for examples in help. */
  extension: string;
  /** The folders into which its packages are installed. */
  installFolders: string[];
  /** Further files that its conventions read, and that are best fetched along with the code. */
  alsoReads?(path: string): boolean;
  knownPackages?: KnownPackages;
  /** The ways in which a file could use a symbol, the most usual first. None if the symbol cannot be imported there. */
  draftUses?(graph: Graph, use: PlannedUse): Promise<Draft[]>;
  /** Whether its runner is the one for a test that is no code, such as a document with examples. */
  runsDocument?(path: string): boolean;
  /** What its runner is given to run a test file. Default: the file. */
  targetOf?(test: string, packages: Packages): string | undefined;
  /** Its readers are loaded only when one of these changes. */
  lockfiles?: { paths: RegExp; load(): Promise<{ ecosystem: Ecosystem }> };
  load(): Promise<{ openProject(tree: Tree, opening: Opening): Promise<Graph> }>;
}

/** All but the parts that load on demand. The table adds those, or each language would import itself in a circle. */
export type Facts = Omit<FrontEnd, 'draftUses' | 'lockfiles' | 'load'>;

/** Some languages as one. */
export function together(languages: [Language, ...Language[]]): Language {
  const any =
    (question: Extract<keyof Language, `is${string}`>) =>
    (path: string): boolean =>
      languages.some((language) => language[question]?.(path));
  const at = (path: string): Language => languages.find((language) => language.isCode(path)) ?? languages[0];
  return {
    title: listOf(
      languages.flatMap(({ title }) => title.split(' and ')),
      Infinity,
    ),
    isCode: any('isCode'),
    isForeign: (path) => looksLikeCode(path) && !any('isCode')(path),
    isWorthReading: any('isWorthReading'),
    isSettings: any('isSettings'),
    isManifest: (path) => path.endsWith('.lock') || any('isManifest')(path),
    isStub: any('isStub'),
    isUntyped: any('isUntyped'),
    isAmongTests: (path) =>
      any('isAmongTests')(path) || (!any('isCode')(path) && !path.startsWith('.') && looksLikeTest(path)),
    isPage: any('isPage'),
    termsOf: (path) => at(path).termsOf(path),
    withoutExtension: (path) => at(path).withoutExtension(path),
    spellingsOf: (specifier, from) => at(from).spellingsOf(specifier, from),
  };
}
