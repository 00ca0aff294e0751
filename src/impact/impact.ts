import { type Diff, type SymbolChange, subjectOf } from '../change/diff';
import { distinct, sortBy } from '../collections';
import { type SymbolId, idOf } from '../graph/symbol-id';
import type { Change, Report } from '../report/report';
import { type Origin, traceCallers } from './callers';
import { findLeftoverUsers, findStrandedUsers } from './leftover-users';
import { type ReachSettings, reachDescriber } from './reach';
import { otherSubjects, subjectsOfChange } from './tests/origins';
import { setupFinder, untraceableReason } from './tests/runner';
import { selectTests } from './tests/select';

export type Impact = Pick<Report, 'changes' | 'affectedTests' | 'testPaths' | 'runAllTests' | 'testCount'>;

/** What the changes can break: their callers, the tests that reach them, and their risk. */
export function findImpact(diff: Diff, settings: Omit<ReachSettings, 'isChanged'>): Impact {
  const { base, head } = diff;
  const changedIds = new Set(diff.changes.flatMap(({ after }) => (after ? idOf(after) : [])));
  const wholeIds = new Set(
    diff.changes.flatMap(({ kind, after }) => (after && (kind === 'added' || kind === 'moved') ? idOf(after) : [])),
  );
  const isChanged = (id: SymbolId): boolean =>
    changedIds.has(idOf(id)) ||
    wholeIds.has(idOf({ file: id.file, symbol: head.declarationOf(id)?.member?.holder ?? '' }));
  const traced = diff.changes.map((change) => ({
    change,
    origin: originOf(diff, change),
    home: change.after ? head : base,
  }));

  const scopeOf = setupFinder(head.codebase);
  const origins = traced.map(({ change, origin, home }) => ({
    subjects: subjectsOfChange(diff, change, origin),
    runs: home.declarationOf(origin)?.kind !== 'type',
  }));
  const setups = diff.paths.filter((file) => scopeOf(file) !== undefined).map((file) => ({ file }));
  if (diff.paths.length > 0) origins.push({ subjects: [...otherSubjects(diff), ...setups], runs: true });
  const selection = selectTests(head, origins, scopeOf);
  const reported = traced
    .map((each, index) => ({ ...each, tests: selection.byOrigin[index] ?? [] }))
    .filter(({ home, origin }) => home.isReported(origin.file));
  const steps = traceCallers(
    head,
    reported.map(({ origin }) => origin),
    settings.depth,
  );
  const describe = reachDescriber(head, { ...settings, isChanged });
  const changes = reported.map(({ change: { kind, before, after }, ...rest }, index): Change => {
    const { file, line, symbol, ...reach } = describe({ ...rest, change: kind, steps: steps[index] ?? [] });
    return {
      file,
      line,
      symbol,
      change: kind,
      ...(before && after && before.file !== after.file ? { movedFrom: before.file } : {}),
      ...reach,
    };
  });

  const allTests = head.codebase.tests();
  const runAllTests =
    allTests.length === 0
      ? []
      : diff.paths.flatMap((file) => {
          const reason = untraceableReason(diff, file, scopeOf);
          return reason === undefined ? [] : { file, reason };
        });
  if (selection.setupFile !== undefined && runAllTests.length === 0)
    runAllTests.push({ file: selection.setupFile, reason: 'a set-up file for tests runs the changed code' });
  const reached = distinct(selection.byOrigin.flat()).sort();
  return {
    changes: sortBy(
      changes,
      ({ risk }) => -risk.score,
      ({ file }) => file,
      ({ line }) => line,
      ({ symbol }) => symbol,
    ),
    affectedTests: runAllTests.length > 0 ? allTests : reached,
    testPaths: reached.map((file) => ({ file, path: selection.pathTo(file) })),
    runAllTests,
    testCount: allTests.length,
  };
}

function originOf(diff: Diff, change: SymbolChange): Origin {
  const { before, after } = change;
  if (!after) return { ...subjectOf(change), users: findLeftoverUsers(diff, subjectOf(change)) };
  const stranded = before ? findStrandedUsers(diff, before) : [];
  return stranded.length > 0 ? { ...after, users: [...diff.head.usersOf(after), ...stranded] } : after;
}
