import type { Diff } from '../../change/model';
import { distinct, memoize } from '../../collections';
import type { Subject } from '../../graph/reach';
import { explore } from './explore';

/** One change, or a group of them. If it never `runs`, as a type does not, no set-up file carries it to a test. */
export interface TestOrigin {
  subjects: Subject[];
  runs: boolean;
}

export interface TestSelection {
  /** For each origin, the tests that reach it. */
  byOrigin: string[][];
  /** The tests that reach an origin by themselves, with no set-up file, and in how few uses. */
  stepsFrom: (origin: number) => Map<string, number>;
  pathTo(test: string): string[];
  /** A file that the runner loads for every test, and that reaches an origin. Untraced, it is only known to load it. */
  setup?: { file: string; traced: boolean };
}

/** To trace a set-up file is costly. Where this share of its many tests is selected anyway, the rest are too. */
const NEARLY_ALL = 0.9;
const WORTH_SPARING = 100;

/** Finds the tests that reach each origin, at any depth. */
export function selectTests(diff: Diff, origins: TestOrigin[]): TestSelection {
  const graph = diff.head;
  const { scopeOf } = graph.runners;
  const tests = origins.length > 0 ? graph.codebase.tests() : [];
  if (tests.length === 0) return { byOrigin: origins.map(() => []), stepsFrom: () => new Map(), pathTo: () => [] };
  const testSet = new Set(tests);
  const isTest = (file: string): boolean => testSet.has(file);
  const starts = origins.map(({ subjects }) => subjects);
  const { nodes, firstReach, reachedBy, steps } = explore(diff, starts, testSet);

  const setups = new Set<string>();
  const selected = new Set(reachedBy.flat());
  const untraced = new Set<string>();
  const near = new Set(nodes.map(({ subject }) => subject.file));
  const traceOf = memoize((setup: string) => graph.runners.traceSetup(setup, near));
  const byOrigin = origins.map(({ subjects, runs }, origin) => {
    const reached = reachedBy[origin] ?? [];
    const own = reached.filter(isTest);
    const loaded = reached.filter((file) => {
      const scope = runs ? scopeOf(file) : undefined;
      if (scope === undefined) return false;
      const isSpared =
        scope.length >= WORTH_SPARING && scope.filter((test) => selected.has(test)).length >= NEARLY_ALL * scope.length;
      const isRun = !isSpared && traceOf(file).runsAny(subjects);
      if (isRun) setups.add(file);
      if (isSpared) untraced.add(file);
      return isRun || isSpared;
    });
    return distinct([...own, ...loaded.flatMap((file) => scopeOf(file) ?? [])]).sort();
  });
  const pathTo = (test: string): string[] => {
    const end = firstReach.has(test) ? test : [...setups, ...untraced].find((file) => scopeOf(file)?.includes(test));
    const path: string[] = [];
    for (let node = firstReach.get(end ?? test); node; node = node.parent) {
      const { file, symbol } = node.subject;
      if (file !== test) path.push(symbol === undefined ? file : `${file}#${symbol}`);
    }
    return path;
  };
  const stepsFrom = (origin: number): Map<string, number> => {
    const own = (reachedBy[origin] ?? []).filter(isTest);
    return new Map(own.map((test) => [test, Math.max(steps[origin]?.get(test) ?? Infinity, 1)]));
  };
  const file = [...setups].find((each) => scopeOf(each)?.length === tests.length);
  return {
    byOrigin,
    stepsFrom,
    pathTo,
    setup: file === undefined ? undefined : { file, traced: traceOf(file).complete },
  };
}
