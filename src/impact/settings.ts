import type { Commit } from '../git/history';
import type { LockImpact } from './bumps/bumps';
import type { Coverage } from './coverage';

export interface ImpactSettings {
  depth: number;
  /** Commits to a file at head, in six months. */
  commitsTo: (file: string) => Commit[];
  coverage?: Coverage;
  locks?: LockImpact[];
}
