import { distinct, sortBy } from '../../collections';
import { ANOTHER_VALUE, describeLandings, exposedCallers } from '../../report/exposure';
import { code, count, listOf } from '../../report/phrases';
import type { Change, ChangeKind, Effect, EffectKind } from '../../report/report';
import { shortPath } from './paths';
import { certainCallers, directCallers, isNameless, symbolKey, symbolLabel } from './symbols';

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

/** For a change that goes by the name of a part: how many other parts share in its edits. */
export const otherPartsOf = (change: Change): string =>
  goesByPart(change) && change.within.length > 1 ? `and ${change.within.length - 1} more` : '';

/** The name that says where a change is, and what stands around it. */
export function nameOfChange(change: Change, longestWhole?: number): { name: string; around?: string } {
  const [first] = change.within;
  if (first === undefined || !goesByPart(change)) return splitName(change, longestWhole);
  const around = isNameless(change) ? '' : `in ${change.symbol}`;
  return { name: first, around: [otherPartsOf(change), around].filter(Boolean).join(' ') || undefined };
}

/** What a caller can notice, or else what the edit is; and then who went along. */
export function whatChanged(change: Change): string {
  return [describeEdit(change), describeUpdates(change)].filter(Boolean).join('; ');
}

function describeEdit({ effects, summary, does, compatible, movedFrom, change }: Change): string {
  if (effects.some(({ detail }) => detail !== ANOTHER_VALUE) || (effects.length > 0 && does.length === 0))
    return describeEffects(effects, does);
  if (movedFrom !== undefined)
    return `moved from ${code(shortPath(movedFrom))}${change === 'moved' ? '' : `; ${summary}`}`;
  return compatible ? `${summary}; breaks nothing` : summary;
}

/** These leave open what else the edit does. A new value, default or set of members is all of it. */
const PARTIAL_EFFECTS: EffectKind[] = ['throws', 'parameters', 'async', 'empty-result'];
const THROWING_GUARD = /^(?:throw|raise|panic)s (?:`(?<error>[^`]+)` )?(?<condition>if `[^`]+`)$/;

function describeEffects(effects: Effect[], does: string[]): string {
  const guards = does.map((clause) => THROWING_GUARD.exec(clause)?.groups).filter((guard) => guard !== undefined);
  const conditionOf = ({ kind, detail }: Effect): string | undefined =>
    kind === 'throws' && !detail.includes('` and `')
      ? guards.find(({ error = '' }) => detail.includes(error))?.condition
      : undefined;
  const told = effects.map((effect) =>
    [[effect.detail, conditionOf(effect) ?? []].flat().join(' '), describeLandings(effect)].filter(Boolean).join(', '),
  );
  const [only, ...others] = effects;
  const hasRoom = only && others.length === 0 && PARTIAL_EFFECTS.includes(only.kind) && !only.landsAt;
  const rest = hasRoom ? does.filter((clause) => !(conditionOf(only) && THROWING_GUARD.test(clause))) : [];
  return [...told, ...rest.slice(0, 1)].join('; ');
}

function describeUpdates({ updates }: Change): string {
  if (!updates) return '';
  const { updated, others, isWhole } = updates;
  if (others.length > 0)
    return `${count(updated, 'caller')} updated, not ${listOf(distinct(others.map((each) => code(symbolLabel(each)))))}`;
  if (!isWhole) return `${count(updated, 'caller')} updated`;
  return updated === 1 ? 'its one caller updated' : `${updated === 2 ? 'both' : `all ${updated}`} callers updated`;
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

/** A type cannot be tested, nor can what is gone; and where there are no tests at all, every row would say so. */
const isTestable = ({ typeOnly, change, uncoveredLines }: Change, testCount: number): boolean =>
  testCount > 0 && !typeOnly && change !== 'removed' && uncoveredLines === undefined;

/** No test can reach it, and nothing that could refute that is out of sight. */
export const isUntested = (change: Change, testCount: number): boolean =>
  isTestable(change, testCount) && change.tests.length === 0 && change.unseenIn === undefined && !change.mayRunUnseen;

/** Tests may run it, but none is seen to. */
export const isPerhapsUntested = (change: Change, testCount: number): boolean =>
  isTestable(change, testCount) && change.testEvidence === 'none' && !isUntested(change, testCount);

/** What its closest test does with it. One that only reaches it may still call it, on a receiver of unknown type. */
export const describeEvidence = ({ testEvidence }: Change): string =>
  testEvidence === 'calls' ? 'uses it directly' : 'reaches it';

/** "lines 3–5 and 9 never ran", by the coverage that was given. */
export function describeUncovered({ uncoveredLines = [] }: Change): string {
  const starts = uncoveredLines.flatMap((line, index) => (uncoveredLines[index - 1] === line - 1 ? [] : index));
  const runs = starts.map((start, index) => {
    const [first, last] = [uncoveredLines[start], uncoveredLines[(starts[index + 1] ?? uncoveredLines.length) - 1]];
    return first === last ? `${first}` : `${first}–${last}`;
  });
  return runs.length === 0 ? '' : `${uncoveredLines.length > 1 ? 'lines' : 'line'} ${listOf(runs)} never ran`;
}

export const RISK_TONES = { critical: 'bad', high: 'bad', medium: 'warning', low: 'neutral' } as const;
