import type { SymbolId } from '../graph/symbol-id';

/** The function that a draft adds, as findings name it. */
export const DRAFTED = 'yourCode';

export interface PlannedUse {
  /** It need not exist yet. */
  file: string;
  target: SymbolId;
  /** The symbol is only to be named as a type. */
  asType: boolean;
}

/** A file as it would be with one more use, which stands in a new function called `DRAFTED`. */
export interface Draft {
  /** The import as its author would write it; empty if none is needed. */
  statement: string;
  text: string;
}
