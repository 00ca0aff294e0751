/** How often each value occurs, in order of first appearance. */
export function tally<Value>(values: Value[]): [Value, number][] {
  const totals = new Map<Value, number>();
  for (const value of values) totals.set(value, (totals.get(value) ?? 0) + 1);
  return [...totals];
}
