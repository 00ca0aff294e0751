// The edits that made some files what they are. It follows first parents alone, so that each version leads to the next.
import { readFileSync } from 'node:fs';
import { type Commit, sinceOption } from './history';
import { type Repository, commitTime } from './repository';
import { GitError, spoolGit } from './run';

export interface Hunk {
  /** How many lines of the new version stand before it. */
  after: number;
  removed: string[];
  added: string[];
}

export interface FileEdit {
  commit: Omit<Commit, 'files'>;
  hunks: Hunk[];
}

interface Version extends Pick<FileEdit, 'commit'> {
  paths: string[];
  blobs: [old: string, current: string];
}

/** Gives each file's edits of six months, newest first. A file whose edits cannot all be read is left out. */
export type EditReader = (blobsByPath: Map<string, string>) => Promise<Map<string, FileEdit[]>>;

const NO_BLOB = /^0+$/;

/** `fetchBlobs` brings in old versions that the repository may lack. */
export function editReader(
  repository: Repository,
  commit: string,
  fetchBlobs?: (ids: string[]) => Promise<void>,
): EditReader {
  return async (blobsByPath) => {
    const since = sinceOption(await commitTime(repository, commit));
    const log = (options: string[], paths: string[] = []): Promise<string> =>
      spoolGit(
        repository.root,
        ['log', since, '--first-parent', '-m', '--no-relative', '-l1000', '--encoding=UTF-8', ...options, '--stdin'],
        [commit, '--', ...paths.map((path) => `:(literal)${path}`), ''].join('\n'),
        (descriptor) => readFileSync(descriptor, 'utf8'),
      );
    const list = (renames: string): Promise<string> =>
      log(['--raw', '--no-abbrev', '-z', renames, '--format=%x01%H %s']);
    try {
      // Renames with edits need the blobs, which a partial clone may lack.
      const versions = versionsIn(await list('-M').catch(() => list('-M100%')), blobsByPath);
      const all = [...versions.values()].flat();
      await fetchBlobs?.(all.flatMap(({ blobs }) => blobs.filter((id) => !NO_BLOB.test(id))));
      const paths = [...new Set(all.flatMap((each) => each.paths))].filter((path) => !path.includes('\n'));
      const options = [
        '-p',
        '-U0',
        '--inter-hunk-context=0',
        '--diff-algorithm=myers',
        '--full-index',
        '--text',
        '--no-textconv',
        '--no-ext-diff',
        '-M',
        '--format=',
      ];
      const patches = patchesIn(paths.length > 0 ? await log(options, paths) : '');
      return new Map(
        [...versions].flatMap(([path, own]) => {
          const edits = own.map(({ commit, blobs }) => ({ commit, hunks: patches.get(blobs.join('..')) }));
          return edits.every((edit): edit is FileEdit => edit.hunks !== undefined) ? [[path, edits]] : [];
        }),
      );
    } catch (error) {
      if (error instanceof GitError) return new Map();
      throw error;
    }
  };
}

/** A file that differs from its last commit, as in a working tree, has lines that no edit accounts for. */
function versionsIn(output: string, blobsByPath: Map<string, string>): Map<string, Version[]> {
  const versions = new Map([...blobsByPath.keys()].map((path): [string, Version[]] => [path, []]));
  const followed = new Map([...blobsByPath].map(([path, blob]) => [path, { path, blob }]));
  for (const entry of output.split('\x01').slice(1)) {
    const [title = '', ...fields] = entry.split('\0');
    const commit = { id: title.slice(0, title.indexOf(' ')), subject: title.slice(title.indexOf(' ') + 1), size: 0 };
    for (let at = 0; at < fields.length - 1; commit.size++) {
      const [, , old = '', current = '', status = ''] = (fields[at++] ?? '').trim().split(' ');
      const paths = fields.slice(at, (at += status.startsWith('R') ? 2 : 1));
      const [before = '', after = before] = paths;
      const file = followed.get(after);
      if (!file) continue;
      followed.delete(after);
      if (file.blob !== current) versions.delete(file.path);
      else if (old !== current) versions.get(file.path)?.push({ commit, paths, blobs: [old, current] });
      if (file.blob === current && !NO_BLOB.test(old)) followed.set(before, { path: file.path, blob: old });
    }
  }
  return versions;
}

/** By the two blob ids, as in `old..new`. */
function patchesIn(output: string): Map<string, Hunk[]> {
  const patches = new Map<string, Hunk[]>();
  let hunks: Hunk[] = [];
  for (const line of output.split('\n')) {
    if (line.startsWith('diff ')) hunks = [];
    else if (line.startsWith('index ')) patches.set(line.split(' ')[1] ?? '', hunks);
    else if (line.startsWith('@@')) {
      const [, start, length] = /\+(\d+)(?:,(\d+))?/.exec(line) ?? [];
      hunks.push({ after: Number(start) - Number(length !== '0'), removed: [], added: [] });
    } else if (line.startsWith('-')) hunks.at(-1)?.removed.push(line.slice(1));
    else if (line.startsWith('+')) hunks.at(-1)?.added.push(line.slice(1));
  }
  return patches;
}
