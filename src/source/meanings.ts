import type { Declaration } from './parsed-file';
import type { Target } from './targets';

/** What a name stands for once re-exports are seen through. */
export type Meaning =
  | {
      kind: 'symbol';
      file: string;
      declaration: Declaration;
      member?: Declaration;
      /** The names after these. */ rest: string[];
    }
  | { kind: 'module'; file: string }
  | { kind: 'package'; name: string }
  /** The file certainly does not export the name. */
  | { kind: 'absent'; file: string; name: string }
  | { kind: 'unknown' };

export interface Meanings {
  of(file: string, target: Target): Meaning;
  ofExport(file: string, path: string[]): Meaning;
  exportedNames(file: string): string[];
}
