import type { EntryPoint } from '../report/report';
import type { Codebase } from '../source/codebase';
import type { Meanings } from '../source/meanings';
import type { Declaration, Reference } from '../source/parsed-file';
import type { ImportGraph } from './imports';
import type { Crossings } from './link';
import type { Losses } from './losses';
import type { TestRunners } from './reach';
import type { SymbolId } from './symbol-id';
import type { Exposure, Mention, User } from './users';

/** What the core asks a language about one tree. How it narrows each search is its own business. */
export interface Graph {
  codebase: Codebase;
  imports: ImportGraph;
  meanings: Meanings;
  runners: TestRunners;
  crossings: Crossings;
  losses: Losses;
  declarationOf(symbol: SymbolId): Declaration | undefined;
  /** Whether a file's symbols are listed as changes. */
  isReported: (file: string) => boolean;

  exposuresOf(topLevel: SymbolId): Exposure[];
  /** Outside test files. */
  mentionsOf(topLevel: SymbolId): Mention[];
  mentionsIn(topLevel: SymbolId, includes: (file: string) => boolean): Mention[];
  /** What a class or object extends, implements or is typed by, at any remove. */
  ancestorsOf(holder: SymbolId): SymbolId[];
  /** Every use outside test files. */
  usersOf(symbol: SymbolId): User[];
  /** The same, but it may guess where types would be costly. */
  likelyUsersOf(symbol: SymbolId): User[];
  /** Those that names alone can tell. */
  namedUsersOf(symbol: SymbolId): User[];
  /** The files, tests included, whose text may use it. */
  filesNaming(symbol: SymbolId): string[];
  /** Its uses in the test code of one file. */
  usersInTest(symbol: SymbolId, test: string): User[];
  /** Why some uses of a changed file may be missed, if they may. */
  doubtAbout(file: string): string | undefined;
  /** Whether it is exported, is no part of a package's API, and is used nowhere, not even by a test. */
  isDeadExport(topLevel: SymbolId): boolean;

  /** The imports that a user of its package would write. */
  publicNamesOf(symbol: SymbolId): string[];
  /** The commands, pages and routes that a symbol serves by standing where it does. */
  entryPointsAt(symbol: SymbolId): EntryPoint[];
  /** Whether a router loads the file by its path, so that no code of the repository can pass it anything. */
  isRouteFile(file: string): boolean;

  /** Whether a reference only names something to a framework, which uses it later. */
  isWiring(file: string, reference: Reference): boolean;
  /** Whether a mention changes the value of the declaration that it names. */
  isWrite(target: SymbolId, mention: Mention): boolean;
}
