// How evidence becomes a ranking. docs/affected-tests.md says how the weights were fitted.
import { sortBy } from '../../../collections';
import type { Evidence } from './evidence';

const WEIGHTS: Evidence = {
  edited: 3,
  history: 2.9,
  words: 2.4,
  reach: 2,
  path: 1.8,
  titles: 1.7,
  symbolInTitle: 0.9,
  symbolInName: 0.7,
  imports: 0.7,
  busy: 0.3,
};
const KINDS = Object.keys(WEIGHTS) as (keyof Evidence)[];
const MOST_NAMED = 5;
/** A test with less than this share of the best score would only pad the list. */
const LEAST_SHARE = 0.5;
/** The `reach` of a test that uses the symbol, or something that does. */
const WITHIN_TWO_USES = 0.75;

/** Σ weight × evidence. */
const scoreOf = (evidence: Evidence): number => KINDS.reduce((sum, kind) => sum + WEIGHTS[kind] * evidence[kind], 0);

/** Whether there is reason to read a test for a change. To reach it from afar is none: most tests of an application do. */
export function bearsOn(evidence: Evidence): boolean {
  const { reach, history, path, words, titles, symbolInTitle, symbolInName, imports, edited } = evidence;
  if (reach === 0)
    return history >= 0.6 || path >= 0.7 || (symbolInTitle > 0 && Math.max(history, path, edited) >= 0.4);
  const isTied = Math.max(history, path, symbolInName, edited) >= 0.3 || imports > 0;
  return reach >= WITHIN_TWO_USES || isTied || words + titles + symbolInTitle >= 1.2;
}

/** Whether a test is a likely place for new cases, though it may run none of the change today. */
export function isLikelyHome(evidence: Evidence): boolean {
  const { history, path, words, titles, imports, edited } = evidence;
  return bearsOn(evidence) || imports > 0 || Math.max(history, path, edited) >= 0.3 || words + titles >= 1.2;
}

/** The best of the candidates, best first. */
export function rank(candidates: { test: string; evidence: Evidence }[]): string[] {
  const scored = sortBy(
    candidates.map(({ test, evidence }) => ({ test, score: scoreOf(evidence) })),
    ({ score }) => -score,
    ({ test }) => test,
  ).slice(0, MOST_NAMED);
  return scored.filter(({ score }) => score >= LEAST_SHARE * (scored[0]?.score ?? 0)).map(({ test }) => test);
}
