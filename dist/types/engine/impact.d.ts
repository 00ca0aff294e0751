import type { Chain } from '../report/impact';
import type { WhatIf } from '../report/impact';
import { type SnapshotRequest } from './snapshot';
export interface ImpactRequest extends SnapshotRequest {
    /** Each is `FILE`, `FOLDER`, `FILE:LINE`, `FILE#SYMBOL`, `SYMBOL` or `METHOD /PATH`. Paths count from `cwd`. */
    targets: string[];
    /** What is to change. Default: `body`. */
    change?: 'body' | 'signature';
}
/** What a change to the targets would reach. */
export declare function impact(request: ImpactRequest): Promise<WhatIf>;
/** The shortest chain of uses between the targets and `to`. */
export declare function chain(request: Omit<ImpactRequest, 'change'> & {
    to: string;
}): Promise<Chain>;
export {};
