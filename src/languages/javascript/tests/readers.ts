// Tests that read a file from disk, which no import shows.
import { memoize, memoizeWeakly } from '../../../collections';
import { folderOf, foldersUpFrom, nameOf, stemOf } from '../../../git/paths';
import { isTestRole } from '../../../source/role';
import { isInTestFolder, isSourcePath } from '../files';
import type { Codebase, Graph } from '../model';

/** Tests that may read a fixture or snapshot from disk: those that name it, or else the nearest folder above it. */
export function readersOf({ codebase, imports }: Graph, path: string): string[] {
  if (codebase.roleOf(path) === 'test' || !(isInTestFolder(path) || /fixtures?\/|\.snap$/.test(path))) return [];
  if (isSourcePath(path) && imports.importersOf(path).length > 0) return [];
  const owner = path.replace('__snapshots__/', '').replace(/\.snap$/, '');
  if (owner !== path && codebase.tree.has(owner)) return [owner];
  const folders = foldersUpFrom(folderOf(path)).filter(
    (folder) => (isInTestFolder(`${folder}/`) && isInTestFolder(`${folderOf(folder)}/`)) || /fixtures?_*$/.test(folder),
  );
  const words = [nameOf(path), ...(stemOf(path) === 'index' ? [] : [`/${stemOf(path)}`]), ...folders.map(nameOf)];
  const { files, holding } = testCodeIn(codebase);
  const readers = new Set(words.flatMap(holding));
  return files.filter((file) => file !== path && readers.has(file));
}

/** The fixtures of one change mostly share their folders, and so the words to look for. */
const testCodeIn = memoizeWeakly((codebase: Codebase) => {
  const files = codebase.files.filter((file) => isTestRole(codebase.roleOf(file)));
  return { files, holding: memoize((word: string) => files.filter((file) => codebase.textOf(file).includes(word))) };
});
