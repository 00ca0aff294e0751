// The graph of files, which a language can give without parsing them.

/** An import that a text scan saw. The scan may over-report, as in a comment, but misses none. */
export interface ImportHint {
  specifier: string;
  /** Where it stands in the text. */
  position: number;
  /** The specifier is a glob: part of it is computed at run time. */
  pattern: boolean;
  /** The file is loaded whole, by a path from `beside` the file that names it or from `anywhere` that it may be run. */
  byPath?: 'beside' | 'anywhere';
  /** Kept here once `clauseOf` has read it. */
  clause?: ImportClause;
}

/** What can be told of a hinted import without parsing. */
export interface ImportClause {
  typeOnly: boolean;
  /** Whether the file may hand on names that it does not spell out. */
  wholesale: boolean;
  /** For a plain import of names: each exported name with its local one. */
  names?: Map<string, string>;
}

/** An import as the text scan saw it. */
export interface Edge {
  from: string;
  hint: ImportHint;
}

/** The graph of files, from the text scan alone. It may hold an edge too many, and lacks none. */
export interface ImportGraph {
  importersOf(file: string): Edge[];
  importsOf(file: string): { to: string; edge: Edge }[];
  /** The specifiers that a file holds. */
  hintsOf(file: string): ImportHint[];
  clauseOf(edge: Edge): ImportClause;
}
