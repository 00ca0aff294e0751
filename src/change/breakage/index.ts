import { memoizeWeakly } from '../../collections';
import type { Diff } from '../model';
import type { Breakage } from './breakage';
import { findLostFields } from './fields';
import { findClosedEntries, findLostImports } from './imports';
import { findLostMembers } from './members';
import { findLostScripts } from './scripts';
import { findSuspects } from './suspects';
import { findLostTwins } from './twins';

/** The uses that a change is certain to break. */
export const findBreakages = memoizeWeakly((diff: Diff): Breakage[] => [
  ...[...findSuspects(diff)].flatMap(([file, words]) => findLostImports(diff, file, words)),
  ...findLostMembers(diff),
  ...findLostFields(diff),
  ...findLostTwins(diff),
  ...findLostScripts(diff),
  ...findClosedEntries(diff),
]);
