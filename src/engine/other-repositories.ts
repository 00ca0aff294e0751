import { realpathSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { distinctBy } from '../collections';
import { isFollower } from '../coupling/co-change';
import { indexCommits } from '../coupling/volatility';
import { readAuthorship } from '../git/authorship';
import { readHistory } from '../git/history';
import { isWithin } from '../git/paths';
import { type Repository, commitTime, openRepository, resolveCommit } from '../git/repository';
import { askGit } from '../git/run';
import { Tree, listCommit } from '../git/tree';
import { type Log, findCrossChanges } from '../health/cross-change';
import { LANGUAGES } from '../languages';
import { HOME, type Health } from '../report/health';
import { code } from '../report/phrases';
import { UserError } from '../report/user-error';
import type { Session } from './session';
import type { Snapshot } from './snapshot';

/** Opens the repositories of `--with`, each under its path from this one's root. */
export async function openOthers(
  { repository, request }: Session,
  folders: string[],
): Promise<Map<string, Repository>> {
  const others = new Map<string, Repository>();
  for (const folder of folders) {
    const other = await openOther(resolve(request.cwd ?? '.', folder));
    const name = relative(realpathSync(repository.root), realpathSync(other.root)).replaceAll('\\', '/');
    if (name === '') throw new UserError(`--with ${folder} is in this repository. Name the folder of another one.`);
    others.set(name, other);
  }
  return others;
}

async function openOther(folder: string): Promise<Repository> {
  const other = await openRepository(folder, 'Give --with the folder of a git repository.');
  if (await askGit(other.root, ['rev-parse', '--verify', '--quiet', 'HEAD'])) return other;
  throw new UserError(`${other.root} has no commits to compare with. Leave it out of --with.`);
}

/** Every history is read for the six months of this one. No code of the others is read, so any language will do. */
export async function compareHistories(
  { repository }: Session,
  { graph, scope }: Snapshot,
  head: string,
  others: Map<string, Repository>,
): Promise<Required<Pick<Health, 'crossChanges' | 'blindSpots'>>> {
  const until = await commitTime(repository, await resolveCommit(repository, head));
  const isOurs = (file: string): boolean => isWithin(scope, file) && graph.codebase.exemptionOf(file) === undefined;
  const read = await Promise.all([
    readLog(HOME, repository, head, until, isOurs),
    ...[...others].map(([name, other]) => readLog(name, other, 'HEAD', until, () => true)),
  ]);
  // A fork or a second checkout has the same commits, and each would pair with itself.
  const firsts = new Set(
    distinctBy(
      read.flatMap(({ commits }) => commits),
      ({ id }) => id,
    ),
  );
  const logs: Log[] = read.map((log) => ({ ...log, commits: log.commits.filter((commit) => firsts.has(commit)) }));
  return {
    crossChanges: findCrossChanges(logs),
    blindSpots: read.slice(1).flatMap(({ repository: name, complete, isIdle }) => {
      const reason = !complete
        ? `${code(name)} lacks part of the last six months of history. Fetch it there: git fetch --unshallow.`
        : `${code(name)} has no commit in the six months that are compared. Check that it is up to date.`;
      return complete && !isIdle ? [] : { file: '.', reason };
    }),
  };
}

async function readLog(
  name: string,
  repository: Repository,
  ref: string,
  until: number,
  counts: (file: string) => boolean,
) {
  const commit = await resolveCommit(repository, ref);
  const [history, authorship, listing] = await Promise.all([
    readHistory(repository, commit, until),
    readAuthorship(repository, commit, until),
    listCommit(repository, commit),
  ]);
  const tree = new Tree(listing, repository.blobs);
  const isCause = (file: string): boolean =>
    tree.has(file) && counts(file) && !LANGUAGES.some((language) => isFollower(language, file));
  const commits = indexCommits(history, tree.read('.git-blame-ignore-revs')).commits.flatMap(({ id, files }) => {
    const [written, causes] = [authorship.get(id), files.filter(isCause)];
    return written && causes.length > 0 ? { ...written, id, files: causes } : [];
  });
  return { repository: name, commits, complete: history.complete, isIdle: history.commits.length === 0 };
}
