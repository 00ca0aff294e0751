import { isUtf8 } from 'node:buffer';
import { fstatSync, readSync } from 'node:fs';
import { LIMITS } from '../report/limits';
import { UNDECODED, decodeText } from './decode';
import { withLineFeeds } from './line-ends';
import { GitError, allEnded, runGit, runGitSync, spoolGit } from './run';

export interface Unreadable {
  problem: string;
}

export const TOO_LARGE: Unreadable = {
  problem: `It is over the file size limit of ${LIMITS.fileBytes / 2 ** 20} MiB.`,
};
const ABSENT: Unreadable = { problem: 'Its content is not in this clone. Fetch it: git fetch --refetch --no-filter.' };
const UNMARKED: Unreadable = {
  problem: 'It holds binary data, or UTF-16 with no byte-order mark. If it is text, save it as UTF-8.',
};
const WINDOW = 4 * LIMITS.fileBytes;
const LONGEST_HEADER = 100;
const [LEAST_PER_PROCESS, MOST_PROCESSES] = [5000, 3];

/** File contents by blob id, so that every commit shares what it has in common with another. */
export class BlobStore {
  private readonly contents = new Map<string, string | Unreadable>();
  private readonly undecoded = new Map<string, Buffer>();

  constructor(private readonly root: string) {}

  /** Reads many blobs at once. `commits` hold them all. */
  async load(ids: Iterable<string>, commits: string[]): Promise<void> {
    const wanted = [...new Set(ids)].filter((id) => !this.contents.has(id));
    try {
      await this.loadAll(wanted);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      // In a partial clone git gives up at the first blob that it may not fetch.
      const objects = await runGit(this.root, ['rev-list', '--objects', '--no-walk', '--missing=print', ...commits]);
      for (const [id] of objects.matchAll(/(?<=^\?)\w+/gm)) this.contents.set(id, ABSENT);
      await this.loadAll(wanted.filter((id) => !this.contents.has(id)));
    }
  }

  put(id: string, content: Buffer | Unreadable): void {
    if ('problem' in content) {
      this.contents.set(id, content);
      return;
    }
    const text = toText(content);
    this.contents.set(id, text);
    if (typeof text === 'string' && text.includes(UNDECODED) && !isUtf8(content))
      this.undecoded.set(id, Buffer.from(content));
  }

  /** The bytes of a text that has been read, if some of them could not be decoded. */
  undecodedBytesOf(id: string): Buffer | undefined {
    return this.undecoded.get(id);
  }

  get(id: string): string | Unreadable {
    const known = this.contents.get(id);
    if (known !== undefined) return known;
    this.put(id, runGitSync(this.root, ['cat-file', 'blob', id], LIMITS.fileBytes) ?? ABSENT);
    return this.contents.get(id) ?? ABSENT;
  }

  /** Many are shared out among processes, and those of one are decoded while the others still run. */
  private async loadAll(ids: string[]): Promise<void> {
    const size = Math.max(LEAST_PER_PROCESS, Math.ceil(ids.length / MOST_PROCESSES));
    const batches: Promise<void>[] = [];
    for (let from = 0; from < ids.length; from += size) batches.push(this.loadBatch(ids.slice(from, from + size)));
    await allEnded(batches);
  }

  private async loadBatch(ids: string[]): Promise<void> {
    await spoolGit(this.root, ['cat-file', '--batch', '--buffer'], `${ids.join('\n')}\n`, (descriptor) => {
      const bytesAt = openWindow(descriptor);
      let position = 0;
      for (const id of ids) {
        const start = bytesAt(position, LONGEST_HEADER);
        const header = start.toString('latin1', 0, start.indexOf(10));
        const size = Number(header.slice(header.lastIndexOf(' ') + 1));
        position += header.length + 1;
        if (Number.isNaN(size)) {
          this.put(id, ABSENT);
          continue;
        }
        this.put(id, size > LIMITS.fileBytes ? TOO_LARGE : bytesAt(position, size));
        position += size + 1;
      }
    });
  }
}

/** Reads forward through a file with bounded memory. Each result is valid until the next call. */
function openWindow(descriptor: number): (position: number, length: number) => Buffer {
  const buffer = Buffer.allocUnsafe(Math.min(WINDOW, fstatSync(descriptor).size));
  let [start, filled] = [0, 0];
  return (position, length) => {
    if (position + length > start + filled) {
      start = position;
      filled = readSync(descriptor, buffer, 0, buffer.length, position);
    }
    return buffer.subarray(position - start, Math.min(position - start + length, filled));
  };
}

function toText(bytes: Buffer): string | Unreadable {
  const text = withLineFeeds(decodeText(bytes));
  if (text.startsWith('version https://git-lfs.')) return { problem: 'It is a Git LFS pointer, not the content.' };
  // One stray NUL may stand in a string literal; a run of them is a binary format, such as a video whose extension looks like code's.
  if (text.slice(0, 4000).includes('\0\0')) return { problem: 'It holds binary data.' };
  return text.slice(0, 2).includes('\0') ? UNMARKED : text;
}
