// The words by which a change and a test can be seen to be about the same thing.
import { distinct, memoize, sortBy } from '../../../collections';

const WORD = /[A-Za-z_]\w{2,}/g;
const TERM = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
const LINES_AROUND = 3;
const MOST_SEARCHED = 48;
/** A word that an edit brings in or takes out says most about it, as does the name of what is edited. */
const STRESS = { name: 2, oneSide: 2, bothSides: 1, around: 0.5 };

/** A number for each word, term or test. */
export type Tally = Map<string, number>;

export function add(tally: Tally, key: string, value: number): void {
  tally.set(key, (tally.get(key) ?? 0) + value);
}

/** `find`, `User` and `ID` for `findUserID`. */
export const splitWords = (text: string): string[] => text.match(TERM) ?? [];

/** In lower case, and without a plural's `s`. */
export const stemOfWord = (part: string): string =>
  (part.length > 2 && part.endsWith('s') ? part.slice(0, -1) : part).toLowerCase();

export const stemsOf = (text: string): string[] => distinct(splitWords(text).map(stemOfWord));

export const stemsOfPath = (path: string): string[] => stemsOf(path.replace(/\.\w+$/, ''));

/** How many lines an edit adds or removes, and its stress on each word. A line that only moves counts for nothing. */
export function readEdit(before: string, after: string, name = ''): { lines: number; words: Tally } {
  const [then, now] = [linesOf(before), linesOf(after)];
  const [wasThere, isThere] = [new Set(then), new Set(now)];
  const [removed, added] = [then.filter((line) => !isThere.has(line)), now.filter((line) => !wasThere.has(line))];
  const around = now.flatMap((line, at) =>
    wasThere.has(line) ? [] : now.slice(Math.max(at - LINES_AROUND, 0), at + LINES_AROUND + 1),
  );
  const words: Tally = new Map();
  const [gone, come] = [wordsOf(removed), wordsOf(added)];
  for (const word of [...gone, ...come])
    words.set(word, gone.has(word) && come.has(word) ? STRESS.bothSides : STRESS.oneSide);
  for (const word of wordsOf(distinct(around))) if (!words.has(word)) words.set(word, STRESS.around);
  for (const word of wordsOf([name])) add(words, word, STRESS.name);
  return { lines: removed.length + added.length, words };
}

/** 2s / (s + 2), so that no word drowns the rest however many changes repeat it. */
export const weightOfStress = (stress: number): number => (2 * stress) / (stress + 2);

/** Each word slows the search of the tests, and the longest are the likeliest to be rare. */
export function wordsWorthSearching(words: Tally): string[] {
  return sortBy(words, ([word, stress]) => -weightOfStress(stress) * word.length)
    .map(([word]) => word)
    .slice(0, MOST_SEARCHED);
}

/** Returns a function that lists each whole occurrence of some words in a text. One pattern needs only one pass. */
export function finderOf(words: string[]): (text: string) => string[] {
  if (words.length === 0) return () => [];
  const pattern = new RegExp(`\\b(?:${words.join('|')})\\b`, 'g');
  return (text) => text.match(pattern) ?? [];
}

/** Returns a function that hands the stress on each word to its terms, other than those of one or two letters. */
export function termSplitter(): (words: Tally) => Tally {
  const split = memoize((word: string) => stemsOf(word).filter(({ length }) => length > 2));
  return (words) => {
    const terms: Tally = new Map();
    for (const [word, stress] of words) for (const term of split(word)) add(terms, term, stress);
    return terms;
  };
}

const linesOf = (text: string): string[] => text.split('\n').map((line) => line.trim());
const wordsOf = (lines: string[]): Set<string> => new Set(lines.join('\n').match(WORD));
