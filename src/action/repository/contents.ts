import { lines } from './git';
import { sinceWindowStart } from './history';
import type { Scratch } from './scratch';

const DIFF = ['diff-tree', '-r', '--no-renames'];

/** Often most of a repository's bytes, and never read by the engine while they stay the same. */
const MEDIA = /^.*\.(png|jpe?g|gif|webp|avif|psd|mp[34]|mov|webm|wav|pdf|woff2?|[ot]tf|zip|t?gz|jar|wasm)$/gim;

/** The root trees of both commits, and of each commit in the window with its parents. */
export async function neededTrees(scratch: Scratch, base: string, head: string): Promise<string[]> {
  const window = await scratch.git(['rev-list', '--parents', await sinceWindowStart(scratch, base), base]);
  const input = new Set([base, head, ...window.split(/\s/).filter(Boolean)]);
  const listed = await scratch.git(['rev-list', '--no-walk', '--stdin', '--format=%T'], { input });
  return lines(listed).filter((line) => !line.startsWith('commit '));
}

/** The files of both commits, and what git compares to follow a file through a rename in the window. */
export async function neededBlobs(scratch: Scratch, base: string, head: string): Promise<string[]> {
  const [files, changed, renamed] = await Promise.all([
    scratch.git(['ls-tree', '-r', '--full-tree', base]),
    changedBlobs(scratch, base, head),
    renameCandidates(scratch, base),
  ]);
  return [...idsIn(files.replace(MEDIA, ''), /^\d+ blob (\w+)/gm), ...changed, ...renamed];
}

/** Both sides of each file that differs. */
export async function changedBlobs({ git }: Scratch, base: string, head: string): Promise<string[]> {
  return Object.values(blobsIn(await git([...DIFF, base, head]))).flat();
}

/** A rename can only hide in a commit that both adds and deletes files. */
async function renameCandidates(scratch: Scratch, base: string): Promise<string[]> {
  const window = await scratch.git(['rev-list', '--no-merges', await sinceWindowStart(scratch, base), base]);
  const diffs = await scratch.git([...DIFF, '--diff-filter=AD', '--stdin'], { input: lines(window) });
  const commits = diffs.split(/^\w+$/m).map(blobsIn);
  return commits.flatMap(({ before, after }) => (before.length > 0 && after.length > 0 ? [...before, ...after] : []));
}

/** Modes 10… and 12… are files and links. The id of a submodule names a commit of another repository. */
function blobsIn(diff: string): { before: string[]; after: string[] } {
  return { before: idsIn(diff, /^:1[02]\d+ \d+ (\w+)/gm), after: idsIn(diff, /^:\d+ 1[02]\d+ \w+ (\w+)/gm) };
}

function idsIn(output: string, pattern: RegExp): string[] {
  return [...output.matchAll(pattern)].map(([, id = '']) => id);
}
