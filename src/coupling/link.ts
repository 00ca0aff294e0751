import type { SymbolId } from '../graph/symbol-id';

/** How a link goes round a declared boundary. */
export type Intrusion = 'entry-point' | 'internal-folder' | 'hidden-member' | 'patch';

/** One piece of evidence that a file depends on another. */
export interface Link {
  from: SymbolId;
  to: SymbolId;
  line: number;
  /** The line of the import that it comes through. */
  importLine?: number;
  strength: number;
  /** What its strength would be within one package, if an entry point weakens it. */
  strengthWithin?: number;
  /** What was seen, as a phrase: "calls `rate`". */
  seen: string;
  intrusion?: Intrusion;
  /** The member's name, if only the type of its receiver shows whose member it is. */
  typedMember?: string;
}
