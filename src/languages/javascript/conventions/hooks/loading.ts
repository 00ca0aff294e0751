import type { PathTest } from '../../../../config/globs';
import type { Tree } from '../../../../git/tree';
import type { ImportHint } from '../../../../graph/imports';
import type { Packages } from '../../model';

/** Loading with no import. */
export interface Loading {
  /** What a file loads. One search for all cues rules out most files, so `find` sees only those that hold its own. */
  scans?: { cue: RegExp; find: (text: string) => ImportHint[] }[];
  /** Files that are no code and that load others, with the specifiers that each may mean. */
  assets?: { paths: RegExp; scan: (path: string, text: string) => string[] };
  /** Returns a search for the tests before which a runner loads a file unasked. */
  setups?(tree: Tree, packages: Packages): (file: string) => PathTest | undefined;
  /** The route that a file's path spells, with the file's job in it if the router goes by folders. */
  routeAt?: (packages: Packages, file: string) => { route: string; fileType?: string } | undefined;
}
