// What changed in the head of a declaration: its parameters, members or variants.
import { code, listOf } from '../../report/phrases';
import type { Slot } from '../../source/behaviour';
import { grows } from '../compatibility';
import type { Hunk } from '../edits';
import { changeOfAccess } from '../effects/access';
import { formerParameters, isReplaced, labelOf } from '../parameter-pairs';
import type { Versions } from '../versions';
import { excerpts, quote } from './quotes';

export function describeDeclaration(versions: Versions): string[] {
  const { then, now } = versions;
  const access = changeOfAccess(versions);
  if (access) return [access];
  const [was, is] = [then, now].map(({ graph, file, symbol }) => graph.codebase.parse(file)?.variantsOf(symbol));
  if (was && is)
    return [
      ...phrase(
        '',
        is.filter((name) => !was.includes(name)),
        ' added',
      ),
      ...phrase(
        '',
        was.filter((name) => !is.includes(name)),
        ' removed',
      ),
    ];
  if (then.form?.members && now.form?.members) return describeMembers(then.form.members.own, now.form.members.own);
  const [old, current] = [then.signature ?? then.form?.signature, now.signature ?? now.form?.signature];
  if (!old || !current) return [];
  const hasOtherResult = then.result?.type && now.result?.type && then.result.type.key !== now.result.type.key;
  return [
    ...describeParameters(old.parameters, current.parameters),
    ...(hasOtherResult ? ['return type changed'] : []),
  ];
}

function describeParameters(old: Slot[], current: Slot[]): string[] {
  const formers = formerParameters(old, current);
  const optionsOf = ({ type }: Slot): Slot[] => type?.members?.own ?? [];
  const replaced: string[] = [];
  const [before, after]: [Slot[], Slot[]] = [[], []];
  for (const [index, slot] of current.entries()) {
    const former = formers[index];
    const name = slot.name || former?.name;
    if (!former) after.push(...(name ? [slot] : optionsOf(slot)));
    else if (isReplaced(former, slot)) replaced.push(`${code(labelOf(former))} replaced by ${code(labelOf(slot))}`);
    else if (name) {
      before.push({ ...former, name });
      after.push({ ...slot, name });
    } else if (former.type?.members) {
      before.push(...optionsOf(former));
      after.push(...optionsOf(slot));
    }
  }
  return [...replaced, ...describeSlots(before, after)];
}

/** Of a struct's field, `optional` says only that outsiders need not give it, which would mislead as a word. */
function describeMembers(old: Slot[], current: Slot[]): string[] {
  if (current.every(({ hidden }) => hidden === undefined)) return describeSlots(old, current);
  const wasOptional = new Map(old.map(({ name, optional }) => [name, optional]));
  const fields = current.map((slot) => ({ ...slot, optional: wasOptional.get(slot.name) ?? slot.optional }));
  return describeSlots(old, fields, '');
}

function describeSlots(old: Slot[], current: Slot[], optional = 'optional '): string[] {
  const before = new Map(old.map((slot) => [slot.name, slot]));
  const named = (keep: (slot: Slot, was: Slot | undefined) => boolean | undefined): string[] =>
    current.filter((slot) => keep(slot, before.get(slot.name))).map(({ name }) => name);
  const isWider = (slot: Slot, was: Slot): boolean | undefined =>
    slot.type?.isTop || was.type?.alternatives.every((each) => slot.type?.alternatives.includes(each));
  const isRetyped = (slot: Slot, was?: Slot): was is Slot =>
    was?.type !== undefined &&
    slot.type !== undefined &&
    old.every((each) => each.name !== slot.name || each.type?.key !== slot.type?.key);
  return [
    ...phrase(
      'required ',
      named((slot, was) => !was && !slot.optional),
      ' added',
    ),
    ...phrase(
      '',
      named((slot, was) => was?.optional && !slot.optional),
      ' now required',
    ),
    ...phrase(
      '',
      named((slot, was) => isRetyped(slot, was) && !isWider(slot, was) && !grows(was.type, slot.type)),
      ' retyped',
    ),
    ...phrase(
      optional,
      named((slot, was) => !was && slot.optional),
      ' added',
    ),
    ...phrase(
      '',
      named((slot, was) => was && !was.optional && slot.optional),
      ' now optional',
    ),
    ...phrase(
      '',
      named((slot, was) => isRetyped(slot, was) && isWider(slot, was)),
      ' widened',
    ),
    ...phrase(
      '',
      named((slot, was) => isRetyped(slot, was) && grows(was.type, slot.type)),
      ' extended',
    ),
  ];
}

const phrase = (start: string, names: string[], end: string): string[] =>
  names.length > 0 ? [start + listOf([...new Set(names)].map(code)) + end] : [];

/** For an edit of nothing but decorators, if it adds, drops or replaces one line. */
export function describeDecorators([hunk, ...others]: Hunk[]): string | undefined {
  if (!hunk || others.length > 0 || hunk.added.length > 1 || hunk.removed.length > 1) return undefined;
  const [old, current] = [hunk.removed[0]?.text, hunk.added[0]?.text];
  if (old === undefined) return `adds ${quote(current ?? '')}`;
  if (current === undefined) return `drops ${quote(old)}`;
  const shown = excerpts(old, current);
  return shown && `${shown.was} → ${shown.is}`;
}
