import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Repository } from './repository';
import { GitError, runGit, spoolGit } from './run';

export const HISTORY_DAYS = 183;

export interface Commit {
  id: string;
  subject: string;
  /** How many files it touched. */
  size: number;
  /** The files that it touched and that still exist, under their latest names. */
  files: string[];
}

export interface History {
  /** Newest first, without merges. */
  commits: Commit[];
  /** False where a shallow clone cuts it short. */
  complete: boolean;
}

export const sinceOption = (until: number): string => `--since=@${Math.max(until - HISTORY_DAYS * 86_400, 0)} +0000`;

/** The six months that end at `commit`, whose time is `until`. */
export async function readHistory(repository: Repository, commit: string, until: number): Promise<History> {
  const since = sinceOption(until);
  const log = (renames: string): Promise<string> =>
    spoolGit(
      repository.root,
      [
        'log',
        since,
        '--no-merges',
        '--date-order',
        '--name-status',
        renames,
        '-l1000',
        '-z',
        '--no-relative',
        '--encoding=UTF-8',
        '--format=%x01%H %s',
        commit,
        '--',
      ],
      '',
      (descriptor) => readFileSync(descriptor, 'utf8'),
    );
  const orElse = (fallback: () => Promise<string | undefined>) => (error: unknown) => {
    if (error instanceof GitError) return fallback();
    throw error;
  };
  // Renames with edits need the blobs, which a partial clone may lack; exact ones need only the trees.
  const output = await log('-M').catch(orElse(() => log('-M100%').catch(orElse(() => Promise.resolve(undefined)))));
  const cut = repository.shallow ? await findCutCommits(repository, commit, since) : new Set();
  return {
    commits: parseLog(output ?? '').filter(({ id }) => !cut.has(id)),
    complete: output !== undefined && cut.size === 0,
  };
}

/** Commits in the period whose parents a shallow clone lacks. Git shows them as adding every file. */
async function findCutCommits({ root }: Repository, commit: string, since: string): Promise<Set<string>> {
  const [path, roots] = await Promise.all([
    runGit(root, ['rev-parse', '--git-path', 'shallow']),
    runGit(root, ['rev-list', '--max-parents=0', since, commit, '--']),
  ]);
  const boundary = new Set(readFileSync(resolve(root, path.trim()), 'utf8').split('\n'));
  const cut = new Set<string>();
  for (const id of roots.split('\n').filter((line) => line !== '' && boundary.has(line)))
    if (/^tree \w+\nparent /.test(await runGit(root, ['cat-file', 'commit', id]))) cut.add(id);
  return cut;
}

function parseLog(output: string): Commit[] {
  const commits: Commit[] = [];
  // Read from newest to oldest, this maps a path to the name that its file has now; `null` if it was deleted.
  const latestNames = new Map<string, string | null>();
  const latest = (path: string): string | null => (latestNames.has(path) ? (latestNames.get(path) ?? null) : path);
  let renamed: [string, string | null][] = [];
  const fields = output.split('\0');
  for (let index = 0; index < fields.length; index++) {
    const field = (fields[index] ?? '').trimStart();
    const commit = commits.at(-1);
    if (field.startsWith('\x01')) {
      for (const [path, name] of renamed) latestNames.set(path, name);
      renamed = [];
      const space = field.indexOf(' ');
      commits.push({ id: field.slice(1, space), subject: field.slice(space + 1), size: 0, files: [] });
    } else if (field !== '' && commit) {
      const before = fields[++index] ?? '';
      const name = latest(field.startsWith('R') ? (fields[++index] ?? '') : before);
      if (field.startsWith('R')) renamed.push([before, name]);
      if (field === 'D') renamed.push([before, null]);
      commit.size++;
      // A move that edits nothing says nothing about how often the content changes.
      if (name !== null && field !== 'D' && field !== 'R100') commit.files.push(name);
    }
  }
  return commits;
}
