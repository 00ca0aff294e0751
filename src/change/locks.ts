// What differs between two versions of a lockfile, and under which direct dependency of which workspace.
import { append, distinct, groupBy, memoize } from '../collections';
import type { Lock, Locked } from '../source/lockfile';

/** One package on both sides. One is missing if it was added or removed. */
export interface LockedPair {
  before?: Locked;
  after?: Locked;
}

/** A direct dependency of one workspace, at or below which something changed. */
export interface Branch {
  workspace: string;
  top: LockedPair;
}

export interface LockDifference {
  branches: Branch[];
  /** Each changed package, with the branches that hold it. */
  changes: { pair: LockedPair; branches: Branch[] }[];
  /** Only the nearest branches are given for each, as in a dense lockfile nearly all hold nearly every package. */
  isAbridged: boolean;
  /** New packages that nothing needs. */
  strays: string[];
}

const MOST_IN_FULL = 200;
const MOST_TOPS = 10;

export const latestOf = ({ before, after }: LockedPair): Locked => (after ?? before) as Locked;
const labelOf = ({ name, version }: Locked): string => `${name} ${version}`;

/** Checksums of different kinds cannot be compared, and tools change kinds now and then. */
function differs({ before, after }: LockedPair): boolean {
  if (!before || !after || labelOf(before) !== labelOf(after)) return true;
  const [then = '', now = ''] = [before.content, after.content];
  return then !== now && then.split(' ')[0] === now.split(' ')[0];
}

/** Several versions of one name may be needed at once. Those that stay are paired first. */
function pairUp(before: Locked[] = [], after: Locked[] = []): LockedPair[] {
  const familyOf = ({ name, family = name }: Locked): string => family;
  const [old, current] = [groupBy(distinct(before), familyOf), groupBy(distinct(after), familyOf)];
  return distinct([...current.keys(), ...old.keys()]).flatMap((family) => {
    const left = old.get(family) ?? [];
    const pairs: LockedPair[] = (current.get(family) ?? []).map((each) => {
      const index = left.findIndex((other) => labelOf(other) === labelOf(each));
      return { before: index < 0 ? undefined : left.splice(index, 1)[0], after: each };
    });
    for (const pair of pairs) pair.before ??= left.shift();
    return [...pairs, ...left.map((each) => ({ before: each }))];
  });
}

/** Walks both trees in step, so a package that moves to a version which the lockfile already held is seen too. */
export function compareLocks(base: Lock, head: Lock): LockDifference {
  const [then, now] = [base, head].map(({ packages }) => new Set(packages.map(labelOf))) as [Set<string>, Set<string>];
  const isNews = ({ before, after }: LockedPair): boolean =>
    after ? before !== undefined || !then.has(labelOf(after)) : !now.has(labelOf(before as Locked));

  const known = new Map<Locked | undefined, Map<Locked | undefined, LockedPair>>();
  const intern = (pair: LockedPair): LockedPair => {
    const row = known.get(pair.before) ?? new Map<Locked | undefined, LockedPair>();
    known.set(pair.before, row.set(pair.after, row.get(pair.after) ?? pair));
    return row.get(pair.after) ?? pair;
  };
  const below = new Map<LockedPair, LockedPair[]>();
  const childrenOf = (pair: LockedPair): LockedPair[] => {
    // What a changed package starts or stops needing is no news if it is installed either way.
    const children =
      below.get(pair) ??
      pairUp(pair.before?.needs, pair.after?.needs)
        .filter((child) => isNews(child) || !differs(pair))
        .map(intern);
    below.set(pair, children);
    return children;
  };

  const all = distinct([...head.workspaces.keys(), ...base.workspaces.keys()]).flatMap((workspace) =>
    pairUp(base.workspaces.get(workspace), head.workspaces.get(workspace)).map((top) => ({
      workspace,
      top: intern(top),
    })),
  );
  const reached = new Set(all.map(({ top }) => top));
  const parents = new Map<LockedPair, LockedPair[]>();
  for (const pair of reached)
    for (const child of childrenOf(pair)) {
      reached.add(child);
      append(parents, child, pair);
    }
  const changed = [...reached].filter(differs);
  const affected = new Set(changed);
  for (const pair of affected) for (const parent of parents.get(pair) ?? []) affected.add(parent);
  const branches = all.filter(({ top }) => affected.has(top));

  const byTop = groupBy(branches, ({ top }) => top);
  const isAbridged = changed.length > MOST_IN_FULL;
  const affectedBelow = memoize((pair: LockedPair) => childrenOf(pair).filter((child) => affected.has(child)));
  const topsOf = findTops([...byTop.keys()], affectedBelow, isAbridged ? MOST_TOPS : Infinity);
  const changes = changed.map((pair) => ({
    pair,
    branches: [...(topsOf.get(pair) ?? [])].flatMap((top) => byTop.get(top) ?? []),
  }));
  const placed = new Set(changed.map(latestOf).map(({ name, aliasOf = name }) => aliasOf));
  const strays = head.packages.filter((each) => !then.has(labelOf(each)) && !placed.has(each.name));
  return { branches, changes, isAbridged, strays: distinct(strays.map(({ name }) => name)) };
}

/** For each package, the nearest of the direct dependencies above it. Each step hands on no more than the `most`. */
function findTops(
  tops: LockedPair[],
  childrenOf: (pair: LockedPair) => LockedPair[],
  most: number,
): Map<LockedPair, Set<LockedPair>> {
  const found = new Map(tops.map((top) => [top, new Set([top])]));
  const steps = tops.map((top) => ({ pair: top, top }));
  for (const { pair, top } of steps)
    for (const child of childrenOf(pair)) {
      const above = found.get(child) ?? new Set();
      if (above.size >= most || above.has(top)) continue;
      found.set(child, above.add(top));
      steps.push({ pair: child, top });
    }
  return found;
}
