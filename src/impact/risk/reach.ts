// What a fault would cost. These weights are a judgement: history shows where faults were, not what they cost.
import { sortBy } from '../../collections';
import { describeExposure, exposedCallers, isCertain } from '../../report/exposure';
import { code, count } from '../../report/phrases';
import type { Change } from '../../report/report';

export interface ReachFacts extends Pick<Change, 'change' | 'effects' | 'entryPoints' | 'typeOnly'> {
  /** In the product's own code: examples and scripts do not count. */
  callers: Change['callers'];
  /** The specifier under which it is itself exported. */
  publicName?: string;
  /** It is an example or a script. */
  isPeripheral: boolean;
}

/** Code that nothing outside the diff uses can still be wrong. */
const LEAST = 45;
/** The compiler catches what a type breaks, and no user runs an example. */
const SHELTERED = 0.5;

/** `45 + Σ parts`, at most 100, with the parts as reasons, weightiest first. */
export function reachOf(facts: ReachFacts): { reach: number; reasons: string[] } {
  const { change, effects, callers, entryPoints, publicName } = facts;
  const outside = callers.filter((caller) => !caller.inDiff && isCertain(caller));
  const direct = outside.filter(({ depth }) => depth === 1).length;
  const modules = new Set(outside.map(({ module }) => module)).size;
  const noticed = effects.find(({ exposed }) => exposed.length > 0);
  const breaks = change === 'removed' || change === 'signature' || effects.length > 0;
  const entry = entryPoints.find(({ kind }) => kind !== 'export');
  const parts: [number, string][] = [
    [
      Math.min(30, 12 * Math.log2(1 + exposedCallers([facts]).length)),
      noticed ? describeExposure(noticed, callers) : '',
    ],
    [
      Math.min(25, 5 * Math.log2(1 + direct + (outside.length - direct) / 4)),
      direct > 0 ? count(direct, 'direct caller') : count(outside.length, 'indirect caller'),
    ],
    [Math.min(10, 2 * (modules - 1)), `reaches ${modules} modules`],
    [publicName === undefined ? 0 : breaks ? 20 : 10, `public API of ${code(publicName ?? '')}`],
    [entry ? 10 : 0, `reaches ${entry?.kind === 'bin' ? 'command' : entry?.kind} ${code(entry?.name ?? '')}`],
  ];
  const counted = sortBy(
    parts.filter(([points]) => points > 0),
    ([points]) => -points,
  );
  const sum = counted.reduce((total, [points]) => total + points, LEAST);
  return {
    reach: Math.min(100, sum) * (facts.typeOnly || facts.isPeripheral ? SHELTERED : 1),
    reasons: counted.map(([, reason]) => reason),
  };
}
