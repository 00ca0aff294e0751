/** The runs of `length` items in a sequence. */
export function runsOf(items: readonly string[], length: number): Set<string> {
  const runs = new Set<string>();
  for (let start = 0; start === 0 || start + length <= items.length; start++)
    runs.add(items.slice(start, start + length).join(' '));
  return runs;
}

/** Dice's coefficient, 2·|A ∩ B| / (|A| + |B|): 1 for equal sets, 0 for disjoint ones. */
export function overlap(a: Set<string>, b: Set<string>): number {
  let shared = 0;
  for (const run of a) if (b.has(run)) shared++;
  return (2 * shared) / (a.size + b.size);
}

export const wordPairsOf = (text: string): Set<string> => runsOf(text.match(/[\w$]+/g) ?? [], 2);
