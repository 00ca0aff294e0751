import type { Diff, SymbolChange } from '../../change/model';
import { distinct } from '../../collections';
import type { Graph } from '../../graph/graph';
import type { Change, Report } from '../../report/report';
import type { Origin, Trace } from '../callers';
import type { ImpactSettings } from '../settings';
import { findClosestTests } from './closest/closest';
import { type TestEdits, findTestEdits } from './edited';
import { otherSubjects, subjectsOfChange } from './origins';
import { selectTests } from './select';

/** A change with its callers. One to a test's helper has none. */
export interface TracedChange extends Trace {
  change: SymbolChange;
  origin: Origin;
  /** The graph that declares the origin: the base's for a removed symbol. */
  home: Graph;
}

export type TestImpact = Pick<Report, 'affectedTests' | 'closestTests' | 'testPaths' | 'runAllTests' | 'testCount'> &
  TestEdits;

export type TestsOfChange = Pick<Change, 'tests' | 'closestTests' | 'testEvidence'>;

/** The tests of each change, and of all together. */
export function findTests(
  diff: Diff,
  traced: TracedChange[],
  { commitsTo, locks = [] }: ImpactSettings,
): { ofChanges: TestsOfChange[]; overall: TestImpact } {
  const { codebase } = diff.head;
  const { runners } = diff.head;
  const { scopeOf, titlesIn } = runners;
  const origins = traced.map(({ change, origin, home }) => ({
    subjects: subjectsOfChange(diff, change, origin.users),
    runs: home.declarationOf(origin)?.kind !== 'type',
  }));
  const explained = new Set(locks.flatMap((lock) => lock.explains));
  const unexplained = diff.paths.filter((file) => !explained.has(file));
  const setups = unexplained.filter((file) => scopeOf(file) !== undefined).map((file) => ({ file }));
  const others = diff.paths.length > 0 ? otherSubjects(diff) : [];
  if (diff.paths.length > 0)
    origins.push({
      subjects: [...others, ...setups, ...locks.flatMap(({ subjects }) => subjects)],
      runs: true,
    });
  const selection = selectTests(diff, origins);

  const allTests = codebase.tests();
  const runAllTests =
    allTests.length === 0
      ? []
      : unexplained.flatMap((file) => {
          const reason = runners.untraceableReason(file, diff.base.codebase.tree);
          return reason === undefined
            ? []
            : { file, reason: locks.find(({ path }) => path === file)?.untraceable ?? reason };
        });
  const { setup } = selection;
  if (setup && runAllTests.length === 0)
    runAllTests.push({
      file: setup.file,
      reason: `a set-up file for tests ${setup.traced ? 'runs' : 'loads'} the changed code`,
    });
  const reached = distinct(selection.byOrigin.flat()).sort();
  const changes = traced.map(({ change }) => change);
  // A file of the product may hold tests, and they count as edited only if they are.
  const retested = new Set(others.flatMap(({ file, asTest }) => (asTest ? file : [])));
  const closest = findClosestTests(diff, changes, { stepsFrom: selection.stepsFrom, commitsTo, titlesIn });
  return {
    ofChanges: traced.map((_, index) => ({
      tests: selection.byOrigin[index] ?? [],
      ...(closest.ofChanges[index] ?? { closestTests: [], testEvidence: 'none' }),
    })),
    overall: {
      affectedTests: runAllTests.length > 0 ? allTests : reached,
      closestTests: closest.overall,
      ...findTestEdits(diff, retested),
      testPaths: reached.map((file) => ({ file, path: selection.pathTo(file) })),
      runAllTests,
      testCount: allTests.length,
    },
  };
}
