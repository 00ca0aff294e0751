import type { Uses } from './parsed-file';

export const noUses = <Own extends Uses = Uses>(): Own =>
  ({
    references: [],
    members: new Map(),
    strings: new Map(),
    imports: [],
    switches: [],
    computedImports: [],
    environment: [],
    dispatchers: new Set(),
    computedCalls: [],
  }) as Uses as Own;

/** Most searches find nothing or one part, and then share it. So no one may add to what is joined. */
const NONE = noUses();
const LISTS = ['references', 'imports', 'switches', 'computedImports', 'computedCalls', 'environment'] as const;

export const isEmpty = (uses: Uses): boolean =>
  uses.members.size + uses.strings.size + uses.dispatchers.size === 0 && LISTS.every((list) => uses[list].length === 0);

const fitted = <Value>(list: Value[], none: Value[]): Value[] => (list.length === 0 ? none : list.slice());

/** The same uses in less memory, for those that are kept: what is empty is shared, and no list has room to spare. */
export function compactUses(uses: Uses): Uses {
  if (isEmpty(uses)) return NONE;
  for (const [name, list] of uses.members) uses.members.set(name, list.slice());
  return {
    references: fitted(uses.references, NONE.references),
    members: uses.members.size === 0 ? NONE.members : uses.members,
    strings: uses.strings.size === 0 ? NONE.strings : uses.strings,
    imports: fitted(uses.imports, NONE.imports),
    switches: fitted(uses.switches, NONE.switches),
    computedImports: fitted(uses.computedImports, NONE.computedImports),
    environment: fitted(uses.environment, NONE.environment),
    dispatchers: uses.dispatchers.size === 0 ? NONE.dispatchers : uses.dispatchers,
    computedCalls: fitted(uses.computedCalls, NONE.computedCalls),
  };
}

export function joinUses<Own extends Uses>(all: Own[]): Own {
  const parts = all.filter((part) => part !== NONE && !isEmpty(part));
  if (parts.length < 2) return parts[0] ?? (NONE as Own);
  const whole = noUses<Own>();
  for (const part of parts) {
    for (const list of LISTS) for (const value of part[list]) (whole[list] as unknown[]).push(value);
    addAll(part.members, whole.members);
    addAll(part.strings, whole.strings);
    for (const name of part.dispatchers) whole.dispatchers.add(name);
  }
  return whole;
}

function addAll<Value>(from: Map<string, Value[]>, to: Map<string, Value[]>): void {
  for (const [name, values] of from) {
    const known = to.get(name);
    if (known) for (const value of values) known.push(value);
    else to.set(name, values.slice());
  }
}
