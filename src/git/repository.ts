import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { UserError } from '../report/user-error';
import { BlobStore } from './blobs';
import { GitError, askGit, runGit } from './run';

export interface Repository {
  /** The top of the work tree, or the git directory of a bare repository. */
  root: string;
  bare: boolean;
  shallow: boolean;
  blobs: BlobStore;
}

export async function openRepository(cwd: string, remedy = 'Run from inside one, or pass --cwd.'): Promise<Repository> {
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`The folder ${cwd} does not exist. Name a folder of a git repository.`);
  try {
    const facts = await runGit(cwd, ['rev-parse', '--is-inside-work-tree', '--is-shallow-repository', '--show-cdup']);
    const [inWorkTree, shallow, up = ''] = facts.split('\n');
    const root = resolve(cwd, up);
    return { root, bare: inWorkTree !== 'true', shallow: shallow === 'true', blobs: new BlobStore(root) };
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    if (error.message.includes('dubious ownership'))
      throw new UserError(`Git does not trust ${cwd}, which another user owns. Add it to git's safe.directory.`);
    if (error.message.includes('not a git repository'))
      throw new UserError(`${resolve(cwd)} is not in a git repository. ${remedy}`);
    throw new UserError(`Git cannot open ${resolve(cwd)}: ${error.message.split('\n')[0]}`);
  }
}

async function findCommit({ root }: Repository, ref: string): Promise<string | undefined> {
  if (ref.startsWith('-') || ref.includes('\0')) return undefined;
  const id = await askGit(root, ['rev-parse', '--verify', '--quiet', `${ref}^{commit}`]);
  return id?.startsWith('^') ? undefined : id;
}

export async function resolveCommit(repository: Repository, ref: string): Promise<string> {
  const id = await findCommit(repository, ref);
  if (id) return id;
  if (ref === 'HEAD') throw new UserError('The repository has no commits yet. Make a first commit to compare with.');
  const remedy = repository.shallow ? 'the clone is shallow, so run git fetch --unshallow' : 'check it, or fetch it';
  throw new UserError(`Unknown ref ${JSON.stringify(ref)}: ${remedy}.`);
}

/** The remote's default branch, else the first of the usual names. */
export async function resolveDefaultBranch(repository: Repository): Promise<string> {
  const names = ['main', 'master', 'trunk', 'develop'];
  const refs = [
    'refs/remotes/origin/HEAD',
    ...names.flatMap((name) => [`refs/remotes/origin/${name}`, `refs/heads/${name}`]),
  ];
  const listing = await runGit(repository.root, [
    'for-each-ref',
    '--format=%(refname) %(objectname)',
    'refs/heads',
    ...refs,
  ]);
  const known = new Map(
    listing
      .split('\n')
      .filter(Boolean)
      .map((line) => line.split(' ') as [string, string]),
  );
  const [only] = known.size === 1 ? known.values() : [];
  const id = refs.map((ref) => known.get(ref)).find(Boolean) ?? only;
  if (id) return id;
  await resolveCommit(repository, 'HEAD');
  throw new UserError('Cannot tell which branch is the default. Name the one to compare with, using --base.');
}

export async function findMergeBase(repository: Repository, base: string, head: string): Promise<string> {
  const id = await askGit(repository.root, ['merge-base', base, head]);
  if (id) return id;
  const remedy = repository.shallow
    ? 'The clone is shallow: run git fetch --unshallow.'
    : 'Choose a base that head was branched from.';
  throw new UserError(`${base.slice(0, 7)} and ${head.slice(0, 7)} have no common ancestor. ${remedy}`);
}

/** Names that mean the same at either end of `a...b`. */
const PLAIN_REF = /^(?!.*\.\.)\w(?:[\w./~^-]*[\w~^])?$/;

/** Head's commit and its merge base from one git process. `undefined` leaves it to the single steps, which say why. */
export async function resolveRange(
  { root }: Repository,
  base: string,
  head: string,
): Promise<{ mergeBase: string; tip: string } | undefined> {
  if (!PLAIN_REF.test(base) || !PLAIN_REF.test(head)) return undefined;
  const output = await runGit(root, ['rev-parse', `${base}^{commit}...${head}^{commit}`, '--']).catch(() => '');
  const [, tip, mergeBase] = /^(\w+)\n\w+\n\^(\w+)\n--\n$/.exec(output) ?? [];
  return tip && mergeBase ? { mergeBase, tip } : undefined;
}

/** In seconds since 1970. */
export async function commitTime({ root }: Repository, commit: string): Promise<number> {
  const header = await runGit(root, ['cat-file', 'commit', commit]);
  return Number(/^committer .* (\d+) [+-]\d+$/m.exec(header)?.[1] ?? 0);
}
