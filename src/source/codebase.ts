import type { Tree } from '../git/tree';
import type { Language } from './language';
import type { Meanings } from './meanings';
import type { Mishaps } from './mishaps';
import type { Packages } from './packages';
import type { ParsedFile } from './parsed-file';
import type { Project } from './project';
import type { Roles } from './role';

/** The code of one tree. Nothing is parsed until it is asked for. */
export interface Codebase extends Roles {
  tree: Tree;
  packages: Packages;
  project: Project;
  language: Language;
  meanings: Meanings;
  mishaps: Mishaps;
  /** Every file that may be parsed. */
  files: string[];
  textOf(path: string): string;
  /** `undefined` for a file that is absent, unreadable or no code. */
  parse(path: string): ParsedFile | undefined;
  /** Why a source file cannot be analysed in full. */
  problemWith(path: string): string | undefined;
  /** The same, in the parts of it that have been looked at. */
  knownProblemWith(path: string): string | undefined;
  /** The files, tests aside, that hold a word. */
  mentioning(word: string): string[];
  tests(): string[];
  testsMentioning(word: string): string[];
  /** Both of those, with the tests last. */
  allMentioning: (word: string) => string[];
}

/** The version that a change starts from. Roles come from it, so that a change cannot exempt its own code. */
export interface Origin {
  codebase: Codebase;
  /** Where a file stood there, if it did. */
  pathOf(path: string): string | undefined;
}
