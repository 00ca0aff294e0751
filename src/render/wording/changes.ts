import { sortBy } from '../../collections';
import { exposedCallers } from '../../report/exposure';
import { code, count, listOf } from '../../report/phrases';
import type { Change, ChangeKind, Report } from '../../report/report';
import { shortPath } from './paths';
import { certainCallers, directCallers, isNameless, symbolKey, symbolLabel } from './symbols';
import { tally } from './tally';

const FEWEST_ROWS = 5;
const MOST_ROWS = 8;
const ROUTINE_ROWS = 2;
const MOST_IN_A_SMALL_CHANGE = 5;

export const CHANGE_WORDS: Record<ChangeKind, string> = {
  added: 'added',
  removed: 'removed',
  moved: 'moved',
  signature: 'signature changed',
  body: 'body changed',
};

/** A longer name of a member is split, as cutting it would lose the part that matters. */
const LONGEST_WHOLE_NAME = 24;

/** A symbol's name, or a long member's own name and that of its holder. */
export function splitName(
  symbol: Pick<Change, 'file' | 'symbol'>,
  longestWhole = LONGEST_WHOLE_NAME,
): { name: string; around?: string } {
  const label = symbolLabel(symbol);
  const [, holder, name] =
    label.length > longestWhole && !isNameless(symbol) ? (/^([^.]+)\.(.+)$/s.exec(label) ?? []) : [];
  return name === undefined || name === 'constructor' ? { name: label } : { name, around: `in ${holder}` };
}

/** An effect or a signature is the symbol's own, and a part that holds few of the edits would mislead. */
const goesByPart = ({ within, effects, edit, change }: Change): boolean =>
  within.length > 0 && effects.length === 0 && change !== 'signature' && 2 * edit.sizeWithin >= edit.size;

/** For a change that goes by the name of a part: the symbol around that, which is what its callers use. */
export const wholeOf = (change: Change): string | undefined =>
  goesByPart(change) && change.symbol !== '<module>' ? symbolLabel(change) : undefined;

/** The name that says where a change is, and what stands around it. */
export function nameOfChange(change: Change, longestWhole?: number): { name: string; around?: string } {
  const [first, ...others] = change.within;
  if (first === undefined || !goesByPart(change)) return splitName(change, longestWhole);
  const more = others.length > 0 ? `and ${others.length} more` : '';
  const around = isNameless(change) ? '' : `in ${change.symbol}`;
  return { name: first, around: [more, around].filter(Boolean).join(' ') || undefined };
}

/** What a caller can notice, or else what the edit is. */
export function whatChanged({ effects, summary, compatible, movedFrom, change }: Change): string {
  if (effects.length > 0) return effects.map(({ detail }) => detail).join('; ');
  if (movedFrom !== undefined)
    return `moved from ${code(shortPath(movedFrom))}${change === 'moved' ? '' : `; ${summary}`}`;
  return compatible ? `${summary}; breaks nothing` : summary;
}

export interface Place {
  file: string;
  symbol: string;
  line: number;
}

/** The callers to read: those that are exposed, or else the direct ones outside the diff, other files first. */
export function callersToRead(change: Change): Place[] {
  const exposed = exposedCallers([change]);
  if (exposed.length > 0) return exposed;
  // A file's own default export mostly wraps the symbol, so its users are the ones to read.
  const callers = directCallers([change]).flatMap((caller) => {
    const wraps = caller.file === change.file && caller.symbol === 'default';
    const users = wraps ? certainCallers([change]).filter(({ path }) => path[0] === symbolKey(caller)) : [];
    return users.length > 0 ? users : caller;
  });
  return sortBy(callers, ({ file }) => Number(file === change.file));
}

/** Such changes come by the dozen, and leave what the rest of the code does as it was. */
function isRoutine(each: Change): boolean {
  const { change, compatible, risk } = each;
  if (change === 'added') return risk.level === 'low';
  return compatible || change === 'moved' || (change === 'removed' && each.callers.length === 0);
}

/**
 * The changes worth a first look, and the others, both riskiest first. Past five, only a risk above low earns a row.
 * Routine changes take two rows at most, unless there is nothing else to fill five with.
 */
export function splitChanges(changes: Change[]): { leading: Change[]; others: Change[] } {
  const routine = changes.filter(isRoutine);
  const surplus = new Set(routine.filter(({ risk }, index) => index >= ROUTINE_ROWS || risk.level === 'low'));
  const isNoticed = (change: Change): boolean => exposedCallers([change]).length > 0;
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
    others: changes.filter((change) => !chosen.has(change)),
  };
}

export function describeOthers(others: Change[]): string {
  const kinds = tally(others.map(({ change }) => (change === 'body' || change === 'signature' ? 'edited' : change)));
  const kindWords = kinds.map(([kind, total]) => (kinds.length > 1 ? `${total} ${kind}` : kind)).join(', ');
  const risk = others.every(({ risk }) => risk.level === 'low') ? '; low risk' : '';
  return `${count(others.length, 'more change')} (${kindWords}${risk})`;
}

/** Few changes, all of low risk, and nothing that asks a reviewer to act. */
export function isSmallAndSafe({ changes, findings, accepted }: Report): boolean {
  return (
    changes.length > 0 &&
    changes.length <= MOST_IN_A_SMALL_CHANGE &&
    changes.every(({ risk }) => risk.level === 'low') &&
    exposedCallers(changes).length === 0 &&
    accepted.length === 0 &&
    findings.every(({ severity }) => severity === 'note')
  );
}

/** A type cannot be tested, nor can what is gone; and where there are no tests at all, every row would say so. */
const isTestable = ({ typeOnly, change, uncoveredLines }: Change, testCount: number): boolean =>
  testCount > 0 && !typeOnly && change !== 'removed' && uncoveredLines === undefined;

/** No test can reach it, and nothing that could refute that is out of sight. */
export const isUntested = (change: Change, testCount: number): boolean =>
  isTestable(change, testCount) && change.tests.length === 0 && change.unseenIn === undefined && !change.mayRunUnseen;

/** Tests may run it, but none is seen to. */
export const isPerhapsUntested = (change: Change, testCount: number): boolean =>
  isTestable(change, testCount) && change.testEvidence === 'none' && !isUntested(change, testCount);

/** What its closest test does with it. */
export const describeEvidence = ({ testEvidence }: Change): string =>
  testEvidence === 'calls' ? 'uses it directly' : 'reaches it indirectly';

/** "lines 3–5 and 9 never ran", by the coverage that was given. */
export function describeUncovered({ uncoveredLines = [] }: Change): string {
  const starts = uncoveredLines.flatMap((line, index) => (uncoveredLines[index - 1] === line - 1 ? [] : index));
  const runs = starts.map((start, index) => {
    const [first, last] = [uncoveredLines[start], uncoveredLines[(starts[index + 1] ?? uncoveredLines.length) - 1]];
    return first === last ? `${first}` : `${first}–${last}`;
  });
  return runs.length === 0 ? '' : `${uncoveredLines.length > 1 ? 'lines' : 'line'} ${listOf(runs)} never ran`;
}
