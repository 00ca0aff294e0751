import { type Diff, type SymbolChange, subjectOf } from '../change/diff';
import { sortBy } from '../collections';
import { type SymbolId, idOf } from '../graph/symbol-id';
import type { Change, Report } from '../report/report';
import { type Origin, traceCallers } from './callers';
import { findLeftoverUsers, findStrandedUsers } from './leftover-users';
import { type ReachSettings, reachDescriber } from './reach';
import { type TestImpact, type TracedChange, findTests } from './tests/tests';

export type Impact = Pick<Report, 'changes'> & TestImpact;

export const NO_IMPACT: Impact = {
  changes: [],
  affectedTests: [],
  closestTests: [],
  editedTests: [],
  testPaths: [],
  runAllTests: [],
  testCount: 0,
};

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
  const traced = diff.changes.map((change): TracedChange => {
    const [origin, home] = [originOf(diff, change), change.after ? head : base];
    const steps = home.isReported(origin.file) ? traceCallers(head, origin, settings.depth) : [];
    return { change, origin, home, steps };
  });
  const { ofChanges, overall } = findTests(diff, traced, settings.commitsTo);
  const describe = reachDescriber(head, { ...settings, isChanged });
  const changes = traced.flatMap(({ change: { kind, before, after }, ...rest }, index): Change | [] => {
    if (!rest.home.isReported(rest.origin.file)) return [];
    const { tests = [], closestTests = [] } = ofChanges[index] ?? {};
    const { file, line, symbol, ...reach } = describe({ ...rest, change: kind, tests, closestTests });
    return {
      file,
      line,
      symbol,
      change: kind,
      ...(before && after && before.file !== after.file ? { movedFrom: before.file } : {}),
      ...reach,
    };
  });
  return {
    changes: sortBy(
      changes,
      ({ risk }) => -risk.score,
      ({ file }) => file,
      ({ line }) => line,
      ({ symbol }) => symbol,
    ),
    ...overall,
  };
}

function originOf(diff: Diff, change: SymbolChange): Origin {
  const { before, after } = change;
  if (!after) return { ...subjectOf(change), users: findLeftoverUsers(diff, subjectOf(change)) };
  const stranded = before ? findStrandedUsers(diff, before) : [];
  return stranded.length > 0 ? { ...after, users: [...diff.head.usersOf(after), ...stranded] } : after;
}
