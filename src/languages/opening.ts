import type { Config } from '../config/config';
import type { Origin } from '../source/codebase';
import type { FileCache } from '../source/file-store';
import type { Mishaps } from '../source/mishaps';

/** What a language is given to open a tree with. */
export interface Opening {
  config: Config;
  cache: FileCache;
  mishaps: Mishaps;
  /** For the head of a change: its base. */
  origin?: Origin;
}
