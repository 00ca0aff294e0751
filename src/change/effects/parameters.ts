import { code, count, listOf } from '../../report/phrases';
import type { Slot } from '../../source/behaviour';
import type { Arity } from '../../source/parsed-file';
import { labelOf, plainName } from '../parameter-pairs';
import { type Version, termsOf } from '../versions';
import type { EffectFinder, Fault, SymbolEffect, Use } from './effect';
import { byPosition, withKeywords } from './keywords';

const LONGEST_LISTS = 50;

const admits = (arities: Arity[], passed: number): boolean =>
  arities.some(({ min, max }) => min <= passed && passed <= max);
const names = (slots: Slot[]): string => listOf(slots.map((slot) => code(labelOf(slot))));

export const parametersEffect: EffectFinder = ({ then, now }) => {
  const [was, is] = [aritiesOf(then), aritiesOf(now)];
  const [old = [], current = []] =
    then.signature && now.signature ? [then.signature.parameters, now.signature.parameters] : [];
  if (!was || !is) return undefined;
  const positional = compareParameters({ was, is, old: byPosition(old), current: byPosition(current) }, now);
  return withKeywords(positional, old, current, now);
};

export function aritiesOf({ graph, file, symbol }: Version): Arity[] | undefined {
  const member = graph.declarationOf({ file, symbol })?.member;
  // The calls of `const api: Api = { get() {} }` answer to `Api`, not to what the object writes.
  const isTypedElsewhere = member?.style === 'literal' && graph.declarationOf({ file, symbol: member.holder })?.derived;
  return isTypedElsewhere ? undefined : graph.codebase.parse(file)?.aritiesOf(symbol);
}

interface Lists {
  was: Arity[];
  is: Arity[];
  /** Empty where there are overloads. */
  old: Slot[];
  current: Slot[];
}

export function compareParameters(lists: Lists, target: Version): SymbolEffect | undefined {
  const { was, is, old, current } = lists;
  const placeOf = ({ name }: Slot): number =>
    name ? current.findIndex((each) => plainName(each.name) === plainName(name)) : -1;
  const displaced = old.flatMap((slot, from) => (placeOf(slot) < 0 || placeOf(slot) === from ? [] : { slot, from }));
  const demanded = demandedOptions(old, current);
  const keepsArity = was.every(({ min, max }) => admits(is, min) && admits(is, max));
  // A function that stops reading its arguments by number never said how many it took.
  const wasOpen = was.some(({ max }) => max === Infinity) && !old.some(({ variadic }) => variadic) && old.length > 0;
  if ((keepsArity || wasOpen) && displaced.length === 0 && demanded.length === 0) return undefined;

  const misfit = ({ argumentCount: passed }: Use): Fault | undefined =>
    passed !== undefined && admits(was, passed) && !admits(is, passed)
      ? {
          problem: `now ${demandOf(is, passed)}, but this call still passes ${passed}`,
          fix: is.every(({ min }) => passed < min)
            ? `Pass the new argument${termsOf(target).hasDefaultArguments ? `, or give it a default in ${code(target.file)}` : ''}.`
            : `Update the call to match ${code(target.symbol)} in ${code(target.file)}.`,
        }
      : undefined;
  const swap = ({ call }: Use): Fault | undefined => {
    const stale = displaced.filter(
      ({ slot, from }) => plainName(call?.arguments?.[from]?.name) === plainName(slot.name),
    );
    const slots = stale.map(({ slot }) => slot);
    return stale.length < 2
      ? undefined
      : {
          problem: `now takes ${names(slots.toSorted((a, b) => placeOf(a) - placeOf(b)))} in that order, but this call still passes ${names(slots)}`,
          fix: `Pass them in the new order: ${code(`(${current.map(labelOf).join(', ')})`)}.`,
        };
  };
  const passesDisplaced = ({ call }: Use): boolean =>
    displaced.some(({ from }) => {
      const passed = call?.arguments?.[from];
      return (
        passed !== undefined && !passed.isAbsent && plainName(passed.name ?? ' ') !== plainName(current[from]?.name)
      );
    });
  const lacksOption = ({ call }: Use): boolean =>
    demanded.some(({ index, slot }) => call?.arguments?.[index]?.options?.includes(slot.name) === false);
  return {
    kind: 'parameters',
    detail:
      keepsArity && displaced.length === 0
        ? `now needs ${names(demanded.map(({ slot }) => slot))}`
        : describeLists(lists, placeOf, displaced.length > 0),
    exposes: (use) => misfit(use) !== undefined || passesDisplaced(use) || lacksOption(use),
    faultIn: (use) => misfit(use) ?? swap(use),
  };
}

/** Options that a parameter's own type now requires, and did not before. */
function demandedOptions(old: Slot[], current: Slot[]): { index: number; slot: Slot }[] {
  return current.flatMap(({ type }, index) => {
    const known = old[index]?.type?.members;
    const isNew = (slot: Slot): boolean =>
      !slot.optional && (known?.own.find(({ name }) => name === slot.name)?.optional ?? true);
    return known?.bases.length === 0 ? (type?.members?.own ?? []).filter(isNew).map((slot) => ({ index, slot })) : [];
  });
}

function describeLists(
  { was, is, old, current }: Lists,
  placeOf: (slot: Slot) => number,
  isDisplaced: boolean,
): string {
  if (old.length + current.length === 0) return 'takes another number of arguments';
  const isKept = (slot: Slot, index: number): boolean =>
    placeOf(slot) >= 0 || (!slot.name && current[index]?.name === '');
  const lost = old.filter((slot, index) => !isKept(slot, index));
  const kept = new Set(
    old.flatMap((slot, index) => (isKept(slot, index) ? current[slot.name ? placeOf(slot) : index] : [])),
  );
  const gained = current.filter((slot) => !kept.has(slot));
  const list = (slots: Slot[]): string => code(`(${slots.map(labelOf).join(', ')})`);
  if (lost.length > 0 && gained.length === 0) return `no longer takes ${names(lost)}`;
  const needed = current.slice(was[0]?.min, is[0]?.min);
  if (lost.length === 0 && !isDisplaced && needed.length > 0) return `now needs ${names(needed)}`;
  if (list(current).length + list(old).length <= LONGEST_LISTS) return `takes ${list(current)}, not ${list(old)}`;
  if (gained.length === 0) return 'takes its parameters in another order';
  if (lost.length > 0) return `takes ${names(gained)}, and no longer ${names(lost)}`;
  const next = current.slice(current.indexOf(gained[0] as Slot)).find((slot) => kept.has(slot));
  if (!next) return `takes ${names(gained)}, and the others in another order`;
  const later = gained.filter((slot) => current.indexOf(slot) > current.indexOf(next));
  const earlier = gained.filter((slot) => !later.includes(slot));
  return `takes ${names(earlier)} before ${names([next])}${later.length > 0 ? `, and also ${names(later)}` : ''}`;
}

export function demandOf(arities: Arity[], passed: number): string {
  const [least, most] = [Math.min(...arities.map(({ min }) => min)), Math.max(...arities.map(({ max }) => max))];
  if (passed < least) return `needs ${count(least, 'argument')}`;
  if (passed <= most) return `has no form with ${count(passed, 'argument')}`;
  return most === 0 ? 'takes no arguments' : `takes at most ${count(most, 'argument')}`;
}
