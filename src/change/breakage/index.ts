import { memoizeWeakly } from '../../collections';
import type { Diff } from '../model';
import type { Breakage } from './breakage';
import { findClosedEntries, findLostImports } from './imports';
import { findLostMembers } from './members';
import { findSuspects } from './suspects';

/** The uses that a change is certain to break. */
export const findBreakages = memoizeWeakly((diff: Diff): Breakage[] => [
  ...[...findSuspects(diff)].flatMap(([file, words]) => findLostImports(diff, file, words)),
  ...findLostMembers(diff),
  ...findClosedEntries(diff),
]);
