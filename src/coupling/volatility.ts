import { append, groupBy, lazy, memoize } from '../collections';
import type { Config } from '../config/config';
import { matcher } from '../config/globs';
import type { Commit, History } from '../git/history';
import { folderOf } from '../git/paths';
import type { Codebase } from '../source/codebase';
import type { Past } from './pasts';

/** A commit of more files than this is a sweep, such as a reformat, and says nothing about any one of them. */
export const BULK_COMMIT = 50;

export const VOLATILITY = { stable: 1, supporting: 3, active: 6, volatile: 10 } as const;

/** Changes in six months. */
const [AT_TIMES, OFTEN] = [3, 11];
/** A change that callers in other files had to follow counts as this many. */
const CASCADE = 4;

export interface CommitIndex {
  /** The commits that count, newest first. */
  commits: Commit[];
  commitsTo: (file: string) => Commit[];
  /** Whether a commit is neither a sweep nor listed to be ignored. */
  counts: (commit: Pick<Commit, 'id' | 'size'>) => boolean;
}

/** How the files of one tree have been changing. */
export interface Churn extends CommitIndex {
  subdomainOf(file: string): 'core' | 'supporting' | 'generic' | undefined;
  /** From history alone. A file that the tree lacks takes its folder's median. */
  observed(file: string): number;
  /** By `file#symbol`, for the symbols whose own history has been read. */
  pasts: Map<string, Past>;
}

/** Leaves out bulk commits, and those that the text of `.git-blame-ignore-revs` lists. */
export function indexCommits(history: History, ignoredRevisions = ''): CommitIndex {
  const ignored = ignoredRevisions.toLowerCase().match(/(?<=^[ \t]*)[0-9a-f]{7,}/gm) ?? [];
  const counts: CommitIndex['counts'] = ({ id, size }) =>
    size <= BULK_COMMIT && !ignored.some((start) => id.startsWith(start));
  const commits = history.commits.filter(counts);
  const byFile = new Map<string, Commit[]>();
  for (const commit of commits) for (const file of commit.files) append(byFile, file, commit);
  return { commits, counts, commitsTo: (file) => byFile.get(file) ?? [] };
}

export function measureChurn(history: History, codebase: Codebase, { subdomains }: Config): Churn {
  const { commits, commitsTo, counts } = indexCommits(history, codebase.tree.read('.git-blame-ignore-revs'));
  const sources = lazy(() => codebase.files.filter((file) => codebase.roleOf(file) === 'source'));
  /** A file is in the busiest tenth if, with all that are at least as busy, it makes up no more than a tenth. */
  const isAmongBusiest = memoize(
    (times: number) => sources().filter((file) => commitsTo(file).length >= times).length <= sources().length / 10,
  );

  const fromCount = (file: string): number => {
    const times = commitsTo(file).length;
    if (times >= OFTEN || (times >= 5 && isAmongBusiest(times))) return VOLATILITY.volatile;
    return times >= AT_TIMES ? VOLATILITY.active : VOLATILITY.stable;
  };
  const byFolder = lazy(() => groupBy(sources(), folderOf));
  const folderMedian = memoize((folder: string) => {
    const levels = (byFolder().get(folder) ?? []).map(fromCount).sort((a, b) => a - b);
    // Of two middle values the lower: a guess should not fail a check.
    return levels[(levels.length - 1) >> 1];
  });
  const declared = (['core', 'supporting', 'generic'] as const).map((name) => ({
    name,
    includes: matcher(subdomains[name]),
  }));
  return {
    commits,
    commitsTo,
    counts,
    pasts: new Map(),
    subdomainOf: (file) => declared.find(({ includes }) => includes(file))?.name,
    observed: (file) =>
      codebase.tree.has(file) ? fromCount(file) : (folderMedian(folderOf(file)) ?? VOLATILITY.stable),
  };
}

export const paceOf = ({ changes, followed }: Past): number => changes.length + (CASCADE - 1) * followed.length;

export interface Pace {
  volatility: number;
  from: 'subdomain' | 'symbols' | 'file';
}

/**
 * A declared subdomain wins over the past of the busiest symbol, and that over the file's figure. `oldPath` is the
 * file's name in history.
 */
export function volatilityOf(churn: Churn, file: string, oldPath = file, past?: Past): Pace {
  const subdomain = churn.subdomainOf(file) ?? churn.subdomainOf(oldPath);
  if (subdomain)
    return { volatility: subdomain === 'core' ? VOLATILITY.volatile : VOLATILITY.supporting, from: 'subdomain' };
  if (!past) return { volatility: churn.observed(oldPath), from: 'file' };
  const level = paceOf(past) >= OFTEN ? 'volatile' : past.changes.length >= AT_TIMES ? 'active' : 'stable';
  return { volatility: VOLATILITY[level], from: 'symbols' };
}
