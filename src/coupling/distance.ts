import { folderOf } from '../git/paths';
import { placeOf } from '../source/layout';
import type { Packages } from '../source/packages';

export const DISTANCE = { sameFolder: 2, nested: 3, sameModule: 4, otherModule: 6, otherPackage: 8 } as const;

export type OwnersOf = (path: string) => readonly string[];

/** Where two paths part, counted from their package's source root. */
export function pathDistance(packages: Packages, from: string, to: string): number {
  const [a, b] = [placeOf(packages, from), placeOf(packages, to)];
  if (a.package !== b.package)
    return a.package.workspace || b.package.workspace ? DISTANCE.otherPackage : DISTANCE.otherModule;
  if (areNeighbours(packages, from, to)) return DISTANCE.sameFolder;
  // With only one file under `src/`, that folder is a module like any other.
  const [left = [], right = []] = [a, b].map(({ root, folders }) =>
    a.root === b.root || root === undefined ? folders : [root, ...folders],
  );
  const parting = left.findIndex((folder, index) => folder !== right[index]);
  if (parting < 0 || parting === right.length)
    return left.length === right.length ? DISTANCE.sameFolder : DISTANCE.nested;
  return parting === 0 ? DISTANCE.otherModule : DISTANCE.sameModule;
}

/** Files of one folder are, and so is a file with those of the folder that it stands for. */
function areNeighbours(packages: Packages, a: string, b: string): boolean {
  return folderOf(a) === folderOf(b) || packages.homeOf?.(a) === folderOf(b) || packages.homeOf?.(b) === folderOf(a);
}

/** Whether both files have owners, and none in common. */
export function areTeamsApart(ownersOf: OwnersOf, from: string, to: string): boolean {
  const [ours = [], theirs = []] = [from, to].map((path) => ownersOf(path).map((owner) => owner.toLowerCase()));
  return ours.length > 0 && theirs.length > 0 && !ours.some((owner) => theirs.includes(owner));
}
