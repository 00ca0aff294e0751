import { distinct, distinctBy, groupBy } from '../collections';
import { code, listOf } from './phrases';
import type { Caller, Change, Effect, EffectKind } from './report';

/** Whether a caller is known to reach the change. Any other only may. */
export const isCertain = ({ probable, through }: Pick<Caller, 'probable' | 'through'>): boolean =>
  !probable && (through?.implementations ?? 1) === 1;

/** What an exposed caller does, said of one and of several. */
const HABITS: Record<EffectKind, [one: string, several: string]> = {
  access: ['uses it the old way', 'use it the old way'],
  parameters: ['passes the old arguments', 'pass the old arguments'],
  async: ['doesn’t await it', 'don’t await it'],
  'empty-result': ['doesn’t check', 'don’t check'],
  members: ['still reads it', 'still read it'],
  throws: ['doesn’t catch it', 'don’t catch it'],
  default: ['relies on it', 'rely on it'],
  value: ['uses it', 'use it'],
};

export const habitOf = (kind: EffectKind): string => HABITS[kind][0];

/** "2 of 9 callers don’t check". */
export function describeExposure({ kind, exposed: { length } }: Effect, callers: Change['callers']): string {
  const direct = callers.filter((caller) => caller.depth === 1 && !caller.inDiff && isCertain(caller)).length;
  const subject = direct > length ? `${length} of ${direct} callers` : length === 1 ? '1 caller' : `${length} callers`;
  return `${subject} ${HABITS[kind][length === 1 ? 0 : 1]}`;
}

/** Each exposed caller once, with the gravest effect that it notices. */
export function exposedCallers(
  changes: Pick<Change, 'effects'>[],
): (Effect['exposed'][number] & { kind: EffectKind })[] {
  return distinctBy(
    changes.flatMap(({ effects }) =>
      effects.flatMap(({ kind, exposed }) => exposed.map((each) => ({ ...each, kind }))),
    ),
    ({ file, symbol }) => `${file}#${symbol}`,
  );
}

/** "out through public `update` and route `GET /cart`". */
export function describeLandings({ landsAt = [] }: Effect): string {
  const groups = [...groupBy(landsAt, ({ kind }) => kind)].map(([kind, group]) => {
    const names = distinct(
      group.map((each) => code(kind === 'export' && each.symbol !== 'default' ? each.symbol : each.name)),
    );
    return `${LANDINGS[kind]}${kind !== 'export' && names.length > 1 ? 's' : ''} ${listOf(names)}`;
  });
  return groups.length > 0 ? `out through ${groups.join(', and ')}` : '';
}

const LANDINGS = { export: 'public', route: 'route', page: 'page', bin: 'command' };

/** The detail of a `value` effect that can say no more. */
export const ANOTHER_VALUE = 'has another value';
