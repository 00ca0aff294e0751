import { append, distinct, memoize } from '../../../collections';
import { nameOf } from '../../../git/paths';
import type { Codebase } from '../../../source/codebase';
import { termsOf, termsOfPath } from './words';

/** The test files that have a word or term. */
export type Lookup = (word: string) => string[];

/** The test files of a tree, by what they are called and what they say. */
export interface Suite {
  inName: Lookup;
  inPath: Lookup;
  inTitles: Lookup;
  inText: Lookup;
  /** Of what this many of N tests share: log((N + 1) / count) / log(N + 1). It is 1 for one test and near 0 for all. */
  rarity(count: number): number;
  /** The cosine between the terms of a file's path and of each test's, with each term weighed by its rarity. */
  pathLikeness(file: string): Map<string, number>;
}

export function indexSuite(codebase: Codebase, titlesIn: (text: string) => string[]): Suite {
  const tests = codebase.tests();
  const index = (termsOfTest: (test: string) => string[]): Lookup => {
    const holders = new Map<string, string[]>();
    for (const test of tests) for (const term of distinct(termsOfTest(test))) append(holders, term, test);
    return (term) => holders.get(term) ?? [];
  };
  const pathTerms = memoize(termsOfPath);
  const inPath = index(pathTerms);
  const rarity = (count: number): number => 1 - Math.log(Math.max(count, 1)) / Math.log(tests.length + 1);
  const weightOf = memoize((term: string) => rarity(inPath(term).length) ** 2);
  const lengthOf = (terms: string[]): number => Math.sqrt(terms.reduce((sum, term) => sum + weightOf(term), 0));
  const lengthOfTest = memoize((test: string) => lengthOf(pathTerms(test)));
  return {
    inName: index((test) => termsOfPath(nameOf(test))),
    inPath,
    inTitles: index((test) => termsOf(titlesIn(codebase.textOf(test)).join('\n'))),
    inText: (word) => codebase.testsMentioning(word),
    rarity,
    pathLikeness(file) {
      const likeness = new Map<string, number>();
      // A folder that no test is in, such as the root of the source, makes none less alike.
      const own = termsOfPath(nameOf(file));
      const terms = pathTerms(file).filter((term) => own.includes(term) || inPath(term).length > 0);
      const length = lengthOf(terms);
      for (const term of terms)
        for (const test of inPath(term))
          likeness.set(test, (likeness.get(test) ?? 0) + weightOf(term) / (length * lengthOfTest(test)));
      return likeness;
    },
  };
}
