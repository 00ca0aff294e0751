/** Stands for a result of `undefined`, so that one look at a table tells whether a key is known. */
const NOTHING = Symbol();

/** Remembers a function's result for each key. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  // Each parsed file has a dozen of these, and most are never called.
  let results: Map<Key, Value | typeof NOTHING> | undefined;
  return (key) => {
    results ??= new Map();
    const known = results.get(key);
    if (known !== undefined) return (known === NOTHING ? undefined : known) as Value;
    const value = compute(key);
    results.set(key, value === undefined ? NOTHING : value);
    return value;
  };
}

/** The same for objects, which it does not keep alive. */
export function memoizeWeakly<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Value;
    const value = compute(key);
    results.set(key, value);
    return value;
  };
}

/** Computes a value on first use. */
export function lazy<Value>(compute: () => Value): () => Value {
  let result: { value: Value } | undefined;
  return () => (result ??= { value: compute() }).value;
}

export function append<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

export function groupBy<Key, Value>(values: Iterable<Value>, keyOf: (value: Value) => Key): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const value of values) append(groups, keyOf(value), value);
  return groups;
}

export function distinct<Value>(values: Iterable<Value>): Value[] {
  return [...new Set(values)];
}

/** Keeps the first value for each key. */
export function distinctBy<Value>(values: Iterable<Value>, keyOf: (value: Value) => unknown): Value[] {
  const firsts = new Map<unknown, Value>();
  for (const value of values) {
    const key = keyOf(value);
    if (!firsts.has(key)) firsts.set(key, value);
  }
  return [...firsts.values()];
}

/** A sorted copy. Text is ordered by code unit, not by locale, so that every machine agrees. */
export function sortBy<Value>(values: Iterable<Value>, ...keys: ((value: Value) => string | number)[]): Value[] {
  return [...values].sort((left, right) => {
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at] as (typeof keys)[number];
      const a = key(left);
      const b = key(right);
      if (a !== b) return a < b ? -1 : 1;
    }
    return 0;
  });
}

/** How many of some ascending numbers are less than `limit`. */
export function countBelow(ascending: number[], limit: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ascending[middle] as number) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
