// What the changes to one lockfile reach.
import { type Branch, type LockDifference, type LockedPair, compareLocks, latestOf } from '../../change/locks';
import type { Diff } from '../../change/model';
import { append, distinct, distinctBy, groupBy, memoize, sortBy } from '../../collections';
import { folderOf, joinPath } from '../../git/paths';
import type { Graph } from '../../graph/graph';
import type { Subject } from '../../graph/reach';
import { idOf } from '../../graph/symbol-id';
import { code, listOf } from '../../report/phrases';
import type { Bump } from '../../report/report';
import type { Ecosystem } from '../../source/lockfile';
import { MODULE } from '../../source/parsed-file';
import { subjectsOfChange } from '../tests/origins';
import { type Installation, audienceFinder } from './audience';
import type { PackageUser } from './users';

/** A changed lockfile that could be read on both sides. */
export interface LockChange {
  path: string;
  ecosystem: Ecosystem;
  base: Installation;
  head: Installation;
  /** The changed manifests that only ask for other versions, each with the packages concerned. */
  manifests: Map<string, string[]>;
}

export interface LockImpact {
  path: string;
  bumps: Bump[];
  /** Where the search for tests starts. */
  subjects: Subject[];
  /** The changed files whose whole effect on tests those cover. */
  explains: string[];
  /** Why the lockfile may affect any test, if it may. */
  untraceable?: string;
}

/** Of the users of the packages above one, where very many packages changed. */
const MOST_DISTANT_USERS = 10;

type Find = ReturnType<typeof audienceFinder>;
const nameOf = ({ top }: Branch): string => latestOf(top).name;

export function traceLock(diff: Diff, change: LockChange): LockImpact {
  const { path, ecosystem, base, head, manifests } = change;
  const { codebase, runners } = diff.head;
  const difference = compareLocks(base.lock, head.lock);
  const { branches, strays } = difference;
  const [find, findAtBase] = [audienceFinder(ecosystem, head, base.lock), audienceFinder(ecosystem, base, head.lock)];
  const bumps = describeBumps(diff.head, path, difference, find);

  const decidesAllTests = memoize(
    (file: string) =>
      !['source', 'test'].includes(codebase.roleOf(file)) &&
      diff.head.runners.untraceableReason(file, diff.base.codebase.tree) !== undefined,
  );
  const causes = new Map<string, string[]>(strays.length > 0 ? [['nothing is known to need', strays.map(code)]] : []);
  const subjects: Subject[] = [];
  const audiences = bumps.map(({ name }) => find(name));
  for (const { name, workspace } of affectedIn(diff, change, branches)) {
    const audience = find(name, workspace);
    audiences.push(audience);
    const isAsked = head.lock.workspaces.get(workspace)?.some((each) => each.name === name);
    // A script that imports it does not show that no config names it too.
    const { users, testing } = isAsked ? audience : findAtBase(name, workspace);
    const isImported = testing.length > 0 || users.some(({ file }) => codebase.roleOf(file) !== 'peripheral');
    const isTool = ecosystem.isTool(name) || audience.users.some(({ file }) => decidesAllTests(file));
    if (isImported && !isTool) continue;
    // What an example installs is its own business.
    const manifest = joinPath(workspace, ecosystem.manifest);
    if ((runners.scopeOf(manifest)?.length ?? Infinity) < codebase.tests().length) subjects.push({ file: manifest });
    else if (isTool) append(causes, 'tests may be run or compiled with', code(name));
    else
      append(
        causes,
        'no import in the product or its tests shows the use of',
        code(name) + (workspace === folderOf(path) ? '' : ` in ${code(workspace)}`),
      );
  }
  const reasons = [...causes].map(([cause, names]) => `${cause} ${listOf(distinct(names).sort())}`);
  const users = distinctBy(
    audiences.flatMap((each) => each.users),
    (user) => `${idOf(user)} ${user.eager}`,
  );
  return {
    path,
    bumps,
    subjects: [
      ...subjects,
      ...audiences.flatMap(({ implicit }) => implicit.map((file) => ({ file }))),
      ...audiences.flatMap(({ testing }) => testing.map((file) => ({ file, asTest: true }))),
      ...users.flatMap((user) => subjectsOf(diff, user)),
    ],
    explains: [...manifests.keys()].filter((file) => file !== path || reasons.length === 0),
    untraceable: reasons.length > 0 ? `installed packages changed, and ${reasons.join('; ')}` : undefined,
  };
}

/** The direct dependencies at or below which something changed. A new range counts too, as the lockfile may be behind. */
function affectedIn({ head: { codebase } }: Diff, { head, manifests }: LockChange, branches: Branch[]) {
  const changed = branches.map((branch) => ({ name: nameOf(branch), workspace: branch.workspace }));
  const respecified = [...manifests].flatMap(([manifest, names]) =>
    names
      .filter((name) => !codebase.packages.named(name) && !changed.some((each) => each.name === name))
      .flatMap((name) => {
        const askers = [...head.lock.workspaces].filter(([, needs]) => needs.some((each) => each.name === name));
        const folders = askers.map(([folder]) => folder);
        const isShared = folders.length > 0 && !folders.includes(folderOf(manifest));
        return (isShared ? folders : [folderOf(manifest)]).map((workspace) => ({ name, workspace }));
      }),
  );
  return [...changed, ...respecified];
}

function describeBumps(graph: Graph, lockfile: string, { changes, isAbridged }: LockDifference, find: Find): Bump[] {
  const stepOf = (pair: LockedPair) => ({
    name: latestOf(pair).name,
    from: pair.before?.version ?? null,
    to: pair.after?.version ?? null,
  });
  const usersOf = (via: string, workspace?: string): Bump['users'] =>
    find(via, workspace)
      .users.filter(({ file }) => graph.isReported(file))
      .map(({ file, symbol, line, names }) => ({ file, symbol, line, via, names }));
  const most = isAbridged ? MOST_DISTANT_USERS : Infinity;
  const usersThrough = memoize((branch: Branch) =>
    usersOf(nameOf(branch), branch.workspace)
      .filter(({ file }) => graph.codebase.roleOf(file) === 'source')
      .slice(0, most),
  );
  return [...groupBy(changes, ({ pair }) => JSON.stringify(stepOf(pair))).values()].flatMap((group) =>
    group.slice(0, 1).map(({ pair: first }): Bump => {
      const step = stepOf(first);
      const own = group.flatMap(({ pair, branches }) => branches.filter(({ top }) => top === pair));
      const above = distinct(group.flatMap(({ pair, branches }) => branches.filter(({ top }) => top !== pair)));
      const users = [
        ...own.flatMap(({ workspace }) => usersOf(step.name, workspace)),
        ...usersOf(step.name),
        ...above.flatMap(usersThrough).slice(0, most),
      ];
      return {
        ...step,
        direct: own.some(({ top }) => !latestOf(top).indirect),
        lockfile,
        via: sortBy(distinct(above.map(nameOf).filter((name) => name !== step.name)), String),
        users: distinctBy(users, idOf),
        ...(isAbridged && above.length > 0 && { abridged: true }),
      };
    }),
  );
}

/** A user's tests are those that an edit to it would select. */
function subjectsOf(diff: Diff, { file, symbol, eager }: PackageUser): Subject[] {
  const id = { file, symbol };
  if (symbol === MODULE) return [{ file }];
  return [...subjectsOfChange(diff, { kind: 'body', before: id, after: id }), ...(eager ? [{ file }] : [])];
}
