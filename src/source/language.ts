// What the engine knows of a programming language. Everything else about one stays in its own folder.
import type { Tree } from '../git/tree';
import type { Meanings } from './meanings';
import type { Packages } from './packages';
import type { ParsedFile } from './parsed-file';

/** An import that a text scan saw. The scan may over-report, as in a comment, but misses none. */
export interface ImportHint {
  specifier: string;
  /** Where it stands in the text. */
  position: number;
  /** The specifier is a glob: part of it is computed at run time. */
  pattern: boolean;
}

/** What can be told of a hinted import without parsing. */
export interface ImportClause {
  typeOnly: boolean;
  /** Whether the file may hand on names that it does not spell out. */
  wholesale: boolean;
  /** For a plain import of names: each exported name with its local one. */
  names?: Map<string, string>;
}

export type Resolution =
  | { kind: 'file'; path: string; /** A declaration file that describes it. */ types?: string }
  | { kind: 'package'; name: string }
  | { kind: 'missing' };

/** A way into a package from outside. */
export interface Entry {
  kind: 'export' | 'bin';
  /** The specifier to import, or the command to run. */
  name: string;
  /** The specifier once the package is published, if that is under another name. */
  publishedName?: string;
  /** A pattern leads to the file, which is not itself declared. */
  wildcard?: boolean;
  /** A wildcard that leads to types alone, so that no code can be loaded by it. */
  typesOnly?: boolean;
}

/** A position in a file's text. */
export interface Site {
  file: string;
  position: number;
}

/**
 * How a member access relates to a member: it names it (`exact`), may reach it through a base type (`dispatch`), names
 * something else (`other`), or has a receiver whose type is not known (`unknown`).
 */
export type MemberMatch = 'exact' | 'dispatch' | 'other' | 'unknown';

/** Questions that need types. */
export interface Types {
  /** Names the files that the checker is about to be asked about, so that they are loaded together. */
  prepare(files: Iterable<string>): void;
  /** From the types that the source spells out, which is quick; `undefined` if they do not settle it. */
  read(use: Site, member: { file: string; symbol: string }): MemberMatch | undefined;
  /** From the checker, which must load all that the two files import. */
  infer(use: Site, member: { file: string; symbol: string }): MemberMatch;
  /** The literal values or enum members that the subject of a `switch` may take; `undefined` if not known. */
  variantsAt(subject: Site): string[] | undefined;
  /** Whether the name is also a member of a type of the standard library. */
  isStandardMember(name: string): boolean;
}

/** One tree, seen with its own configuration. */
export interface Project {
  resolve(from: string, specifier: string): Resolution;
  /** Whether the specifier may name a file whose path does not hold the specifier's last segment. */
  isAlias(from: string, specifier: string): boolean;
  entriesOf(file: string): Entry[];
  /** The files that a package's manifest names as ways in, wildcards aside. */
  entryFiles(packageFolder: string): string[];
  /** Configuration that governs the file and could not be read. */
  configProblems(file: string): { file: string; reason: string }[];
  types: Types;
}

export interface Language {
  scanImports(text: string): ImportHint[];
  readClause(text: string, hint: ImportHint): ImportClause;
  /** Text that holds every imported name that a file exports again. */
  scanHandedOn(text: string): string;
  /** Another version of the file may spare work, and never changes the result. */
  parse(path: string, text: string, otherVersion?: ParsedFile): ParsedFile;
  openProject(
    tree: Tree,
    packages: Packages,
    parse: (path: string) => ParsedFile | undefined,
    meanings: () => Meanings,
  ): Project;
}
