import type { Versions } from '../versions';
import type { EffectFinder } from './effect';

/** In words, if a getter became a method, or a method a getter. */
export function changeOfAccess({ then, now }: Versions): string | undefined {
  if (!then.access || !now.access || then.access === now.access) return undefined;
  return now.access === 'call' ? 'now a method, not a property' : 'now a property, not a method';
}

export const accessEffect: EffectFinder = (versions) => {
  const { then, now } = versions;
  const change = changeOfAccess(versions);
  if (!change) return undefined;
  const name = now.graph.declarationOf(now)?.member?.name ?? now.symbol;
  // A getter that gives a function is used just as a method is.
  const givesFunction = (then.access === 'read' ? then : now).result?.type?.signature !== undefined;
  return {
    kind: 'access',
    detail: `is ${change}`,
    exposes: (use) => !givesFunction && use.calls(name) === (then.access === 'call'),
  };
};
