import type { Request } from './request';
export interface SnapshotRequest extends Request {
    /** Default: the working tree. */
    head?: string;
}
export {};
