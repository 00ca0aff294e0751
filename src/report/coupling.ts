export interface Score {
  strength: number;
  distance: number;
  volatility: number;
  balance: number;
}

/** A past commit that bears a finding out. */
export interface CitedCommit {
  id: string;
  subject: string;
}

/** What a change does to the design as a whole. */
export interface DesignDelta {
  /** The summed `cost` of the couplings that leave the touched files, both by the base's history. */
  cost?: { before: number; after: number; delta: number };
  /** The import loops that it opens, each from a file round to the same file, by base paths. */
  removedCycles?: string[][];
}

/** What gave a coupling its strength. */
export interface Evidence {
  file: string;
  line: number;
  seen: string;
  /** The symbol of the dependent, and the one of the dependency that it uses. */
  user: string;
  used: string;
}

export interface CouplingDelta {
  from: string;
  to: string;
  fromModule: string;
  toModule: string;
  before: Score | null;
  after: Score | null;
  /** Under `minBalance`, and new or made stronger or more distant. It stays true if the finding is accepted. */
  regression: boolean;
  /** Its balance rose, or it was under `minBalance` and is gone. */
  improvement: boolean;
  /** At head; at base for a coupling that is gone. */
  evidence: Evidence;
}

export interface RatedCoupling extends Score {
  from: string;
  to: string;
  evidence: Evidence;
  /** Which symbol uses which, each pair once. */
  uses: { from: string; to: string; line: number }[];
}
