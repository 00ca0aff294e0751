// Defaults and constants. Only values that are written out are compared: a new name may stand for the old value.
import { ANOTHER_VALUE } from '../../report/exposure';
import { code, listOf } from '../../report/phrases';
import type { Argument, Literal, Slot } from '../../source/behaviour';
import type { EffectFinder } from './effect';

const LONGEST_SHOWN = 32;
const MOST_ITEMS = 2000;

export const valueEffect: EffectFinder = ({ then, now }) => {
  if (!then.value || !now.value || then.value.key === now.value.key) return undefined;
  const detail = shift(then.value, now.value) ?? changedItems(then.value, now.value);
  return { kind: 'value', detail: detail ? `value: ${detail}` : ANOTHER_VALUE, exposes: ({ isIndexed }) => !isIndexed };
};

export const defaultEffect: EffectFinder = ({ then, now }) => {
  const altered = (now.signature?.parameters ?? []).flatMap((slot, index) => {
    const old = then.signature?.parameters.find(({ name }, at) => (slot.passed ? name === slot.name : at === index));
    const omits = (passed?: Argument): boolean => !passed || passed.isAbsent;
    const pairs = [
      { was: old?.name === slot.name ? old : undefined, is: slot, index, omits },
      ...(slot.options ?? []).map((is) => ({
        was: old?.options?.find(({ name }) => name === is.name),
        is,
        index,
        omits: (passed?: Argument) => omits(passed) || passed?.options?.includes(is.name) === false,
      })),
    ];
    return pairs.flatMap(({ was, is, ...rest }) => {
      const [from, to] = [was?.default?.literal, is.default?.literal];
      return from && to && from.key !== to.key ? { ...rest, slot, detail: describeDefault(is, from, to) } : [];
    });
  });
  if (altered.length === 0) return undefined;
  return {
    kind: 'default',
    detail: listOf(
      altered.map(({ detail }) => detail),
      2,
    ),
    exposes: ({ call }) =>
      altered.some(({ index, omits, slot: { name, passed } }) => {
        if (!call?.arguments || (passed && (call.keywords?.includes(name) ?? true))) return false;
        return passed === 'name' || omits(call.arguments[index]);
      }),
  };
};

function describeDefault({ name }: Slot, from: Literal, to: Literal): string {
  const [subject, how] = [name ? code(name) : 'its options', shift(from, to) ?? changedItems(from, to)];
  return how ? `default of ${subject}: ${how}` : `has another default for ${subject}`;
}

const isShort = ({ written }: Literal): boolean => written.length <= LONGEST_SHOWN;

function shift(from: Literal, to: Literal): string | undefined {
  return isShort(from) && isShort(to) ? `${code(from.written)} → ${code(to.written)}` : undefined;
}

function changedItems({ items: from }: Literal, { items: to }: Literal): string | undefined {
  if (!from || !to || from.length + to.length > MOST_ITEMS) return undefined;
  const only = (these: Literal[], those: Literal[]): Literal[] => {
    const keys = new Set(those.map(({ key }) => key));
    return these.filter(({ key }) => !keys.has(key));
  };
  const [gained, lost] = [only(to, from), only(from, to)];
  const isIn = (items: Literal[], { written }: Literal): boolean => items.some((each) => each.written === written);
  const parts = Object.entries({
    gains: gained.filter((each) => !isIn(lost, each)),
    loses: lost.filter((each) => !isIn(gained, each)),
    changes: gained.filter((each) => isIn(lost, each)),
  }).filter(([, items]) => items.length > 0);
  if (!parts.every(([, items]) => items.every(isShort))) return undefined;
  return (
    parts.map(([verb, items]) => `${verb} ${listOf(items.map(({ written }) => code(written)))}`).join(', ') || undefined
  );
}
