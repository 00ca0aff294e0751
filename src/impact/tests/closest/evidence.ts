// What ties each test file to some changes. Every measure runs from 0 to about 1.
import { distinct, memoize } from '../../../collections';
import type { Commit } from '../../../git/history';
import type { Graph } from '../../../graph/graph';
import type { Lookup, Suite } from './suite';
import { termsOf } from './words';

/** One change, or all those of a pull request. */
export interface Topic {
  files: string[];
  /** Of the changed symbols, as `Cart.add`. */
  names: string[];
  /** Of the edited lines and their neighbours. */
  words: string[];
  /** The tests that reach it, and in how few uses. */
  steps: Map<string, number>;
}

export interface Evidence {
  /** Σ 1 / (tests in the commit) over the commits that it shares with a file, as a root share of the file's commits with tests. */
  history: number;
  /** Σ rarity² of the words that its text holds. */
  words: number;
  /** ½ if it reaches the change, and ½ / steps more. */
  reach: number;
  /** How alike its path and a file's are. */
  path: number;
  /** Σ rarity² of the terms of the words and names that its titles hold. */
  titles: number;
  /** 1 if its titles hold every term of a symbol's own name. */
  symbolInTitle: number;
  /** Σ rarity of the terms of a symbol's name that its file name holds. */
  symbolInName: number;
  /** If it imports a file itself, the rarity of doing so. */
  imports: number;
  /** log(1 + its commits) / 3. */
  busy: number;
  /** 1 if the pull request edits it. */
  edited: number;
}

type Measure = Map<string, number>;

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
  const isTest = (file: string): boolean => graph.codebase.tree.has(file) && graph.codebase.roleOf(file) === 'test';
  const ofFile = memoize((file: string) => {
    const importers = distinct(graph.imports.importersOf(file).map(({ from }) => from)).filter(isTest);
    return {
      history: changedWith(commitsTo(file).map(({ files }) => files.filter(isTest))),
      path: suite.pathLikeness(file),
      imports: sum([[importers, suite.rarity(importers.length)]]),
    };
  });
  const ofName = memoize((name: string) => {
    const [first = [], ...rest] = termsOf(name.slice(name.lastIndexOf('.') + 1)).map(suite.inTitles);
    const others = rest.map((tests) => new Set(tests));
    return {
      inTitle: sum([[first.filter((test) => others.every((tests) => tests.has(test))), 1]]),
      inName: sum(distinct(termsOf(name)).map((term) => [suite.inName(term), suite.rarity(suite.inPath(term).length)])),
    };
  });
  /** Scaled so that the best test has at most 1, however much was edited. */
  const overlap = (words: string[], lookup: Lookup): Measure => {
    const sums = sum(words.map(lookup).map((tests) => [tests, suite.rarity(tests.length) ** 2]));
    const most = [...sums.values()].reduce((a, b) => Math.max(a, b), 1);
    return new Map([...sums].map(([test, value]) => [test, value / most]));
  };

  return ({ files, names, words, steps }) => {
    const [byFile, byName] = [files.map(ofFile), names.map(ofName)];
    const terms = termsOf([...words, ...names.map((name) => name.slice(name.lastIndexOf('.') + 1))].join(' '));
    const inText = overlap(words, suite.inText);
    const inTitles = overlap(
      distinct(terms).filter(({ length }) => length > 2),
      suite.inTitles,
    );
    return (test) => {
      const best = <Kind extends string>(measures: Record<Kind, Measure>[], kind: Kind): number =>
        measures.reduce((most, each) => Math.max(most, each[kind].get(test) ?? 0), 0);
      const count = steps.get(test);
      return {
        history: best(byFile, 'history'),
        words: inText.get(test) ?? 0,
        reach: count === undefined ? 0 : 0.5 + 0.5 / count,
        path: best(byFile, 'path'),
        titles: inTitles.get(test) ?? 0,
        symbolInTitle: best(byName, 'inTitle'),
        symbolInName: Math.min(best(byName, 'inName'), 1.5),
        imports: best(byFile, 'imports'),
        busy: Math.log1p(commitsTo(test).length) / 3,
        edited: Number(edited.has(test)),
      };
    };
  };
}

/** Gives each test the total of the groups that it is in. */
function sum(groups: [tests: string[], value: number][]): Measure {
  const totals: Measure = new Map();
  for (const [tests, value] of groups) for (const test of tests) totals.set(test, (totals.get(test) ?? 0) + value);
  return totals;
}

/** From the tests in each commit to a file. One more commit is assumed, so that a single one proves less than several. */
function changedWith(commits: string[][]): Measure {
  const withTests = commits.filter(({ length }) => length > 0);
  const shares = sum(withTests.map((tests) => [tests, 1 / tests.length / (withTests.length + 1)]));
  return new Map([...shares].map(([test, share]) => [test, Math.sqrt(share)]));
}
