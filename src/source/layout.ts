import { folderOf, joinPath, pathBelow } from '../git/paths';
import type { Package, Packages } from './packages';

/** Where a file stands in its package. */
export interface Place {
  package: Package;
  /** The source root, if the file is under one. */
  root?: string;
  /** The folders between the source root and the file. */
  folders: string[];
}

export function placeOf(packages: Packages, file: string): Place {
  const owner = packages.of(file);
  const root = packages.sourceRootOf(file);
  const home = packages.homeOf?.(file) ?? folderOf(file);
  const folders = pathBelow(joinPath(owner.folder, root ?? ''), home)
    .split('/')
    .filter(Boolean);
  return { package: owner, root, folders };
}

/** The top-level folder of its package's source that holds the file, or the source root itself; `.` for the root. */
export function moduleOf(packages: Packages, file: string): string {
  const { package: owner, root = '', folders } = placeOf(packages, file);
  return joinPath(owner.folder, `${root}/${folders[0] ?? ''}`) || '.';
}
