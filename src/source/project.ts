export type Resolution =
  | {
      kind: 'file';
      path: string;
      /** A declaration file that describes it. */
      types?: string;
      /** All that the import loads, where a package is several files and `path` only stands for them. */
      files?: string[];
    }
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

/** One tree, seen with its own configuration. */
export interface Project {
  resolve(from: string, specifier: string): Resolution;
  /**
   * Whether an import means code of the repository and leads to none, even if `resolve` takes it for a package. That of
   * an asset, or of what a build makes, does not count. It is asked about what a text scan finds, and seldom parses.
   */
  isUnresolved: (from: string, specifier: string) => boolean;
  entriesOf(file: string): Entry[];
  /** The files that a package's manifest names as ways in, wildcards aside. */
  entryFiles(packageFolder: string): string[];
  /** Whether a file is a program's start, whose job is to put concrete parts together. */
  assembles?(file: string): boolean;
  /** Configuration that governs the file and could not be read. */
  configProblems(file: string): { file: string; reason: string }[];
  /** The literal values or enum members that the subject of a `switch` may take; `undefined` if not known. */
  variantsAt: (subject: { file: string; position: number }) => string[] | undefined;
}
