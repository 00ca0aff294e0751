// What ties each test file to some changes. Every measure runs from 0 to about 1.
import { distinct, memoize } from '../../../collections';
import type { Commit } from '../../../git/history';
import type { Graph } from '../../../graph/graph';
import type { Lookup, Suite } from './suite';
import { type Tally, add, termSplitter, stemsOf, weightOfStress } from './words';

/** One change, or all those of a pull request. */
export interface Topic {
  /** With how many lines of each are edited. */
  files: Tally;
  /** Of the changed symbols, as `add` for `Cart.add`. */
  names: string[];
  /** Those names, and the words of the edited lines and their neighbours, with the stress on each. */
  words: Tally;
  /** The tests that reach it, and in how few uses. */
  steps: Tally;
}

export interface Evidence {
  /** The root of its share of a file's commits with tests. See `changedWith`. */
  history: number;
  /** How well its text matches the words. */
  words: number;
  /** ½ if it reaches the change, and ½ / steps more. */
  reach: number;
  /** How alike its path and a file's are. */
  path: number;
  /** How well its titles match the terms of the words. */
  titles: number;
  /** How well its path matches them. */
  termsInPath: number;
  /** 1 if its titles hold every term of a symbol's own name. */
  symbolInTitle: number;
  /** If it imports a file itself, the rarity of doing so. */
  imports: number;
  /** log(1 + Σ 1 / (tests in the commit) over its commits) / 2. */
  busy: number;
  /** 1 if the pull request edits it, and it reaches the change. */
  edited: number;
}

interface Sources {
  graph: Graph;
  suite: Suite;
  commitsTo: (file: string) => Commit[];
  edited: Set<string>;
}

/** Returns a function that gathers the evidence on a topic. Over several files or names, a test gets its best. */
export function evidenceFinder({
  graph,
  suite,
  commitsTo,
  edited,
}: Sources): (topic: Topic) => (test: string) => Evidence {
  const allTests = new Set(graph.codebase.tests());
  const isTest = (file: string): boolean => allTests.has(file);
  const testsIn = memoize(({ files }: Commit) => files.filter(isTest));
  const subjectOf = memoize(({ subject }: Commit) => stemsOf(subject));
  const termsIn = termSplitter();
  const pathLikeness = memoize((file: string) => suite.pathLikeness(file));
  const importersOf = memoize((file: string): Tally => {
    const importers = distinct(graph.imports.importersOf(file).map(({ from }) => from)).filter(isTest);
    return new Map(importers.map((test) => [test, suite.rarity(importers.length)]));
  });
  const titledAs = memoize((name: string) => {
    const [first, ...rest] = stemsOf(name).map(suite.inTitles);
    return [...(first?.keys() ?? [])].filter((test) => rest.every((tests) => tests.has(test)));
  });
  const busyOf = memoize(
    (test: string) => Math.log1p(commitsTo(test).reduce((sum, each) => sum + 1 / (testsIn(each).length || 1), 0)) / 2,
  );

  /**
   * A commit weighs 6 × (0.3 + likeness)² / (1 + later commits / 3) / (its other files), and its tests share that. The
   * likeness is Σ weight × rarity² of the terms in its subject. A weight of 1 goes to no test, so that little proves little.
   */
  const changedWith = (file: string, terms: Tally): Tally => {
    const shares: Tally = new Map();
    let total = 1;
    for (const [later, commit] of commitsTo(file)
      .filter((each) => testsIn(each).length > 0)
      .entries()) {
      const tests = testsIn(commit);
      const likeness = subjectOf(commit)
        .filter((term) => terms.has(term))
        .reduce(
          (sum, term) => sum + weightOfStress(terms.get(term) ?? 0) * suite.rarity(suite.inTitles(term).size) ** 2,
          0,
        );
      const weight = (6 * (0.3 + likeness) ** 2) / (1 + later / 3) / Math.max(commit.size - tests.length, 1);
      total += weight;
      for (const test of tests) add(shares, test, weight / tests.length);
    }
    return new Map([...shares].map(([test, share]) => [test, Math.sqrt(share / total)]));
  };

  return ({ files, names, words, steps }) => {
    const terms = termsIn(words);
    const history = bestOver(files, (file) => changedWith(file, terms));
    const path = bestOver(files, pathLikeness);
    const imports = bestOver(files, importersOf);
    const inText = overlap(words, suite.inText);
    const [inTitles, inPath] = [overlap(terms, suite.inTitles), overlap(terms, suite.inPath)];
    const titled = new Set(names.flatMap(titledAs));
    return (test) => {
      const count = steps.get(test);
      return {
        history: history.get(test) ?? 0,
        words: inText(test),
        reach: count === undefined ? 0 : 0.5 + 0.5 / count,
        path: path.get(test) ?? 0,
        titles: inTitles(test),
        termsInPath: inPath(test),
        symbolInTitle: Number(titled.has(test)),
        imports: imports.get(test) ?? 0,
        busy: busyOf(test),
        edited: Number(count !== undefined && edited.has(test)),
      };
    };
  };
}

/** Each test's best over the files. A file counts by the fourth root of its edited lines, as a share of the most edited's. */
function bestOver(files: Tally, measure: (file: string) => Tally): Tally {
  const most = largestOf(files, 0);
  const best: Tally = new Map();
  for (const [file, lines] of files) {
    const share = ((1 + lines) / (1 + most)) ** 0.25;
    for (const [test, value] of measure(file)) best.set(test, Math.max(share * value, best.get(test) ?? 0));
  }
  return best;
}

/** Σ weight × match, scaled so that the best test has 1 however much was edited, unless even that one has under ½. */
function overlap(words: Tally, lookup: Lookup): (test: string) => number {
  const sums: Tally = new Map();
  for (const [word, stress] of words)
    for (const [test, match] of lookup(word)) add(sums, test, weightOfStress(stress) * match);
  const most = largestOf(sums, 0.5);
  return (test) => (sums.get(test) ?? 0) / most;
}

const largestOf = (tally: Tally, least: number): number => [...tally.values()].reduce((a, b) => Math.max(a, b), least);
