// What differs between two versions of a lockfile, and under which direct dependency of which workspace.
import { distinct, groupBy } from '../collections';
import type { Lock, Locked } from '../source/lockfile';

/** One package on both sides. One is missing if it was added or removed. */
export interface LockedPair {
  before?: Locked;
  after?: Locked;
}

/** A direct dependency of one workspace, with all that changed at or below it. */
export interface Branch {
  workspace: string;
  top: LockedPair;
  changed: LockedPair[];
}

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
export function compareLocks(base: Lock, head: Lock): { branches: Branch[]; strays: string[] } {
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
  const changedUnder = new Map<LockedPair, LockedPair[]>();
  const walk = (top: LockedPair): LockedPair[] => {
    const reached = new Set([top]);
    for (const pair of reached) for (const child of childrenOf(pair)) reached.add(child);
    return [...reached].filter(differs);
  };

  const branches = distinct([...head.workspaces.keys(), ...base.workspaces.keys()]).flatMap((workspace) =>
    pairUp(base.workspaces.get(workspace), head.workspaces.get(workspace))
      .map(intern)
      .flatMap((top) => {
        const changed = changedUnder.get(top) ?? walk(top);
        changedUnder.set(top, changed);
        return changed.length > 0 ? { workspace, top, changed } : [];
      }),
  );
  const placed = new Set(
    branches.flatMap(({ changed }) => changed.map(latestOf).map(({ name, aliasOf = name }) => aliasOf)),
  );
  const strays = head.packages.filter((each) => !then.has(labelOf(each)) && !placed.has(each.name));
  return { branches, strays: distinct(strays.map(({ name }) => name)) };
}
