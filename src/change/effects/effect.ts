import type { EffectKind } from '../../report/report';
import type { CallSite } from '../../source/behaviour';
import type { Versions } from '../versions';

/** One use of the changed symbol. */
export interface Use {
  /** `undefined` if it is no call. */
  call?: CallSite;
  argumentCount?: number;
  /** It takes only an element or a slice. */
  isIndexed?: boolean;
  /** Whether it calls the member itself, and not something that is read from it. */
  calls(member: string): boolean;
  /** Whether the code around a use of a type or an enum reads a member of it. */
  reads(member: string): boolean;
}

/** Something that a caller can notice, and that is certain. */
export interface SymbolEffect {
  kind: EffectKind;
  /** Completes a sentence that starts with the symbol's name. */
  detail: string;
  exposes(use: Use): boolean;
  /** What is wrong with a use, if that is certain. */
  faultIn?: (use: Use) => Fault | undefined;
}

export interface Fault {
  /** Follows the symbol's name. */
  problem: string;
  fix: string;
}

export type EffectFinder = (versions: Versions) => SymbolEffect | undefined;
