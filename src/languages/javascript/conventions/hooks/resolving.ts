import type { Tree } from '../../../../git/tree';
import type { SymbolId } from '../../../../graph/symbol-id';
import type { User } from '../../../../graph/users';
import type { Graph, Manifest, Packages } from '../../model';
import type { Alias } from '../aliasing/aliases';
import type { Setting } from '../aliasing/values';

/** A tool's config. It is parsed only if it holds a key that is asked for, and is never run. */
export interface Config {
  path: string;
  /** The folder that it serves, in which the tool runs: its own, or the one above a folder such as `config/`. */
  home: string;
  /** Each value that it gives a key, at any depth, itself or in a script that it imports. */
  find(key: string): Setting[];
}

export interface Surroundings {
  tree: Tree;
  packages: Packages;
  open(path: string): Config;
}

/** What a specifier or a bare name means. */
export interface Resolving {
  /** The paths of its configs, which are read ahead with the source. */
  settings?: RegExp;
  /** The aliases and roots that one of those configs sets up, the first to try first. */
  aliases?(config: Config, surroundings: Surroundings): Alias[];
  /** Those that hold in a package's folder with no config that can be read. */
  defaultAliases?: (folder: string) => Alias[];
  /** Specifiers of modules that a tool makes. If no file answers to one, it is not missing. */
  generated?: RegExp;
  /** What one of its configs declares of a package or a workspace, in the words of `package.json`. */
  manifestIn?(path: string, tree: Tree): Manifest | undefined;
  /** Endings to try on a specifier that leads nowhere as it is. */
  suffixes?(packages: Packages): string[];
  /** Returns a search for the files that may stand in for a file. */
  variants?(tree: Tree, packages: Packages): (path: string) => string[];
  /** Those, tests too, that use a symbol with no import of its file. */
  implicitUsers?: (graph: Graph, target: SymbolId) => User[];
}
