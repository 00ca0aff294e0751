import { orNothing } from './git';
import type { Remote } from './origin';
import type { Lender } from './scratch';

/** Where names are looked up. */
export interface Namespace {
  remote?: Remote;
  lender?: Lender;
  /** What `HEAD` means when nothing is checked out. */
  sha: string;
}

/** A commit id, and the `~` and `^` steps to take from it once its history is here. */
export interface Start {
  id: string;
  steps: string;
}

/**
 * The server is asked before the checkout, so that a name means the same whatever was checked out and however stale
 * a self-hosted runner's refs are. Only the checkout knows `HEAD`, short ids and refs that the job made.
 */
export async function locateRevision(revision: string, { remote, lender, sha }: Namespace): Promise<Start | undefined> {
  const [, name, steps = ''] = /^([^\s~^:?*[\\-][^\s~^:?*[\\]*)((?:[~^]\d*)*)$/.exec(revision) ?? [];
  if (!name) return undefined;
  if (name.length === sha.length && /^[\da-f]+$/i.test(name)) return { id: name.toLowerCase(), steps };
  const branch = name.replace(/^(refs\/heads\/|(refs\/remotes\/)?origin\/)/, '');
  const refs = branch.startsWith('refs/') ? [branch] : [`refs/heads/${branch}`];
  if (!name.startsWith('refs/')) refs.unshift(`refs/tags/${name}`);
  const served = name === 'HEAD' ? undefined : await remote?.listRefs(refs);
  let id = refs.map((ref) => served?.get(ref)).find(Boolean);
  for (const local of [name, `refs/remotes/origin/${branch}`])
    id ??= lender && (await orNothing(lender.git(['rev-parse', '--verify', '--quiet', local])));
  if (name === 'HEAD') id ??= sha;
  return id ? { id, steps } : undefined;
}
