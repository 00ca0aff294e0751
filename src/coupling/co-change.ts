import type { Commit } from '../git/history';
import { nameOf } from '../git/paths';
import type { Language } from '../source/language';
import type { CommitIndex } from './volatility';

/** A file that nearly always changes with another. */
export interface Companion {
  file: string;
  /** It was in `together` of the other's last `of` commits. */
  together: number;
  of: number;
}

const RECENT = 10;
const LEAST_TOGETHER = 5;
const LEAST_SHARE = 0.85;
/** A sweeping feature touches files that otherwise change apart, so some of the shared commits must be small. */
const SMALL_COMMIT = 10;
const LEAST_SMALL = 3;
const FOLLOWER = /^(?:changelog|changes|history|readme)\b/i;

/** Such a file follows other changes and causes none. */
export const isFollower = (language: Pick<Language, 'isManifest' | 'isAmongTests'>, file: string): boolean =>
  language.isManifest(file) || FOLLOWER.test(nameOf(file)) || language.isAmongTests(file);

export function countCompanions(commits: Commit[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { files } of commits) for (const file of files) counts.set(file, (counts.get(file) ?? 0) + 1);
  return counts;
}

/** The files that history expects to change whenever this one does. */
export function companionsOf(index: CommitIndex, file: string, language: Language): Companion[] {
  if (isFollower(language, file)) return [];
  const recent = index.commitsTo(file).slice(0, RECENT);
  const inSmall = countCompanions(recent.filter(({ size }) => size <= SMALL_COMMIT));
  return [...countCompanions(recent)]
    .filter(([other]) => other !== file && !language.isManifest(other) && (inSmall.get(other) ?? 0) >= LEAST_SMALL)
    .filter(([, together]) => together >= LEAST_TOGETHER && together / recent.length >= LEAST_SHARE)
    .map(([other, together]) => ({ file: other, together, of: recent.length }));
}
