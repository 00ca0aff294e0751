import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { sortBy } from '../collections';
import { LIMITS } from '../report/limits';
import { UserError } from '../report/user-error';
import { TOO_LARGE } from './blobs';
import type { Repository } from './repository';
import { runGit } from './run';
import { type Entry, type Listing, entryOf } from './tree';

async function listFiles(repository: Repository, options: string[]): Promise<string[]> {
  if (repository.bare) throw new UserError('This repository has no working tree. Name a commit with --head.');
  return (await runGit(repository.root, ['ls-files', '-z', ...options])).split('\0').filter(Boolean);
}

export async function listIndex(repository: Repository): Promise<Listing> {
  const listing: Listing = new Map();
  for (const record of await listFiles(repository, ['--stage'])) {
    const tab = record.indexOf('\t');
    const [mode = '', id = '', stage] = record.slice(0, tab).split(' ');
    // Of a conflict's three stages, the second is this branch's.
    if (stage === '0' || stage === '2') listing.set(record.slice(tab + 1), entryOf(mode, id));
  }
  return listing;
}

/** The index, with edits, deletions and untracked files laid over it. */
export async function listWorkTree(repository: Repository, installFolders: string[]): Promise<Listing> {
  const [listing, edited] = await Promise.all([
    listIndex(repository),
    listFiles(repository, [
      '--modified',
      '--others',
      '--exclude-standard',
      ...installFolders.map((folder) => `--exclude=${folder}`),
    ]),
  ]);
  const [sample] = listing.values();
  const algorithm = sample?.id.length === 64 ? 'sha256' : 'sha1';
  for (const path of edited) {
    if (listing.get(path)?.kind === 'submodule') continue;
    const entry = readEntry(repository, path, algorithm);
    if (entry) listing.set(path, entry);
    else listing.delete(path);
  }
  return new Map(sortBy(listing, ([path]) => path));
}

function readEntry({ root, blobs }: Repository, path: string, algorithm: string): Entry | undefined {
  const file = join(root, path);
  try {
    const status = lstatSync(file);
    if (!status.isFile() && !status.isSymbolicLink()) return undefined;
    if (status.size > LIMITS.fileBytes) {
      blobs.put('too large', TOO_LARGE);
      return { id: 'too large', kind: 'file' };
    }
    const bytes = status.isFile() ? readFileSync(file) : readlinkSync(file, 'buffer');
    const id = createHash(algorithm).update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
    blobs.put(id, bytes);
    return { id, kind: status.isFile() ? 'file' : 'symlink' };
  } catch (error) {
    const { code = 'unknown error' } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    blobs.put(code, { problem: `It could not be read from disk (${code}).` });
    return { id: code, kind: 'file' };
  }
}
