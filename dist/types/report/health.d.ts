import type { CitedCommit } from './coupling';
import type { RatedCoupling } from './coupling';
import type { BlindSpot } from './report';
export type { RatedCoupling };
export declare const GRADES: readonly ["A", "B", "C", "D", "F"];
export type Grade = (typeof GRADES)[number];
/** The state of a whole repository. In every sentence, names stand between backticks. */
export interface Health {
    schemaVersion: 1;
    /** A commit id or `working-tree`. */
    head: string;
    /** Over 5% of the files in `sight` are partly unseen, so the grade may be too good. */
    partlyUnseen?: true;
    grade: Grade;
    /** 100, less the deductions. */
    score: number;
    /** Largest first. */
    deductions: Deduction[];
    minBalance: number;
    /** Weightiest first. */
    problems: Problem[];
    /** Where to start, as indexes into `problems`: the weightiest, with no kind or file crowding out the others. */
    priorities: number[];
    accepted: {
        kind: ProblemKind;
        file: string;
        line: number;
        reason: string;
    }[];
    modules: ModuleHealth[];
    files: FileHealth[];
    /** Costliest first. */
    couplings: RatedCoupling[];
    /** Each group of files that load one another at start-up, accepted or not. Largest first. */
    cycles: string[][];
    /** Strongest first. */
    coChanges: CoChange[];
    /** Only where other repositories were named. Those linked by tickets first, and then the strongest. */
    crossChanges?: CrossChange[];
    /** By path. */
    routes: RouteHealth[];
    sight: Sight;
    blindSpots: BlindSpot[];
    warnings: string[];
}
/** Its place is that of its handler, or of the code that registers it where the handler is written inline. */
export interface RouteHealth {
    /** `ALL` if it takes any. */
    method: string;
    /** A part that cannot be read is `…`. */
    path: string;
    file: string;
    symbol: string;
    line: number;
    /** The code of the repository that calls it. A route with none may still be called from outside. */
    clients: {
        file: string;
        symbol: string;
        line: number;
    }[];
}
/** How much of the code is seen whole. */
export interface Sight {
    /** Source files, examples, scripts and tests. */
    files: number;
    /** Those that are partly unseen. */
    unseen: {
        file: string;
        imports: UnresolvedImport[];
    }[];
}
/** An import that means code of the repository, and leads to none. */
export interface UnresolvedImport {
    specifier: string;
    line: number;
}
export interface Deduction {
    kind: ProblemKind;
    points: number;
    /** The most that it can cost. */
    most: number;
    reason: string;
}
export type ProblemKind = 'boundary' | 'coupling' | 'intrusion' | 'cycle' | 'hotspot' | 'god-module' | 'co-change' | 'duplicate' | 'shared-state' | 'utility-module' | 'environment' | 'data-access' | 'low-cohesion' | 'dead-export';
export interface Problem {
    kind: ProblemKind;
    /** For ranking, from 0 to 100. */
    weight: number;
    file: string;
    line: number;
    message: string;
    fix: string;
    /** The other files involved. For a coupling or a cycle, the first is the one depended on. */
    related: string[];
    /** The past commits that its message speaks of, newest first and at most five. */
    commits?: CitedCommit[];
}
export interface ModuleHealth {
    path: string;
    files: number;
    /** Files elsewhere that depend on it. */
    afferent: number;
    /** Files elsewhere that it depends on. */
    efferent: number;
    /** `efferent / (afferent + efferent)`; `null` where both are 0. */
    instability: number | null;
    /** The share of its files in its largest group of related ones. */
    cohesion: number;
    /** The mean over the couplings that leave its files. */
    balance: number | null;
}
export interface FileHealth {
    path: string;
    module: string;
    lines: number;
    /** Its conditions, cases, loops, catches and logical operators. */
    branches: number;
    /** In six months. */
    commits: number;
    /** Over those commits, how many other source files changed along with it. */
    sumOfCoupling: number;
    dependents: number;
    dependencies: number;
    /** Those at either end of a coupling. */
    symbols: {
        name: string;
        line: number;
    }[];
}
/** Two files that change together, with no import between them. */
export interface CoChange {
    files: [string, string];
    by: 'commit' | 'ticket';
    /** The commits or tickets that touch both. */
    together: number;
    /** `together` as a share of the mean of each file's own count. */
    degree: number;
}
/** The `repository` of the one that is graded. Each other goes by its path from that one's root. */
export declare const HOME = ".";
export interface RepositoryFile {
    repository: string;
    file: string;
}
/** Two files of different repositories that change together. */
export interface CrossChange {
    files: [RepositoryFile, RepositoryFile];
    /** `ticket` if tickets alone are enough to link them. */
    by: 'ticket' | 'author-day';
    /** The tickets, and the days of one author, that touch both. */
    together: number;
    /** How many of those are tickets. */
    tickets: number;
    /** `together` as a share of the mean of each file's own count. */
    degree: number;
    /** The latest tickets or days. */
    examples: string[];
}
export {};
