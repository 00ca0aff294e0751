import type { ImportHint } from '../../../../graph/imports';
import type { Packages } from '../../model';

/** Loading with no import. */
export interface Loading {
  /** What a file's text loads. It runs on every file, so it must rule most of them out at a glance. */
  scan?(text: string): ImportHint[];
  /** The route that a file's path spells, with the file's job in it if the router goes by folders. */
  routeAt?(packages: Packages, file: string): { route: string; fileType?: string } | undefined;
}
