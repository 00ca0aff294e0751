import { append, memoize } from '../../../collections';
import { nameOf } from '../../../git/paths';
import type { Codebase } from '../../../source/codebase';
import { type Tally, add, finderOf, splitWords, stemOfWord, stemsOfPath } from './words';

/** How well each test file that has a word or term matches it. */
export type Lookup = (word: string) => Tally;

/** How often each test file holds each word. */
type Holdings = Map<string, Tally>;

/** The test files of a tree, by what they are called and what they say. */
export interface Suite {
  /** rarity / the length of the path's terms, each weighed by its rarity. */
  inPath: Lookup;
  /** rarity² × frequency. */
  inTitles: Lookup;
  /** rarity² × frequency. */
  inText: Lookup;
  /** Of what this many of N tests share: log((N + 1) / count) / log(N + 1). It is 1 for one test and near 0 for all. */
  rarity(count: number): number;
  /** The cosine between the terms of a file's path and of each test's, with each term weighed by its rarity. */
  pathLikeness(file: string): Tally;
}

/** As in BM25, with k = 1.5 and b = 0.5: repeats count ever less, and a long file holds many words by chance. */
const frequency = (count: number, relativeLength: number): number =>
  (1.25 * count) / (count + 0.75 * (1 + relativeLength));

/** Of the tests' text, only the `searched` words are indexed. */
export function indexSuite(codebase: Codebase, titlesIn: (text: string) => string[], searched: string[]): Suite {
  const tests = codebase.tests();
  const rarity = (count: number): number => 1 - Math.log(Math.max(count, 1)) / Math.log(tests.length + 1);
  const lookupIn = (holdings: Holdings, sizeOf: (test: string) => number): Lookup => {
    const mean = tests.reduce((sum, test) => sum + sizeOf(test), 0) / tests.length;
    return memoize((word: string) => {
      const matches: Tally = new Map();
      const counts = holdings.get(word);
      const weight = rarity(counts?.size ?? 0) ** 2;
      counts?.forEach((count, test) => matches.set(test, weight * frequency(count, sizeOf(test) / mean)));
      return matches;
    });
  };

  const pathTerms = memoize(stemsOfPath);
  const byPath = new Map<string, string[]>();
  for (const test of tests) for (const term of pathTerms(test)) append(byPath, term, test);
  const rarityInPaths = memoize((term: string) => rarity(byPath.get(term)?.length ?? 0));
  const lengthOf = (terms: string[]): number => Math.hypot(...terms.map(rarityInPaths));
  const lengthOfTest = memoize((test: string) => lengthOf(pathTerms(test)));
  const inPath = memoize(
    (term: string): Tally => new Map(byPath.get(term)?.map((test) => [test, rarityInPaths(term) / lengthOfTest(test)])),
  );

  const titlesOf = memoize((test: string) => titlesIn(codebase.textOf(test)));
  const inTitles = countWords(tests, (test) => splitWords(titlesOf(test).join('\n')), stemOfWord);
  const find = finderOf(searched);
  const inText = countWords(tests, (test) => find(codebase.textOf(test)), String);

  return {
    inPath,
    inTitles: lookupIn(inTitles, (test) => titlesOf(test).length + 1),
    inText: lookupIn(inText, (test) => codebase.textOf(test).length),
    rarity,
    pathLikeness(file) {
      const likeness: Tally = new Map();
      // A folder that no test is in, such as the root of the source, makes none less alike.
      const own = stemsOfPath(nameOf(file));
      const terms = pathTerms(file).filter((term) => own.includes(term) || byPath.has(term));
      const length = lengthOf(terms);
      for (const term of terms)
        for (const [test, match] of inPath(term)) add(likeness, test, (match * rarityInPaths(term)) / length);
      return likeness;
    },
  };
}

/** Spellings with the same `keyOf` count as one word. */
function countWords(tests: string[], wordsOf: (test: string) => string[], keyOf: (word: string) => string): Holdings {
  const holdings: Holdings = new Map();
  const bySpelling: Holdings = new Map();
  for (const test of tests)
    wordsOf(test).forEach((word) => {
      let counts = bySpelling.get(word);
      if (!counts) {
        const key = keyOf(word);
        counts = holdings.get(key) ?? new Map<string, number>();
        holdings.set(key, counts);
        bySpelling.set(word, counts);
      }
      counts.set(test, (counts.get(test) ?? 0) + 1);
    });
  return holdings;
}
