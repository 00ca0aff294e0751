import type { BlindSpot } from './report';
import type { Finding } from './report';
import type { Report } from './report';
import type { RiskLevel } from './report';
import type { Score } from './report';
/** A file, a folder, or a symbol with its members. */
export interface ImpactTarget {
    file: string;
    symbol?: string;
    /** The route by which it was named, such as `GET /carts/:id`. */
    route?: string;
}
/** The reach of a change not yet made. `changes` holds the targets' symbols, and `inDiff` marks callers among them. */
export interface WhatIf extends Pick<Report, 'changes' | 'affectedTests' | 'closestTests' | 'testPaths' | 'runAllTests' | 'testCount' | 'owners'> {
    schemaVersion: 1;
    /** A commit id or `working-tree`. */
    head: string;
    targets: ImpactTarget[];
    /** The level of the riskiest symbol. */
    risk: RiskLevel;
    depth: number;
    /** Files, tests aside, that import a file which is a target as a whole. */
    importers: string[];
    /** What the targets use, the worst balance first. */
    dependencies: Dependency[];
    /** The third-party packages that they use. */
    packages: string[];
    /** What each kind of change would take. `parameter` is `null` where no target is a function or a class. */
    effort: Record<EffortKind, Effort | null>;
    blindSpots: BlindSpot[];
    warnings: string[];
}
export type EffortKind = 'rename' | 'parameter' | 'removal';
/** What has to be edited besides the declaration itself. */
export interface Effort {
    /** Calls and other uses outside tests, of which `probable` are matched by name only. */
    sites: number;
    probable: number;
    /** Those with a site, an import or a re-export to edit, tests aside. */
    files: number;
    modules: number;
    /** Test files, their helpers, and the files whose inline tests have a use. */
    tests: number;
    owners: number;
}
export interface Dependency {
    file: string;
    symbols: string[];
    /** Of the worst coupling; `null` within one file, and where either end is no product code. */
    score: Score | null;
}
/** The shortest chain of uses between two sets of symbols. */
export interface Chain {
    schemaVersion: 1;
    head: string;
    targets: ImpactTarget[];
    to: ImpactTarget;
    /** Each uses the next, at `line`; the last is declared there. Empty if neither end depends on the other. */
    steps: {
        file: string;
        symbol: string;
        line: number;
        probable: boolean;
    }[];
    warnings: string[];
}
/** What the gate would say if a file began to use a symbol. */
export interface UseCheck {
    /** No rule would warn or fail. */
    allowed: boolean;
    file: string;
    /** As `file#symbol`. */
    symbol: string;
    /** The import that was judged: of those that were tried, the first that is allowed. `null` if none can be written. */
    import: string | null;
    /** Of this use alone; `null` where it forms no coupling, as in a test. */
    score: Score | null;
    minBalance: number;
    /** Each `fix` tells what to do instead. */
    findings: Pick<Finding, 'rule' | 'severity' | 'message' | 'fix'>[];
    /** What no finding says. */
    remark?: string;
}
export {};
