import type { Diff, SymbolChange } from '../model';
import { versionOf, versionsOf } from '../versions';
import { accessEffect } from './access';
import type { EffectFinder, SymbolEffect } from './effect';
import { byPosition, withKeywords } from './keywords';
import { membersEffect } from './members';
import { aritiesOf, compareParameters, parametersEffect } from './parameters';
import { asyncEffect, emptyResultEffect } from './results';
import { throwsEffect } from './throws';
import { defaultEffect, valueEffect } from './values';

/** Gravest first. */
const FINDERS: EffectFinder[] = [
  accessEffect,
  parametersEffect,
  asyncEffect,
  emptyResultEffect,
  membersEffect,
  throwsEffect,
  defaultEffect,
  valueEffect,
];

const known = new WeakMap<SymbolChange, SymbolEffect[]>();

/** What a caller can notice of a change, told from the two versions of its symbol. */
export function effectsOf(diff: Diff, change: SymbolChange): SymbolEffect[] {
  let effects = known.get(change);
  if (!effects) {
    const versions = versionsOf(diff, change);
    const found = versions ? FINDERS.map((find) => find(versions)) : [ofFirstConstructor(diff, change)];
    known.set(change, (effects = found.filter((effect) => effect !== undefined)));
  }
  return effects;
}

/** A class with no constructor, and none to inherit, took no arguments. */
function ofFirstConstructor(diff: Diff, { kind, after }: SymbolChange): SymbolEffect | undefined {
  const declaration = kind === 'added' && after ? diff.head.declarationOf(after) : undefined;
  if (!after || declaration?.kind !== 'constructor' || !declaration.member) return undefined;
  const holder = diff.atBase({ file: after.file, symbol: declaration.member.holder });
  const old = holder && diff.base.declarationOf(holder);
  const now = versionOf(diff.head, after);
  const is = now && aritiesOf(now);
  if (old?.kind !== 'class' || old.derived || !is) return undefined;
  const current = now.signature?.parameters ?? [];
  const positional = compareParameters({ was: [{ min: 0, max: 0 }], is, old: [], current: byPosition(current) }, now);
  return withKeywords(positional, [], current, now);
}
