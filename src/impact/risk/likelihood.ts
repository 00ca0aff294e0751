// How likely a change is to hold a fault. A benchmark fits the weights, and `docs/measurements.md` has the method.
import type { RiskSignals } from '../../report/report';

/** The log-odds that each term adds. */
export const WEIGHTS = { written: 0.76, neighbours: -0.3, isNew: -0.5, isType: -0.37 };
/** Only the order within a commit is fitted. This places the scale, so that few pull requests come out high. */
const INTERCEPT = -2.5;
/** A long line holds more than a short one, so size is counted in lines of this length. */
const LINE = 30;
/** Below `high` at any reach. */
const MOST_FOR_A_SWEEP = 45;

/** In the order of `WEIGHTS`. */
export const predictorsOf = ({ characters, neighbours, isNew, isType }: RiskSignals): number[] => [
  Math.log2(1 + characters / LINE),
  Math.log2(2 + neighbours),
  Number(isNew),
  Number(isType),
];

/** `100 / (1 + e^−x)`, where `x = intercept + Σ weight × term`. */
export function likelihoodOf(signals: RiskSignals): number {
  const weights = Object.values(WEIGHTS);
  const odds = predictorsOf(signals).reduce((sum, term, index) => sum + term * (weights[index] ?? 0), INTERCEPT);
  return Math.min(100 / (1 + Math.exp(-odds)), signals.isMechanical ? MOST_FOR_A_SWEEP : 100);
}
