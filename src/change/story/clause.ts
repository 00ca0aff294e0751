// What the tellers of an edit are given, and what they give.
import { type Piece, upFrom } from '../../source/pieces';
import type { Terms } from '../../source/terms';
import type { Difference } from './differences';

export interface Edited {
  differences: Difference[];
  /** Every piece of each version. */
  then: Piece[];
  now: Piece[];
  terms: Terms;
  /** Whether a name is that of a symbol of the repository which either version uses. */
  isOwn: (name: string) => boolean;
  /** Whether code that is gone from here now stands in a function that this one newly calls. */
  isHandedOn: (text: string) => boolean;
}

/** One thing that an edit does. Those with the same `verb` and `tail` are told together: "now calls `a` and `b`". */
export interface Clause {
  verb: string;
  subject: string;
  tail?: string;
  /** How much a reviewer wants to know it, from 1 to 9. */
  weight: number;
  /** The code that it accounts for. It is left out if a weightier clause accounts for the first of these. */
  covers: (Piece | undefined)[];
}

export type Teller = (edited: Edited) => Clause[];

/** Whether a piece runs as part of the declaration's own function, and not of one inside it. */
export function isInOwnFunction(piece: Piece): boolean {
  const functions = upFrom(piece).filter(({ role }) => role === 'function');
  return functions.length === 1 && functions[0]?.place !== 'argument';
}
