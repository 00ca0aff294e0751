// Loaded only for a change to a lockfile.
import type { Diff } from '../change/model';
import { sortBy } from '../collections';
import { folderOf, foldersUpFrom } from '../git/paths';
import type { Graph } from '../graph/graph';
import type { Installation } from '../impact/bumps/audience';
import { type LockImpact, traceLock } from '../impact/bumps/bumps';
import type { Languages } from '../languages';
import type { Bump } from '../report/report';
import { isMajor, rankOfStep } from '../report/versions';
import { type Ecosystem, LockError } from '../source/lockfile';

type Language = Languages[number];

export async function followLockfiles(
  languages: Languages,
  diff: Diff,
): Promise<{ locks: LockImpact[]; dependencies: Bump[] }> {
  const locks: LockImpact[] = [];
  // One that comes or goes has nothing to be compared with.
  for (const path of diff.paths.filter((each) => isOnBothSides(diff, each))) {
    const language = languages.find(({ lockfiles }) => lockfiles?.paths.test(path));
    if (!language?.lockfiles) continue;
    const { ecosystem } = await language.lockfiles.load();
    const lock = diff.mishaps.attempt({ file: path }, 'the changed packages', () =>
      follow(diff, language, ecosystem, path),
    );
    if (lock) locks.push(lock);
  }
  const dependencies = sortBy(
    locks.flatMap(({ bumps }) => bumps),
    ({ direct }) => Number(!direct),
    (bump) => Number(!isMajor(bump)),
    ({ users }) => Number(users.length === 0),
    rankOfStep,
    ({ users }) => -users.length,
    ({ name }) => name,
  );
  return { locks, dependencies };
}

const isOnBothSides = ({ base, head }: Diff, path: string): boolean =>
  base.codebase.tree.has(path) && head.codebase.tree.has(path);

function follow(diff: Diff, language: Language, ecosystem: Ecosystem, path: string): LockImpact {
  const open = (side: Graph): Installation | string => {
    const { tree } = side.codebase;
    const text = tree.read(path);
    try {
      if (text === undefined) throw new LockError(tree.problemWith(path));
      if (/^<{7} /m.test(text)) throw new LockError('It holds a merge conflict.');
      const lock = ecosystem.read(path, text, side.codebase);
      return { graph: side, lock, files: filesServed(side, language, path, new Set(lock.workspaces.keys())) };
    } catch (error) {
      if (error instanceof LockError) return error.message;
      throw error;
    }
  };
  const unread = (which: string, problem: string): LockImpact => {
    const untraceable = `installed packages changed, and the ${which}lockfile cannot be read. ${problem}`;
    return { path, bumps: [], subjects: [], explains: [], untraceable };
  };
  const [base, head] = [open(diff.base), open(diff.head)];
  if (typeof head === 'string') return unread('', head);
  if (typeof base === 'string') return unread('old ', base);

  const manifests = new Map<string, string[]>();
  for (const file of diff.paths) {
    const folder = folderOf(file);
    if ((folder !== folderOf(path) && !head.lock.workspaces.has(folder)) || !isOnBothSides(diff, file)) continue;
    if (file !== path && !language.isSettings(file)) continue;
    const [before = '', after = ''] = [diff.base, diff.head].map(({ codebase }) => codebase.tree.read(file));
    const names = file === path && !language.isSettings(file) ? [] : ecosystem.respecified(file, before, after);
    if (names) manifests.set(file, names);
  }
  return traceLock(diff, { path, ecosystem, base, head, manifests });
}

/** A folder with a lockfile of its own installs for itself, unless it is also a workspace of this one. */
function filesServed({ codebase }: Graph, language: Language, path: string, workspaces: Set<string>): string[] {
  const others = new Set(codebase.tree.paths.filter((each) => language.lockfiles?.paths.test(each)).map(folderOf));
  const isOurs = (folder = '..'): boolean => folder === folderOf(path) || workspaces.has(folder);
  return codebase.files.filter(
    (file) =>
      language.isCode(file) &&
      isOurs(foldersUpFrom(folderOf(file)).find((folder) => others.has(folder) || isOurs(folder))),
  );
}
