// The core's model, with what this language keeps beside it.
import type * as graph from '../../graph/graph';
import type * as imports from '../../graph/imports';
import type { SymbolId } from '../../graph/symbol-id';
import type * as codebase from '../../source/codebase';
import type * as packages from '../../source/packages';
import type * as project from '../../source/project';

export type Manifest = Record<string, unknown>;

export interface Package extends packages.Package {
  manifest: Manifest;
}

export type Packages = packages.Packages<Package>;

/** A position in a file's text. */
export interface Site {
  file: string;
  position: number;
}

/**
 * How a member access relates to a member: it names it (`exact`), names something that stands for it or implements it
 * (`related`), names something else (`other`), or has a receiver whose type is not known (`unknown`). Or else it names a
 * namesake in a base type, `through` which the member may run.
 */
export type MemberMatch = 'exact' | 'related' | 'other' | 'unknown' | { through: SymbolId };

/** Questions that need types. */
export interface Types {
  /** Names the files that the checker is about to be asked about, so that they are loaded together. */
  prepare(files: Iterable<string>): void;
  /** From the types that the source spells out, which is quick; `undefined` if they do not settle it. */
  read(use: Site, member: { file: string; symbol: string }): MemberMatch | undefined;
  /** From the checker, which must load all that the two files import. */
  infer(use: Site, member: { file: string; symbol: string }): MemberMatch;
  /** The literal values or enum members that the subject of a `switch` may take; `undefined` if not known. */
  variantsAt: (subject: Site) => string[] | undefined;
  /** Whether the name is also a member of a type of the standard library. */
  isStandardMember(name: string): boolean;
}

export interface Project extends project.Project {
  /** Whether the specifier may name a file whose path does not hold the specifier's last segment. */
  isAlias(from: string, specifier: string): boolean;
  /** The files that a test runner may put in the place of what a specifier means. */
  standInsFor(from: string, specifier: string): string[];
  /** The paths that the start of a bare specifier may stand for. */
  expand(from: string, prefix: string): string[];
  types: Types;
}

export interface Codebase extends codebase.Codebase {
  packages: Packages;
  project: Project;
  hintsOf: (path: string) => imports.ImportHint[];
  /** Whether a file may export a name that it imports. */
  mayHandOn(path: string, localName: string): boolean;
}

export interface Accessors {
  all: ReadonlySet<string>;
  /** Those of them that have no types. */
  untyped: string[];
}

export interface ImportGraph extends imports.ImportGraph {
  /** The imports that could name this path, whether or not there is such a file. */
  mayName(path: string): imports.Edge[];
  /** The files and all that import them, directly or not. It stops at `most`. */
  dependentsOf(files: string[], most?: number): Set<string>;
}

export interface Graph extends graph.Graph {
  codebase: Codebase;
  imports: ImportGraph;
  /** The files to which the type of a holder, or of one of its ancestors, can travel through imports. */
  filesSeeing(holder: SymbolId): Set<string>;
  accessorsOf(memberName: string): Accessors;
}
