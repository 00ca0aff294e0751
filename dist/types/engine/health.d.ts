import type { Health } from '../report/health';
import { type SnapshotRequest } from './snapshot';
export interface HealthRequest extends SnapshotRequest {
    /** Folders of other repositories, relative to `cwd`, in which to look for files that change with this one's. */
    with?: string[];
}
/** Grades the whole repository, or its `scope`, and ranks what is wrong with it. */
export declare function health(request?: HealthRequest): Promise<Health>;
export {};
