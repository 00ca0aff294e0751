import type { Commit } from '../git/history';
import type { Churn } from './volatility';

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

export function countCompanions(commits: Commit[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { files } of commits) for (const file of files) counts.set(file, (counts.get(file) ?? 0) + 1);
  return counts;
}

/** The files that history expects to change whenever this one does. */
export function companionsOf(churn: Churn, file: string): Companion[] {
  const recent = churn.commitsTo(file).slice(0, RECENT);
  return [...countCompanions(recent)]
    .filter(
      ([other, together]) => other !== file && together >= LEAST_TOGETHER && together / recent.length >= LEAST_SHARE,
    )
    .map(([other, together]) => ({ file: other, together, of: recent.length }));
}
