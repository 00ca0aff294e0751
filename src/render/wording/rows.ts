// Which changes get a row of their own in the unfolded table.
import { distinctBy, groupBy } from '../../collections';
import { exposedCallers } from '../../report/exposure';
import { code, count } from '../../report/phrases';
import type { Change, Report } from '../../report/report';
import { asksForALook } from '../../report/rule-catalogue';
import { stepLabel, symbolKey } from './symbols';
import { tally } from './tally';

const FEWEST_ROWS = 5;
const MOST_ROWS = 8;
const ROUTINE_ROWS = 2;
const MOST_IN_A_SMALL_CHANGE = 5;

/** Such changes come by the dozen, and leave what the rest of the code does as it was. */
function isRoutine(each: Change): boolean {
  const { change, compatible, risk } = each;
  if (each.updates ?? each.renamedFrom) return false;
  if (risk.level === 'high' || risk.level === 'critical') return false;
  if (change === 'added') return risk.level === 'low';
  return compatible || change === 'moved' || (change === 'removed' && each.callers.length === 0);
}

/**
 * The changes worth a first look, and the others, both riskiest first. Past five, only a risk above low earns a row.
 * A change that only follows another, or does the same as another, is never among the first. Routine changes take two rows at most, unless there is nothing else to fill five with.
 */
export function splitChanges(all: Change[]): { leading: Change[]; others: Change[] } {
  const changes = distinctBy(
    all.filter(({ follows }) => follows === undefined),
    keyOfEdit,
  );
  const followed = new Set(all.map(({ follows }) => follows));
  const routine = changes.filter((change) => isRoutine(change) && !followed.has(symbolKey(change)));
  const surplus = new Set(routine.filter(({ risk }, index) => index >= ROUTINE_ROWS || risk.level === 'low'));
  const isNoticed = (change: Change): boolean => exposedCallers([change]).length > 0 || followed.has(symbolKey(change));
  const queue = [
    ...new Set([
      ...changes.filter(isNoticed).slice(0, FEWEST_ROWS),
      ...changes.filter((change) => !surplus.has(change)),
      ...surplus,
    ]),
  ];
  const earnsRow = (change: Change, index: number) =>
    index < FEWEST_ROWS || changes.length === FEWEST_ROWS + 1 || (change.risk.level !== 'low' && !surplus.has(change));
  const chosen = new Set(queue.slice(0, MOST_ROWS).filter(earnsRow));
  return {
    leading: changes.filter((change) => chosen.has(change)),
    // The old half of a rename has nothing to add.
    others: all.filter((each) => !chosen.has(each) && (each.follows === undefined || each.change !== 'removed')),
  };
}

export function describeOthers(others: Change[]): string {
  const kinds = tally(others.map(({ change }) => (change === 'body' || change === 'signature' ? 'edited' : change)));
  const kindWords = kinds.map(([kind, total]) => (kinds.length > 1 ? `${total} ${kind}` : kind)).join(', ');
  const risk = others.every(({ risk }) => risk.level === 'low') ? '; low risk' : '';
  return `${count(others.length, 'more change')} (${kindWords}${risk})`;
}

/** Few changes, all of low risk, and nothing that asks a reviewer to act. */
export function isSmallAndSafe({ changes, contracts, findings, accepted }: Report): boolean {
  return (
    changes.length > 0 &&
    changes.filter(({ follows }) => follows === undefined).length <= MOST_IN_A_SMALL_CHANGE &&
    !contracts.some(({ breaking }) => breaking) &&
    changes.every(({ risk }) => risk.level === 'low') &&
    exposedCallers(changes).length === 0 &&
    accepted.length === 0 &&
    !findings.some(asksForALook)
  );
}

/** Edits that do the same thing share a key. */
const keyOfEdit = (change: Change): unknown =>
  change.does.length > 0 && change.effects.length === 0 && change.risk.level === 'low' ? change.does.join() : change;

/** Returns what a row says of the other changes that it stands for, or of the one that it follows. */
export function asideFinder(all: Change[]): (change: Change) => string {
  const followers = groupBy(all, ({ follows }) => follows);
  const alike = groupBy(followers.get(undefined) ?? [], keyOfEdit);
  return (change) => {
    if (change.follows !== undefined) return `follows ${code(stepLabel(change.follows))}`;
    const edits = (followers.get(symbolKey(change)) ?? []).filter(
      (each) => each.change !== 'removed' && each.change !== 'added',
    );
    // Its row counts the callers already.
    if (edits.length > (change.updates?.updated ?? 0))
      return `${count(edits.length, 'edit')} only ${edits.length > 1 ? 'follow' : 'follows'} it`;
    const [first, ...same] = alike.get(keyOfEdit(change)) ?? [];
    return first === change && same.length > 0 ? `the same in ${count(same.length, 'more symbol')}` : '';
  };
}
