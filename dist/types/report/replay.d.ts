import type { AcceptedFinding } from './report';
import type { BlindSpot } from './report';
import type { FailOn } from './report';
import type { Finding } from './report';
import type { Verdict } from './report';
import type { RuleName } from './rule-catalogue';
import type { Severity } from './rule-catalogue';
/** What the gate would have said about past commits. */
export interface Replay {
    schemaVersion: 1;
    /** The commit at which the walk back started. */
    head: string;
    failOn: FailOn;
    /** How many commits got each verdict. `skipped` ones could not be analysed. */
    totals: Record<Verdict | 'skipped', number>;
    /** How the commits moved the cost of the couplings, in changes a year: what they added, what they took away, and the sum. */
    cost: {
        added: number;
        removed: number;
        delta: number;
    };
    /** The rules that spoke, gravest and then most frequent first. */
    rules: {
        rule: RuleName;
        severity: Severity;
        commits: number;
        findings: number;
    }[];
    /** Newest first. */
    commits: ReplayedCommit[];
    warnings: string[];
}
export interface ReplayedCommit {
    id: string;
    /** Its first parent, which it is compared with. */
    base: string;
    subject: string;
    verdict: Verdict | 'skipped';
    /** Why it was skipped. */
    problem?: string;
    /** How it moved the cost of the couplings. */
    cost: number;
    findings: Finding[];
    accepted: AcceptedFinding[];
    blindSpots: BlindSpot[];
}
export {};
