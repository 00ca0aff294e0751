import type { Bump } from './report';

type Step = Pick<Bump, 'from' | 'to'>;

const numbersOf = (version: string): string[] => /^v?(\d+(?:\.\d+)*)/.exec(version)?.[1]?.split('.') ?? [];

/** Which number differs first: 0 for the major one. */
function placeOf({ from, to }: Step): number | undefined {
  const [before, after] = [numbersOf(from ?? ''), numbersOf(to ?? '')];
  const place = before.length > 0 ? after.findIndex((number, index) => number !== (before[index] ?? '0')) : -1;
  return place < 0 ? undefined : place;
}

export const isMajor = (step: Step): boolean => placeOf(step) === 0;

/** Before 1.0, a minor version may break its users. */
export const isEarlyMinor = (step: Step): boolean => placeOf(step) === 1 && numbersOf(step.to ?? '')[0] === '0';

/** The likeliest to break something is lowest. What is added or removed comes with edits that speak for it. */
export function rankOfStep(step: Step): number {
  if (step.from === null || step.to === null) return 9;
  return isEarlyMinor(step) ? 0.5 : Math.min(placeOf(step) ?? 2, 2);
}
