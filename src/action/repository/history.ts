import { HISTORY_DAYS } from '../../git/history';
import { lines, orNothing } from './git';
import type { Remote } from './origin';
import type { Start } from './revision';
import type { Scratch } from './scratch';

/**
 * Commits without trees are small, so the first step serves most repositories. The last is git's own "no limit".
 * `--shallow-since` is no help: the date is unknown before the merge base is, and it cuts both parents off a merge
 * that has one old parent.
 */
const NO_LIMIT = 0x7fffffff;
const DEPTHS = [1000, 16_000, NO_LIMIT];

/** The commit graph, fetched as far as each question needs. */
export interface History {
  /** Brings these commits in, if they can be had. */
  obtain(ids: string[]): Promise<void>;
  resolve(start: Start): Promise<string | undefined>;
  /** Fetches until the merge base is certain and the window before it is whole. */
  mergeBase(base: string, head: string): Promise<string | undefined>;
}

export function openHistory(scratch: Scratch, remote: Remote | undefined): History {
  const { git } = scratch;
  const asked = new Set<string>();
  let step = 0;
  const deepen = async (ids: string[]) => {
    if (!remote || step === DEPTHS.length - 1 || (await scratch.boundary()).length === 0) return false;
    await remote.fetchCommits(ids, DEPTHS[++step] ?? NO_LIMIT);
    return true;
  };
  const isCutShort = async (base: string, head: string, found: string) => {
    const boundary = new Set(await scratch.boundary());
    if (boundary.size === 0) return false;
    // A nearer common ancestor may hide behind a cut on either side.
    const sides = await git(['rev-list', base, head, `^${found}`]);
    const window = await git(['rev-list', await sinceWindowStart(scratch, found), found]);
    return [...lines(sides), ...lines(window)].some((id) => boundary.has(id));
  };
  return {
    async obtain(ids) {
      const fresh = ids.filter((id) => !asked.has(id));
      for (const id of fresh) asked.add(id);
      if (fresh.length > 0) await remote?.fetchCommits(await scratch.missing(fresh), DEPTHS[step] ?? NO_LIMIT);
    },
    async resolve({ id, steps }) {
      for (;;) {
        const commit = await orNothing(git(['rev-parse', '--verify', '--quiet', `${id}${steps}^{commit}`]));
        if (commit || !steps.includes('~') || !(await deepen([id]))) return commit;
      }
    },
    async mergeBase(base, head) {
      for (;;) {
        const found = await orNothing(git(['merge-base', base, head]));
        if ((found && !(await isCutShort(base, head, found))) || !(await deepen([base, head]))) return found;
      }
    },
  };
}

/** The argument that limits a walk from the merge base to the window of history that the engine reads. */
export async function sinceWindowStart({ git }: Scratch, mergeBase: string): Promise<string> {
  const committed = parseInt(await git(['rev-list', '--no-walk', '--timestamp', mergeBase]), 10);
  return `--max-age=${Math.max(committed - HISTORY_DAYS * 86_400, 0)}`;
}
