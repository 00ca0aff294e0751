import type { Score } from '../report/report';

export const STRENGTH = { contract: 1, model: 3, functional: 8, symmetric: 9, intrusive: 10 } as const;

/**
 * Khononov's `max(|strength − distance|, 10 − volatility) + 1`, with the first term clamped so that balance never rises
 * with strength or distance: weak coupling is scored at distance 10, and strong coupling as `max(8 − distance, 0)`.
 */
export function balanceOf(strength: number, distance: number, volatility: number): number {
  const modularity = strength <= STRENGTH.model ? 10 - strength : Math.max(STRENGTH.functional - distance, 0);
  return Math.max(modularity, 10 - volatility) + 1;
}

export function scoreOf(strength: number, distance: number, volatility: number): Score {
  return { strength, distance, volatility, balance: balanceOf(strength, distance, volatility) };
}

/** To one decimal; `null` for no scores. */
export function meanBalance(scores: Score[]): number | null {
  return scores.length === 0
    ? null
    : Math.round((10 * scores.reduce((sum, { balance }) => sum + balance, 0)) / scores.length) / 10;
}
