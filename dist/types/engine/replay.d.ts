import type { Replay } from '../report/replay';
import type { FailOn } from '../report/report';
import type { Request } from './request';
export interface ReplayRequest extends Request {
    /** How many commits that touch source to judge. Default: 50. */
    last?: number;
    /** Where to start walking back. Default: `HEAD`. */
    head?: string;
    failOn?: FailOn;
    /** Judges each commit by the config that its parent had, not by today's. */
    pastConfig?: boolean;
}
/** Runs the gate over past commits, each against its first parent. */
export declare function replay(request?: ReplayRequest): Promise<Replay>;
export {};
