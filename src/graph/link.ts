import type { Reference } from '../source/parsed-file';
import type { SymbolId } from './symbol-id';

/** How a link goes round a declared boundary. */
export type Intrusion = 'entry-point' | 'internal-folder' | 'hidden-member' | 'patch';

/** One piece of evidence that a file depends on another. */
export interface Link {
  from: SymbolId;
  to: SymbolId;
  /** What the dependent names, if that only hands on `to`. */
  alias?: SymbolId;
  /** The use of an import that it rests on. */
  reference?: Reference;
  line: number;
  /** The line of the import that it comes through. */
  importLine?: number;
  strength: number;
  /** What its strength would be within one package, if it goes through an entry point or round one. */
  strengthWithin?: number;
  /** What was seen, as a phrase: "calls `rate`". */
  seen: string;
  intrusion?: Intrusion;
  /** The member's name, if only the type of its receiver shows whose member it is. */
  typedMember?: string;
}
