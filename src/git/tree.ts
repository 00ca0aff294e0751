import { memoize } from '../collections';
import type { BlobStore, Unreadable } from './blobs';
import { folderOf, foldersUpFrom, joinPath, pathBelow } from './paths';
import type { Repository } from './repository';
import { readGit } from './run';

export interface Entry {
  id: string;
  kind: 'file' | 'symlink' | 'submodule';
  /** Kept here once read: a search goes through every file. */
  content?: string | Unreadable;
}

export type Listing = Map<string, Entry>;

export function entryOf(mode: string, id: string): Entry {
  return { id, kind: mode === '120000' ? 'symlink' : mode === '160000' ? 'submodule' : 'file', content: undefined };
}

export async function listCommit({ root }: Repository, commit: string): Promise<Listing> {
  const listing: Listing = new Map();
  const bytes = await readGit(root, ['ls-tree', '-r', '-z', '--full-tree', commit]);
  const text = bytes.toString('latin1');
  for (let start = 0, tab; (tab = text.indexOf('\t', start)) >= 0;) {
    const end = text.indexOf('\0', tab);
    // Paths are the keys of most tables, and a slice of a longer text is several times as slow to compare.
    const path = bytes.toString('utf8', tab + 1, end);
    listing.set(path, entryOf(text.slice(start, start + 6), text.slice(text.indexOf(' ', start + 7) + 1, tab)));
    start = end + 1;
  }
  return listing;
}

const MOST_LINK_HOPS = 8;

/** The files of one commit, of the index or of the working tree. */
export class Tree {
  /** Regular files, in git's order. */
  readonly paths: string[] = [];
  private readonly links = new Map<string, string>();

  constructor(
    readonly listing: Listing,
    private readonly blobs: BlobStore,
  ) {
    listing.forEach(({ id, kind }, path) => {
      if (kind === 'file') this.paths.push(path);
      else if (kind === 'symlink') this.links.set(path, id);
    });
  }

  has(path: string): boolean {
    return this.listing.get(path)?.kind === 'file';
  }

  /** The blob id of a regular file. */
  idOf(path: string): string | undefined {
    const entry = this.listing.get(path);
    return entry?.kind === 'file' ? entry.id : undefined;
  }

  /** `undefined` if the file is absent or unreadable. */
  readonly read = (path: string): string | undefined => {
    const content = this.contentOf(path) ?? this.contentOf(this.realPath(path));
    return typeof content === 'string' ? content : undefined;
  };

  /** Why a file that is there cannot be read. */
  problemWith(path: string): string | undefined {
    const content = this.contentOf(path);
    return typeof content === 'object' ? content.problem : undefined;
  }

  /** The bytes of a file that has been read, if some of them could not be decoded. */
  undecodedBytesOf(path: string): Buffer | undefined {
    return this.blobs.undecodedBytesOf(this.idOf(path) ?? '');
  }

  /** Follows symbolic links within the tree; never onto the disk. */
  realPath(path: string): string {
    let current = path;
    for (let hop = 0; this.links.size > 0 && hop < MOST_LINK_HOPS && !this.has(current); hop++) {
      const link = this.links.has(current) ? current : this.linkAround(folderOf(current));
      const target = link === undefined ? undefined : this.blobs.get(this.links.get(link) ?? '');
      if (link === undefined || typeof target !== 'string' || target.startsWith('/')) break;
      current = joinPath(folderOf(link), `${target}/${pathBelow(link, current)}`);
    }
    return current;
  }

  private readonly linkAround = memoize((folder: string) => foldersUpFrom(folder).find((each) => this.links.has(each)));

  private contentOf(path: string): Entry['content'] {
    const entry = this.listing.get(path);
    return entry?.kind === 'file' ? (entry.content ??= this.blobs.get(entry.id)) : undefined;
  }

  get linkPaths(): string[] {
    return [...this.links.keys()];
  }
}

/** The paths whose content differs, sorted. */
export function differingPaths(base: Tree, head: Tree): string[] {
  const paths: string[] = [];
  let kept = 0;
  head.listing.forEach((entry, path) => {
    const old = base.listing.get(path);
    if (old) kept++;
    if (old?.id !== entry.id || old.kind !== entry.kind) paths.push(path);
  });
  if (kept < base.listing.size) for (const path of base.listing.keys()) if (!head.listing.has(path)) paths.push(path);
  return paths.sort();
}
