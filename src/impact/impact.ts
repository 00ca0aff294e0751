import { findContracts } from '../change/contracts/contracts';
import { type Diff, type SymbolChange, subjectOf } from '../change/model';
import { distinct, sortBy } from '../collections';
import { type SymbolId, idOf } from '../graph/symbol-id';
import type { Change, Report } from '../report/report';
import { type Origin, traceCallers } from './callers';
import { changeDescriber } from './describe';
import { withRoots } from './followers';
import { findLeftoverUsers, findStrandedUsers } from './leftover-users';
import { findRoots } from './roots';
import type { ImpactSettings } from './settings';
import { type TestImpact, type TracedChange, findTests } from './tests/tests';

export type Impact = Pick<Report, 'changes' | 'contracts'> & TestImpact;

export const NO_IMPACT: Impact = {
  contracts: [],
  changes: [],
  affectedTests: [],
  closestTests: [],
  editedTests: [],
  editedBesideTests: [],
  deletedTests: [],
  testPaths: [],
  runAllTests: [],
  testCount: 0,
};

/** What the changes can break: their callers, the tests that reach them, and their risk. */
export function findImpact(diff: Diff, settings: ImpactSettings): Impact {
  const { base, head, mishaps } = diff;
  const traced = diff.changes.flatMap((change) => {
    const trace = (): TracedChange => {
      const [origin, home] = [originOf(diff, change), change.after ? head : base];
      const depth = home.isReported(origin.file) ? settings.depth : 0;
      return { change, origin, home, ...traceCallers(head, origin, depth) };
    };
    return mishaps.attempt(subjectOf(change), 'the callers', trace) ?? [];
  });
  const { ofChanges = [], overall = NO_IMPACT } =
    mishaps.attempt({ file: '.' }, 'which tests are affected', () => findTests(diff, traced, settings)) ?? {};
  const describe = changeDescriber(diff, settings, changedFinder(diff));
  const described = new Map<SymbolChange, Change>();
  for (const [index, each] of traced.entries()) {
    if (!each.home.isReported(each.origin.file)) continue;
    const tests = ofChanges[index] ?? { tests: head.codebase.tests(), closestTests: [], testEvidence: 'none' };
    const change = mishaps.attempt(each.origin, 'the effects', () => describe(each, tests));
    if (change) described.set(each.change, change);
  }
  const contracts = findContracts(diff);
  const grave = new Set(contracts.flatMap(({ contract, cause }) => (contract.breaking ? cause : [])));
  const relate = (): Change[] => withRoots(diff, described, findRoots(diff, traced), (change) => grave.has(change));
  const changes = (base !== head && mishaps.attempt({ file: '.' }, 'which changes follow others', relate)) || [
    ...described.values(),
  ];
  return {
    ...overall,
    contracts: contracts.map(({ contract }) => contract),
    changes: sortBy(
      changes,
      ({ risk }) => -risk.score,
      ({ follows }) => Number(follows !== undefined),
      ({ risk }) => -risk.likelihood,
      ({ file }) => file,
      ({ line }) => line,
      ({ symbol }) => symbol,
    ),
  };
}

/** What an internal error hid may reach any test. */
export function withMishaps({ head, mishaps }: Diff, impact: Impact): Impact {
  const tests = head.codebase.tests();
  const files = distinct(mishaps.blindSpots.map(({ file }) => file));
  if (files.length === 0 || tests.length === 0) return impact;
  const reasons = files.map((file) => ({ file, reason: 'an internal error hid part of the change' }));
  return { ...impact, affectedTests: tests, testCount: tests.length, runAllTests: [...impact.runAllTests, ...reasons] };
}

/** Returns a test for the symbols of the diff. A class or object that is new or moved brings its members. */
function changedFinder({ head, changes }: Diff): (id: SymbolId) => boolean {
  const changed = new Set(changes.flatMap(({ after }) => (after ? idOf(after) : [])));
  const whole = new Set(
    changes.flatMap(({ kind, after }) => (after && (kind === 'added' || kind === 'moved') ? idOf(after) : [])),
  );
  return (id) =>
    changed.has(idOf(id)) || whole.has(idOf({ file: id.file, symbol: head.declarationOf(id)?.member?.holder ?? '' }));
}

function originOf(diff: Diff, change: SymbolChange): Origin {
  const { before, after } = change;
  if (!after) return { ...subjectOf(change), users: findLeftoverUsers(diff, subjectOf(change)) };
  const stranded = before ? findStrandedUsers(diff, before) : [];
  return stranded.length > 0 ? { ...after, users: [...diff.head.usersOf(after), ...stranded] } : after;
}
