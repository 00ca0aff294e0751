// Which commits touched each line of a file, found by following the lines back through its edits.
import { append } from '../collections';
import type { FileEdit, Hunk } from '../git/mainline-edits';

export interface Touch {
  commit: FileEdit['commit'];
  /** How many edits came after it. */
  age: number;
  /** It wrote the line anew. */
  isBirth: boolean;
}

/** A pairing of larger hunks would take quadratic time, and they are rewrites anyway. */
const MOST_PAIRS = 2500;
const COMMENT = /^\s*(?:$|\/\/|\/?\*|#(?!\[))/;

const codeIn = (lines: string[]): string =>
  lines
    .filter((line) => !COMMENT.test(line))
    .join('')
    .replaceAll(/[\s;]/g, '')
    .replaceAll(/,(?=[)\]}]|$)/g, '')
    .replaceAll('"', "'");

/** By today's line. What was removed after a line stands half a line further on. */
export function touchesOf(edits: FileEdit[], length: number): Map<number, Touch[]> {
  const touches = new Map<number, Touch[]>();
  let places = Array.from({ length }, (_, index) => index + 1);
  for (const [age, { commit, hunks }] of edits.entries()) {
    const older: number[] = [];
    let next = 0;
    for (const hunk of hunks) {
      while (next < hunk.after) older.push(places[next++] ?? 0);
      const own = places.slice(next, (next += hunk.added.length));
      const formers = pairLines(hunk);
      const gap = Math.floor(own[0] ?? older.at(-1) ?? 0) + 0.5;
      // A new layout or comment changes nothing, though the lines are followed through it.
      const isLayout = codeIn(hunk.removed) === codeIn(hunk.added);
      const heirs = new Map(formers.map((former, index) => [former, own[index]]));
      for (const [index, place] of isLayout ? [] : own.entries()) {
        const former = hunk.removed[formers[index] ?? -1];
        if (codeIn([former ?? '']) !== codeIn([hunk.added[index] ?? '']))
          append(touches, place, { commit, age, isBirth: former === undefined });
      }
      if (!isLayout && own.length === 0) append(touches, gap, { commit, age, isBirth: false });
      for (const index of hunk.removed.keys()) older.push(heirs.get(index) ?? gap);
    }
    places = older.concat(places.slice(next));
  }
  return touches;
}

/** For each added line, the removed one that it continues, or -1. */
function pairLines({ removed, added }: Hunk): number[] {
  if (removed.length === added.length || removed.length * added.length > MOST_PAIRS)
    return added.map((_, index) => (removed.length === added.length ? index : -1));
  const wordsIn = (line: string): Set<string> => new Set(line.match(/\w+/g));
  const old = removed.map(wordsIn);
  let from = 0;
  return added.map(wordsIn).map((words) => {
    const shared = (other: Set<string>): number => [...words].filter((word) => other.has(word)).length;
    const former = old.findIndex(
      (each, index) => index >= from && words.size > 0 && 2 * shared(each) > Math.min(words.size, each.size),
    );
    if (former >= 0) from = former + 1;
    return former;
  });
}
