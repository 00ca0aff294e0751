import type { Health } from '../report/health';
import { type SnapshotRequest } from './snapshot';
export type HealthRequest = SnapshotRequest;
/** Grades the whole repository, or its `scope`, and ranks what is wrong with it. */
export declare function health(request?: HealthRequest): Promise<Health>;
export {};
