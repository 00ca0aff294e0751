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
    cost: {
        before: number;
        after: number;
        delta: number;
    };
    /** The import loops that it opens, each from a file round to the same file, by base paths. */
    removedCycles: string[][];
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
/** The last six months of two files, in commits. */
export interface CouplingPast {
    /** Those of up to 20 files that edited both. */
    together: number;
    commitsFrom: number;
    commitsTo: number;
    /** Those that changed the symbols which give the coupling its strength. It is absent where their history was not read. */
    changes?: number;
    /** Those of the `changes` that also edited a call of the symbol in another file. */
    followed?: number;
}
/** What is known of a coupling beside its scales. */
export interface Outlook {
    /** How many commits in the next year are expected to edit both files. */
    cost: number;
    past: CouplingPast;
    /** What its volatility is that of: a declared `subdomain`, the used `symbols`, or their whole `file`. */
    volatilityFrom: 'subdomain' | 'symbols' | 'file';
}
/** Its outlook is that at head, or at base for one that is gone. */
export interface CouplingDelta extends Outlook {
    from: string;
    to: string;
    fromModule: string;
    toModule: string;
    before: Score | null;
    after: Score | null;
    /** Under `minBalance`, and new or made stronger or more distant. It stays true if the finding is accepted. */
    regression: boolean;
    /** Its balance rose, or it was unbalanced, intrusive or costly and is gone. */
    improvement: boolean;
    /** At head; at base for a coupling that is gone. */
    evidence: Evidence;
}
export interface RatedCoupling extends Score, Outlook {
    from: string;
    to: string;
    evidence: Evidence;
    /** Which symbol uses which, each pair once. */
    uses: {
        from: string;
        to: string;
        line: number;
    }[];
}
export {};
