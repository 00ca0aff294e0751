import type { Contract } from './contracts';
import type { CitedCommit } from './coupling';
import type { CouplingDelta } from './coupling';
import type { DesignDelta } from './coupling';
import type { RuleName } from './rule-catalogue';
import type { Severity } from './rule-catalogue';
export type { Contract };
export type * from './coupling';
/** The result of comparing two commits. Plain data; paths are relative to the repository root, with `/`. */
export interface Report {
    schemaVersion: 1;
    /** The merge base's commit id. */
    base: string;
    /** A commit id, `working-tree` or `staged`. */
    head: string;
    verdict: Verdict;
    /** The mean over the couplings that leave the touched files, to one decimal; `null` where there are none. */
    balance: {
        before: number | null;
        after: number | null;
        delta: number | null;
    };
    /** A new or worsened coupling that scores under this is a regression. */
    minBalance: number;
    /** The level of the riskiest change. */
    risk: RiskLevel;
    /** How many files differ, and how many of those are source files or tests in a supported language. */
    files: {
        changed: number;
        source: number;
    };
    /** Code changed, and none of it could be read: it is in another language, or has syntax errors. */
    nothingAnalysed?: true;
    /** What it does to the world outside the code. The breaking ones come first. */
    contracts: Contract[];
    /** Riskiest first. */
    changes: Change[];
    /** What changed in lockfiles: direct dependencies first, and then the largest steps. */
    dependencies: Bump[];
    /** The safe list to run. */
    affectedTests: string[];
    /** The same for each language, as its runner takes them: files, packages or crates. */
    testTargets: Record<string, string[]>;
    /** At most five test files, best first: those to read, and that the author most likely has to edit. */
    closestTests: string[];
    /** The test files that the change itself adds or edits. */
    editedTests: string[];
    /** The other files among the tests that it changes, such as helpers, fixtures and snapshots. */
    editedBesideTests: string[];
    /** The test files that it deletes. One that is renamed is not deleted. */
    deletedTests: string[];
    /** How each affected test reaches the change: `file#symbol` steps, the changed one last. A step may be a bare file. */
    testPaths: {
        file: string;
        path: string[];
    }[];
    /** Changed files whose effect cannot be traced. If there are any, `affectedTests` holds every test. */
    runAllTests: {
        file: string;
        reason: string;
    }[];
    /** Test files in the repository at head. */
    testCount: number;
    /** The couplings that differ, by head paths, worst first. */
    couplings: CouplingDelta[];
    design: DesignDelta;
    /** Gravest first. */
    findings: Finding[];
    accepted: AcceptedFinding[];
    /** Who owns affected code outside the diff, by CODEOWNERS. */
    owners: Owner[];
    blindSpots: BlindSpot[];
    /** Changed files of code that are not reported on. The reason is one word or two, such as `generated`. */
    leftOut: {
        file: string;
        reason: string;
    }[];
    /** Remarks on the run itself, such as a config glob that matches nothing. They never affect the verdict. */
    warnings: string[];
}
export type Verdict = 'pass' | 'warn' | 'fail';
export type FailOn = 'error' | 'warning' | 'never';
export type RiskLevel = 'low' | 'medium' | 'high' | 'critical';
export type TestEvidence = 'calls' | 'reaches' | 'none';
export type ChangeKind = 'added' | 'removed' | 'moved' | 'signature' | 'body';
/** What a symbol is to the rest of the repository. */
export interface Reach {
    file: string;
    /** At head; at base for a removed symbol. */
    line: number;
    /** `total`, `Cart.add`, `api.get`; `default` if anonymous; `<module>` for top-level statements. */
    symbol: string;
    /** The folder of the top-level module or workspace package that holds the file; `.` for the root. */
    module: string;
    risk: Risk;
    /** Nearest first. */
    callers: Caller[];
    /** Test files that reach it, at any depth. */
    tests: string[];
    /** A test uses it itself (`calls`), comes to it by certain calls (`reaches`), or is not seen to do either (`none`). */
    testEvidence: TestEvidence;
    /** At most five test files that give that evidence, best first. */
    closestTests: string[];
    /** The files that name it and have an import that does not resolve. They may hold callers and tests that are not listed. */
    unseenIn?: string[];
    /** No test is seen to reach it, but it is, or is called by, a method or a plugin's function that nothing is seen to call. */
    mayRunUnseen?: true;
    /** A type has no run-time behaviour, so lacking tests is no risk to it. */
    typeOnly: boolean;
    entryPoints: EntryPoint[];
}
export interface Change extends Reach {
    change: ChangeKind;
    /** The file that held it at base, if that was another one. */
    movedFrom?: string;
    /** For an added symbol that is a removed one under a new name: the old name. */
    renamedFrom?: string;
    /** The `file#symbol` of the change that it only follows, as by passing a new argument. */
    follows?: string;
    /** How many of its direct callers went along with a new signature or name. It is absent if none did. */
    updates?: Updates;
    /** What changed in a few words, such as "no longer calls `audit`". Empty for a change that is not yet made. */
    summary: string;
    /** At most two things that the edit does to its code, weightiest first. */
    does: string[];
    /** What a caller can notice, where that is certain. Gravest first. */
    effects: Effect[];
    /** Only its declaration changed, and nothing that worked can notice. */
    compatible: boolean;
    /** The innermost named functions or registered handlers that hold the edits, the most edited first. */
    within: string[];
    edit: EditExtent;
    /** The added lines that no test ran. Present only if coverage was given and measures the file. */
    uncoveredLines?: number[];
}
export interface Updates {
    updated: number;
    /** Those whose use of it is as it was. */
    others: {
        file: string;
        symbol: string;
        line: number;
    }[];
    /** No further caller may exist, whether by dispatch or out of sight. */
    isWhole: boolean;
}
export type EffectKind = 'parameters' | 'default' | 'async' | 'throws' | 'empty-result' | 'members' | 'value' | 'access';
export interface Effect {
    kind: EffectKind;
    detail: string;
    /** The direct callers outside the diff that notice it, each with the line of its use. */
    exposed: {
        file: string;
        symbol: string;
        line: number;
    }[];
    /** For a new error or empty result: the public functions, routes and commands at which it comes out. */
    landsAt?: Landing[];
}
export interface Landing extends EntryPoint {
    /** `file#symbol` steps from there to the changed symbol, which is last. */
    path: string[];
}
/** Lines of code: comments and blank lines do not count. */
export interface EditExtent {
    /** Lines added, removed or replaced. */
    size: number;
    /** How many of those stand in `within`. */
    sizeWithin: number;
    /** At head: where the first edit is. */
    line?: number;
    /** At head: the first and last line of each run of added lines. */
    added: [number, number][];
    /** How many lines it removes or replaces. */
    removed: number;
}
export interface Risk {
    /** `likelihood × reach / 100`, from 0 to 100. */
    score: number;
    /** How likely the change is to hold a fault, from 0 to 100. */
    likelihood: number;
    /** What a fault would cost, from 0 to 100. */
    reach: number;
    /** What `likelihood` is computed from. */
    signals: RiskSignals;
    level: RiskLevel;
    /** Weightiest first. */
    reasons: string[];
}
export interface RiskSignals {
    /** In the lines of code that it adds. */
    characters: number;
    /** Other changed symbols in its file. */
    neighbours: number;
    isNew: boolean;
    isType: boolean;
    /** Most of what it adds was moved, reformatted or swept in, as by a rename. */
    isMechanical: boolean;
}
/** A non-test symbol that uses another: calls, JSX, types, values. An import or re-export alone is no use. */
export interface Caller {
    file: string;
    symbol: string;
    /** The line of the use. */
    line: number;
    module: string;
    depth: number;
    /** Whether the caller is itself a changed symbol. */
    inDiff: boolean;
    /** A type on the way was unknown, so the match rests on names. */
    probable: boolean;
    /**
     * It reaches the change only by a call that may run any of the `implementations` of an interface, base class or trait,
     * or by a request to the route that is named.
     */
    through?: {
        kind: 'interface';
        name: string;
        implementations: number;
    } | {
        kind: 'http';
        name: string;
        implementations?: undefined;
    };
    /** `file#symbol` steps from the symbol that this caller uses to the changed one, which is last. */
    path: string[];
}
/** A third-party package whose locked version changed. */
export interface Bump {
    name: string;
    /** `null` if it was added. The same as `to` if only its content changed, as by a patch or another commit. */
    from: string | null;
    /** `null` if it was removed. */
    to: string | null;
    /** Whether a manifest of the repository asks for it. */
    direct: boolean;
    lockfile: string;
    /** The other direct dependencies that need it. */
    via: string[];
    /** The symbols outside tests that use it or one of those. Each takes `names` from the package `via`. */
    users: {
        file: string;
        symbol: string;
        line: number;
        via: string;
        names: string[];
    }[];
    /** So many packages changed that only the nearest of `via`, and the first of their users, are given. */
    abridged?: boolean;
}
export interface EntryPoint {
    kind: 'export' | 'bin' | 'route' | 'page';
    /** An import specifier, a command, `GET /cart` or `/cart/[id]`. */
    name: string;
    file: string;
    symbol: string;
}
/**
 * `message` and `fix` are plain sentences in which names from the repository stand between backticks, as do those in
 * `Risk.reasons`, `Evidence.seen` and `BlindSpot.reason`. Only a renderer makes them safe for its format.
 */
export interface Finding {
    rule: RuleName;
    severity: Severity;
    file: string;
    line: number;
    message: string;
    fix: string;
    /** For a finding on a line that the change does not touch: the changed line, at head, that caused it. */
    causedBy?: {
        file: string;
        line: number;
    };
    /** The past commits that its message speaks of, newest first and at most five. */
    commits?: CitedCommit[];
}
export interface AcceptedFinding {
    rule: RuleName;
    file: string;
    line: number;
    reason: string;
}
export interface Owner {
    /** As CODEOWNERS spells it, such as `@acme/billing`. */
    owner: string;
    files: string[];
}
export interface BlindSpot {
    /** `.` where it concerns the whole repository. */
    file: string;
    reason: string;
}
export {};
