// How many commits a year are expected to edit both files of a coupling. The cost benchmark fits the weights.
import type { CouplingPast, Score } from '../report/coupling';
import { STRENGTH } from './balance';
import { DISTANCE } from './distance';

/** A larger commit touches files that otherwise change apart. */
export const LARGEST_SHARED_COMMIT = 20;

/** Where a symbol's own history is not read, it is taken to share in this part of its file's commits. */
const USUAL_SHARE = 0.25;

export type Term = keyof typeof WEIGHTS;

const WEIGHTS = {
  base: -2.04,
  together: 0.56,
  dependent: 0.39,
  dependency: 0.55,
  changes: 0.25,
  followed: -0.65,
  strong: 0.26,
  far: -0.76,
};

export function termsOf(
  { strength, distance }: Pick<Score, 'strength' | 'distance'>,
  past: CouplingPast,
): Record<Term, number> {
  return {
    base: 1,
    together: Math.log1p(past.together),
    dependent: Math.log1p(past.commitsFrom),
    dependency: Math.log1p(past.commitsTo),
    changes: Math.log1p(past.changes ?? USUAL_SHARE * past.commitsTo),
    followed: Math.log1p(past.followed ?? 0),
    strong: Number(strength >= STRENGTH.functional),
    far: Number(distance >= DISTANCE.sameModule),
  };
}

export function costOf(score: Score, past: CouplingPast): number {
  const sum = Object.entries(termsOf(score, past)).reduce(
    (total, [term, value]) => total + WEIGHTS[term as Term] * value,
    0,
  );
  return rounded(Math.exp(sum));
}

export const rounded = (cost: number): number => Math.round(100 * cost) / 100;

export const totalCostOf = (couplings: { cost: number }[]): number =>
  rounded(couplings.reduce((sum, { cost }) => sum + cost, 0));
