import { sortBy } from '../../collections';
import type { Health } from '../../report/health';
import { code } from '../../report/phrases';
import type { CouplingDelta, Report, Score } from '../../report/report';

export const BALANCE_EXPLAINED =
  'Balance rates a dependency between two files from 1 (worst) to 10. It is low only when one file relies closely ' +
  'on another that is both far away and often changed.';

export function strengthWord(strength: number): string {
  if (strength >= 10) return 'reaches into internals';
  if (strength >= 9) return 'repeats its logic';
  if (strength >= 8) return 'calls its code';
  return strength >= 3 ? 'uses its data or API' : 'uses an interface';
}

/** Separate owners add 1, so a 3, a 4 and a 5 each have two readings; the words hold for both. */
export function distanceWord(distance: number): string {
  if (distance >= 8) return 'another package';
  if (distance >= 6) return 'another module';
  return distance >= 3 ? 'nearby' : 'same folder';
}

export function volatilityWord(volatility: number): string {
  if (volatility >= 10) return 'changes often';
  return volatility >= 6 ? 'changes at times' : 'rarely changes';
}

export function describeScore({ strength, distance, volatility }: Score): string {
  return [strengthWord(strength), distanceWord(distance), volatilityWord(volatility)].join(', ');
}

export function balanceShift({ before, after }: Pick<CouplingDelta, 'before' | 'after'>): string {
  return `${before?.balance ?? 'new'} → ${after?.balance ?? 'gone'}`;
}

export function describeImprovement({ from, to, before, after }: CouplingDelta): string {
  if (before && before.strength >= 10 && (after?.strength ?? 0) < 10)
    return `${code(from)} no longer reaches into the internals of ${code(to)}`;
  if (!after) return `${code(from)} no longer depends on ${code(to)}`;
  const how = before && after.strength < before.strength ? 'depends more loosely on' : 'is now closer to';
  return `${code(from)} ${how} ${code(to)} (balance ${balanceShift({ before, after })})`;
}

/** What the change mends: loops first, and then the costliest couplings. */
export function describeImprovements({ couplings, design }: Report): string[] {
  return [
    ...design.removedCycles.map(
      ([from = '', to = '']) => `the import cycle through ${code(from)} and ${code(to)} is gone`,
    ),
    ...sortBy(
      couplings.filter(({ improvement }) => improvement),
      ({ cost }) => -cost,
    ).map(describeImprovement),
  ];
}

/** What a loose coupling scores at worst. */
const SOUND_BALANCE = 8;

/** The couplings that were mended, or that now score less than a loose one. */
export function notableCouplings({ couplings, minBalance }: Report): CouplingDelta[] {
  return couplings.filter(
    ({ after, improvement }) => improvement || (after && after.balance < Math.max(SOUND_BALANCE, minBalance)),
  );
}

export const COST_EXPLAINED = 'Cost is how many commits a year are expected to edit both files.';

/** Neighbours are meant to change together, so only couplings between different folders count. */
export const costliest = ({ couplings }: Health): Health['couplings'] =>
  couplings.filter(({ distance, cost }) => distance >= 4 && cost >= 1);
