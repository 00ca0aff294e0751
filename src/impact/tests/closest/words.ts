// The words by which a change and a test can be seen to be about the same thing.
import { distinct, sortBy } from '../../../collections';

const WORD = /[A-Za-z_$][\w$]{2,}/g;
const TERM = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
const LINES_AROUND = 3;
const MOST_EDITED = 32;
const MOST_AROUND = 16;

export interface EditedWords {
  /** In the lines that were added or removed. */
  edited: string[];
  /** In the lines next to those. */
  around: string[];
}

/** `find`, `user` and `id` for `findUserIDs` or `find-users/id`: in lower case, and without a plural's `s`. */
export function termsOf(text: string): string[] {
  return distinct(text.match(TERM) ?? []).map((term) =>
    (term.length > 2 && term.endsWith('s') ? term.slice(0, -1) : term).toLowerCase(),
  );
}

export const termsOfPath = (path: string): string[] => distinct(termsOf(path.replace(/\.\w+$/, '')));

/** A line that only moves brings no new word, so lines are compared as sets. */
export function editedWords(before: string, after: string): EditedWords {
  const [then, now] = [linesOf(before), linesOf(after)];
  const [wasThere, isThere] = [new Set(then), new Set(now)];
  const added = now.flatMap((line, at) => (wasThere.has(line) ? [] : at));
  const around = distinct(added.flatMap((at) => now.slice(Math.max(at - LINES_AROUND, 0), at + LINES_AROUND + 1)));
  return {
    edited: wordsOf([...then.filter((line) => !isThere.has(line)), ...now.filter((line) => !wasThere.has(line))]),
    around: wordsOf(around),
  };
}

/** Each word costs a search of the tests, and the longest are the likeliest to be rare. */
export function wordsWorthSearching(all: EditedWords[]): Set<string> {
  const longest = (words: string[], most: number): string[] =>
    sortBy(distinct(words), ({ length }) => -length).slice(0, most);
  const edited = new Set(all.flatMap((each) => each.edited));
  const around = all.flatMap((each) => each.around).filter((word) => !edited.has(word));
  return new Set([...longest([...edited], MOST_EDITED), ...longest(around, MOST_AROUND)]);
}

const linesOf = (text: string): string[] => text.split('\n').map((line) => line.trim());
const wordsOf = (lines: string[]): string[] => distinct(lines.join('\n').match(WORD) ?? []);
