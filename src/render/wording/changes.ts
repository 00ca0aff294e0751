import { count } from '../../report/phrases';
import type { Change, ChangeKind, Reach } from '../../report/report';
import { tally } from './tally';
import { isOutsideDiff } from './symbols';

const FEWEST_ROWS = 5;
const MOST_ROWS = 10;
const ROUTINE_ROWS = 2;

export const CHANGE_WORDS: Record<ChangeKind, string> = {
  added: 'added',
  removed: 'removed',
  moved: 'moved',
  signature: 'signature changed',
  body: 'body changed',
};

/** Such changes come by the dozen, and leave what the rest of the code does as it was. */
function isRoutine({ change, callers }: Change): boolean {
  return change === 'moved' || ((change === 'added' || change === 'removed') && !callers.some(isOutsideDiff));
}

/**
 * The five to ten changes worth a first look, and the others, both riskiest first. Past five, only a risk above low
 * earns a row. Routine changes take two rows at most, unless there is nothing else to fill five with.
 */
export function splitChanges(changes: Change[]): { leading: Change[]; others: Change[] } {
  const routine = changes.filter(isRoutine);
  const surplus = new Set(routine.filter(({ risk }, index) => index >= ROUTINE_ROWS || risk.level === 'low'));
  const queue = [...changes.filter((change) => !surplus.has(change)), ...surplus].slice(0, MOST_ROWS);
  const earnsRow = (change: Change, index: number) =>
    index < FEWEST_ROWS || changes.length === FEWEST_ROWS + 1 || (change.risk.level !== 'low' && !surplus.has(change));
  const chosen = new Set(queue.filter(earnsRow));
  return {
    leading: changes.filter((change) => chosen.has(change)),
    others: changes.filter((change) => !chosen.has(change)),
  };
}

export function describeOthers(others: Change[]): string {
  const kinds = tally(others.map(({ change }) => (change === 'body' || change === 'signature' ? 'edited' : change)));
  const kindWords = kinds.map(([kind, total]) => (kinds.length > 1 ? `${total} ${kind}` : kind)).join(', ');
  const risk = others.every(({ risk }) => risk.level === 'low') ? '; low risk' : '';
  return `${count(others.length, 'more change')} (${kindWords}${risk})`;
}

/** A type cannot be tested, nor can what is gone; and where there are no tests at all, every row would say so. */
export function isUntested(reach: Reach & { change?: ChangeKind }, testCount: number): boolean {
  return testCount > 0 && reach.tests.length === 0 && !reach.typeOnly && reach.change !== 'removed';
}
