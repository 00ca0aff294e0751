// What a change does to the design, in the report's terms.
import type { Diff } from '../change/model';
import { sortBy } from '../collections';
import { loadEdgeFinder, loadPathFinder } from '../graph/cycles';
import type { CouplingDelta, DesignDelta } from '../report/report';
import { moduleOf } from '../source/layout';
import { STRENGTH } from './balance';
import { rounded, totalCostOf } from './cost';
import { type Coupling, evidenceOf, outlookOf } from './couplings';
import { DISTANCE } from './distance';
import type { Balance, Shift } from './shifts';

/** Changes a year. */
const COSTLY = 2;

/** With `breaks`, what is gone may have gone with code that is still needed. */
export function describeShifts(diff: Diff, shifts: Shift[], minBalance: number, breaks: boolean): CouplingDelta[] {
  const deltas = shifts.map(({ before, after, regression }): CouplingDelta => {
    const latest = (after ?? before) as Coupling;
    const atHead = (file: string): string => (after ? file : (diff.fileAtHead(file) ?? file));
    const [was, is] = [before?.score, after?.score];
    const eased =
      was !== undefined &&
      is !== undefined &&
      is.balance > was.balance &&
      (is.strength < was.strength || is.distance < was.distance);
    const isUndone = before && (!is || is.strength < before.score.strength) && isWorthUndoing(diff, before, minBalance);
    const improvement = is ? eased || isUndone === true : isUndone === true && !breaks;
    const [from, to] = [atHead(latest.from), atHead(latest.to)];
    const { packages } = diff.head.codebase;
    return {
      from,
      to,
      fromModule: moduleOf(packages, from),
      toModule: moduleOf(packages, to),
      before: was ?? null,
      after: is ?? null,
      regression,
      improvement,
      evidence: evidenceOf(latest),
      ...outlookOf(latest),
    };
  });
  return sortBy(
    deltas,
    ({ regression }) => Number(!regression),
    ({ after }) => after?.balance ?? 11,
    ({ from }) => from,
    ({ to }) => to,
  );
}

/** Code that is only deleted takes its couplings along, which is no news unless they were unbalanced. */
function isWorthUndoing(diff: Diff, { from, to, score, cost }: Coupling, minBalance: number): boolean {
  const areKept = diff.fileAtHead(from) !== undefined && diff.fileAtHead(to) !== undefined;
  const isCostly = cost >= COSTLY && score.strength >= STRENGTH.functional && score.distance >= DISTANCE.otherModule;
  return score.balance < minBalance || (areKept && (score.strength === STRENGTH.intrusive || isCostly));
}

export function describeDesign(diff: Diff, balance: Balance, breaks: boolean): DesignDelta {
  const [before, after] = [totalCostOf(balance.before), totalCostOf(balance.after)];
  const removedCycles =
    (!breaks && diff.mishaps.attempt({ file: '.' }, 'the cycles that are gone', () => findRemovedCycles(diff))) || [];
  return { cost: { before, after, delta: rounded(after - before) }, removedCycles };
}

/** An import that only moves into a function leaves its loop standing. */
function findRemovedCycles(diff: Diff): string[][] {
  const { base, head } = diff;
  const [edgesThen, edgesNow] = [loadEdgeFinder(base), loadEdgeFinder(head)];
  const [then, now] = [loadPathFinder(base, edgesThen), loadPathFinder(head, edgesNow)];
  const told = new Set<string>();
  return diff.pairs.flatMap(({ before, after }) => {
    if (before === undefined || after === undefined || base.codebase.roleOf(before) !== 'source') return [];
    const kept = new Set(
      head.imports
        .importsOf(after)
        .filter(({ edge }) => !head.imports.clauseOf(edge).typeOnly)
        .map(({ to }) => to),
    );
    return edgesThen(before).flatMap(({ to, ofPackage }) => {
      const target = diff.fileAtHead(to);
      const way =
        target !== undefined && !kept.has(target) && !ofPackage && !told.has(before)
          ? then.pathBetween(to, before)
          : undefined;
      if (!way || target === undefined || now.pathBetween(after, after)) return [];
      for (const file of [to, ...way]) told.add(file);
      return [[before, to, ...way]];
    });
  });
}
