import type { Tree } from '../../../../git/tree';
import type { SymbolId } from '../../../../graph/symbol-id';
import type { User } from '../../../../graph/users';
import type { Graph, Packages } from '../../model';

/** What a specifier or a bare name means. */
export interface Resolving {
  /** Endings to try on a specifier that leads nowhere as it is. */
  suffixes?(packages: Packages): string[];
  /** Returns a search for the files that may stand in for a file. */
  variants?(tree: Tree, packages: Packages): (path: string) => string[];
  /** Those, tests too, that use a symbol with no import of its file. */
  implicitUsers?(graph: Graph, target: SymbolId): User[];
}
