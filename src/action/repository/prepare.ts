import { join } from 'node:path';
import { GitError } from '../../git/run';
import type { Subject } from '../../github/event';
import { code } from '../../report/phrases';
import { UserError } from '../../report/user-error';
import type { Checkout } from './checkout';
import { chooseComparison, type Comparison } from './comparison';
import { changedBlobs, neededBlobs, neededTrees } from './contents';
import { orNothing } from './git';
import { openHistory } from './history';
import { FetchError, connect, type Origin } from './origin';
import { createScratch, openLender, type Lender, type Scratch } from './scratch';

/** The server is down or out of reach, through no fault of the change or the workflow. */
export class Outage extends UserError {}

export interface Prepared extends Comparison {
  cwd: string;
  /** Why the repository may hold less than the engine reads. */
  warning?: string;
  /** Brings in old versions of files, once the engine knows which it needs. */
  fetchBlobs: (ids: string[]) => Promise<void>;
}

/**
 * Builds a repository under `folder` with all that the engine reads. It borrows what the checkout has, and fetches
 * the rest in three batches: commits, trees, blobs. If the server fails, it makes do with the checkout.
 */
export async function prepareRepository(
  folder: string,
  { root, scope }: Checkout,
  origin: Origin,
  subject: Subject,
): Promise<Prepared | undefined> {
  const format = origin.sha.length === 64 ? 'sha256' : 'sha1';
  const lender = root ? await openLender(root, format) : undefined;
  let scratch = await createScratch(join(folder, 'fetched'), format);
  let comparison: Comparison | undefined;
  let warning: string | undefined;
  let isCutOff = false;
  try {
    comparison = await fetchInto(scratch, lender, origin, subject);
  } catch (error) {
    if (!(error instanceof FetchError)) throw error;
    isCutOff = true;
    scratch = await createScratch(join(folder, 'borrowed'), format);
    comparison = lender && (await borrowInto(scratch, lender, origin, subject));
    if (!comparison)
      throw new (error.isRefusal ? UserError : Outage)(`The commits to compare could not be fetched: ${error.message}`);
    if (lender?.isShallow || (await lacksContents(scratch, comparison)))
      warning = `Only the checkout's history was used, because a fetch failed: ${error.message}`;
  }
  if (!comparison) return undefined;
  if (scope) await checkScope(scratch, comparison, scope);
  async function fetchBlobs(ids: string[]): Promise<void> {
    try {
      if (!isCutOff) await connect(scratch.receiver, origin, subject.head).fetchObjects(await scratch.missing(ids));
    } catch (error) {
      // The engine then goes by the history of whole files, and says so.
      if (!(error instanceof FetchError)) throw error;
    }
  }
  return { ...comparison, cwd: scratch.folder, warning, fetchBlobs };
}

async function fetchInto(scratch: Scratch, lender: Lender | undefined, origin: Origin, subject: Subject) {
  const remote = connect(scratch.receiver, origin, subject.head);
  if (lender?.isShallow === false) await scratch.borrowObjects(lender);
  const history = openHistory(scratch, remote);
  const comparison = await chooseComparison(subject, history, { remote, lender, sha: origin.sha });
  if (!comparison) return undefined;
  const { base, head } = comparison;
  // Any sooner, a shallow checkout's commits would count as here, and their ancestors would not be fetched.
  if (lender?.isShallow) await scratch.borrowObjects(lender);
  await remote.fetchObjects(await scratch.missing(await neededTrees(scratch, base, head)));
  await remote.fetchObjects(await scratch.missing(await neededBlobs(scratch, base, head)));
  return comparison;
}

/** Short history makes a blind spot, but without the changed files themselves there is nothing to judge. */
async function borrowInto(scratch: Scratch, lender: Lender, { sha }: Origin, subject: Subject) {
  await scratch.borrowObjects(lender);
  if (lender.isShallow) await scratch.borrowBoundary(lender);
  try {
    const comparison = await chooseComparison(subject, openHistory(scratch, undefined), { lender, sha });
    const lacking =
      comparison && (await scratch.missing(await changedBlobs(scratch, comparison.base, comparison.head)));
    return lacking?.length === 0 ? comparison : undefined;
  } catch (error) {
    if (error instanceof UserError || error instanceof GitError) return undefined;
    throw error;
  }
}

async function lacksContents(scratch: Scratch, { base, head }: Comparison): Promise<boolean> {
  for (const needed of [neededTrees, neededBlobs])
    if ((await scratch.missing(await needed(scratch, base, head))).length > 0) return true;
  return false;
}

/** A mistyped folder would otherwise pass every pull request. */
async function checkScope({ git }: Scratch, { base, head }: Comparison, scope: string): Promise<void> {
  for (const commit of [head, base])
    if ((await orNothing(git(['cat-file', '-t', `${commit}:${scope}`]))) === 'tree') return;
  throw new UserError(
    `\`working-directory\` names ${code(scope)}, which is no checkout and no folder of the repository.`,
  );
}
