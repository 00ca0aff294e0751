// How evidence becomes a ranking. docs/measurements.md says how the weights were fitted.
import { sortBy } from '../../../collections';
import type { Evidence } from './evidence';

export interface Candidate {
  test: string;
  evidence: Evidence;
}

const WEIGHTS: Evidence = {
  // A judgement: the commits that the others were fitted to are replayed without their test edits.
  edited: 3,
  words: 2.9,
  reach: 2.7,
  history: 2.5,
  titles: 2.5,
  path: 1.4,
  termsInPath: 1.2,
  busy: 0.9,
  symbolInTitle: 0.5,
  imports: 0.4,
};
const KINDS = Object.keys(WEIGHTS) as (keyof Evidence)[];
export const MOST_NAMED = 5;
/** A test with less than this share of the best score would only pad the list. */
const LEAST_SHARE = 0.5;
/** The `reach` of a test that uses the symbol, or something that does. */
const WITHIN_TWO_USES = 0.75;

/** Σ weight × evidence. */
const scoreOf = (evidence: Evidence): number => KINDS.reduce((sum, kind) => sum + WEIGHTS[kind] * evidence[kind], 0);

/** Whether there is reason to read a test for a change. To reach it from afar is none: most tests of an application do. */
function bearsOn(evidence: Evidence): boolean {
  const { reach, history, path, words, titles, symbolInTitle, termsInPath, imports, edited } = evidence;
  const isTied = Math.max(history, path, edited) >= 0.3 || termsInPath >= 0.6 || imports > 0;
  return reach >= WITHIN_TWO_USES || isTied || words + titles + symbolInTitle >= 1.2;
}

/**
 * Whether a test is a likely place for new cases, though it may run none of the change today. Like words alone do not
 * make it one if it `runsOtherCode`: other tests reach the change, and this one would be seen to if it did.
 */
export function isLikelyHome(evidence: Evidence, runsOtherCode: () => boolean): boolean {
  const { reach, history, path, words, titles, imports } = evidence;
  if (reach > 0 && (bearsOn(evidence) || history + words + titles >= 0.7)) return true;
  if (imports > 0 || Math.max(history, path) >= 0.3) return true;
  return words + titles >= 1.2 && !runsOtherCode();
}

/** No guess outranks a test that the pull request edits and that reaches the change. */
const scored = (candidates: Candidate[]) =>
  sortBy(
    candidates.map(({ test, evidence }) => ({ test, score: scoreOf(evidence), isOwn: evidence.edited > 0 })),
    ({ isOwn }) => -Number(isOwn),
    ({ score }) => -score,
    ({ test }) => test,
  );

/** All of the candidates, best first. */
export const byScore = (candidates: Candidate[]): string[] => scored(candidates).map(({ test }) => test);

/** The best of them. */
export function rank(candidates: Candidate[]): string[] {
  const best = scored(candidates).slice(0, MOST_NAMED);
  const least = LEAST_SHARE * Math.max(...best.map(({ score }) => score));
  return best.filter(({ isOwn, score }) => isOwn || score >= least).map(({ test }) => test);
}
