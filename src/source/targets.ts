export interface Import {
  specifier: string;
  line: number;
  /** `effect` binds no name; `lazy` loads when the code around it runs; `mock` replaces the module in a test. */
  kind: 'static' | 'type' | 'effect' | 'lazy' | 'mock';
  /** The code expects that it may fail. */
  guarded: boolean;
}

/**
 * What a name stands for. With an import, `path` starts at that module's exports, and an empty one is the whole module.
 * Without, it starts at the file's own declarations.
 */
export interface Target {
  import?: Import;
  path: string[];
}
