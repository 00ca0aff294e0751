// Parameters that a call may give by name.
import { code, count, listOf } from '../../report/phrases';
import type { CallSite, Slot } from '../../source/behaviour';
import type { Version } from '../versions';
import type { Fault, SymbolEffect, Use } from './effect';

const names = (list: string[]): string => listOf(list.map(code));
const hasName = ({ passed, variadic }: Slot): boolean => !variadic && (passed === 'either' || passed === 'name');
const takesName = (slots: Slot[], keyword: string): boolean =>
  slots.some((slot) => (slot.variadic ? slot.passed === 'name' : hasName(slot) && slot.name === keyword));

export const byPosition = (slots: Slot[]): Slot[] => slots.filter(({ passed }) => passed !== 'name');

/** What is wrong with a call, as far as its arguments are spelt out. It follows the function's name. */
function misfitOf(slots: Slot[], { arguments: given, keywords }: CallSite): string | undefined {
  const unknown = (keywords ?? []).filter((keyword) => !takesName(slots, keyword));
  if (unknown.length > 0)
    return `no longer takes ${names(unknown)}, but this call still passes ${unknown.length > 1 ? 'them' : 'it'}`;
  if (!given) return undefined;
  const places = byPosition(slots);
  if (given.length > places.length && !places.some(({ variadic }) => variadic))
    return `now takes at most ${count(places.length, 'argument')} by position, but this call still passes ${given.length}`;
  if (!keywords) return undefined;
  const filled = places.slice(0, given.length);
  const twice = filled.filter((slot) => hasName(slot) && keywords.includes(slot.name)).map(({ name }) => name);
  if (twice.length > 0) return `now takes ${names(twice)} in another place, so this call passes it twice`;
  const lacking = slots.filter((slot) => !slot.optional && !filled.includes(slot) && !keywords.includes(slot.name));
  return lacking.length > 0
    ? `now needs ${names(lacking.map(({ name }) => name))}, but this call does not pass ${lacking.length > 1 ? 'them' : 'it'}`
    : undefined;
}

/** Adds what a change does to calls by name to what it does to calls by position. */
export function withKeywords(
  positional: SymbolEffect | undefined,
  old: Slot[],
  current: Slot[],
  { file, symbol }: Version,
): SymbolEffect | undefined {
  const lost = old.filter((slot) => hasName(slot) && !takesName(current, slot.name)).map(({ name }) => name);
  const was = (slot: Slot): Slot | undefined => old.find(({ name }) => name === slot.name);
  const needed = current.filter((slot) => slot.passed === 'name' && !slot.optional && (was(slot)?.optional ?? true));
  const takesAny = (slots: Slot[]): boolean => takesName(slots, '');
  const isClosed = takesAny(old) && !takesAny(current);
  if (![...old, ...current].some(({ passed }) => passed)) return positional;
  if (!positional && lost.length + needed.length === 0 && !isClosed) return undefined;

  const faultIn = (use: Use): Fault | undefined => {
    const problem = use.call && !misfitOf(old, use.call) ? misfitOf(current, use.call) : undefined;
    return problem ? { problem, fix: `Update the call to match ${code(symbol)} in ${code(file)}.` } : undefined;
  };
  const stillNamed = byPosition(old).filter(({ name }) =>
    current.some((slot) => slot.name === name && slot.passed === 'name'),
  );
  const renamed = lost.length === 1 && old.length === current.length && current.find((slot) => !was(slot));
  const details = [
    stillNamed.length > 0 && `takes ${names(stillNamed.map(({ name }) => name))} only by name`,
    positional?.detail,
    renamed && `calls its parameter ${code(renamed.name)}, not ${names(lost)}`,
    lost.length > 0 &&
      `no longer takes ${names(lost)}${current.some(({ name }) => lost.includes(name)) ? ' by name' : ''}`,
    needed.length > 0 && `now needs ${names(needed.map(({ name }) => name))}`,
  ];
  return {
    kind: 'parameters',
    detail: details.find((detail) => typeof detail === 'string') ?? 'no longer takes other keywords',
    exposes: (use) => faultIn(use) !== undefined || (positional?.exposes(use) ?? false),
    faultIn: (use) => faultIn(use) ?? positional?.faultIn?.(use),
  };
}
