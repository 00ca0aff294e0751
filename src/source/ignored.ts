import { memoize } from '../collections';
import type { PathTest } from '../config/globs';
import { folderOf, foldersUpFrom, joinPath } from '../git/paths';
import type { Tree } from '../git/tree';
import { gitPatterns } from './git-pattern';

/** Returns a test for whether the `.gitignore` files of a tree name a path. Rules that match `except` do not count. */
export function ignoredFinder(tree: Tree, except?: RegExp): PathTest {
  const linesIn = memoize((folder: string) =>
    (tree.read(joinPath(folder, '.gitignore')) ?? '')
      .split('\n')
      .map((line) => line.trim())
      .filter((line) => !/^(?:#|!?\/?$)/.test(line) && !except?.test(line))
      .map((line) => fromRoot(folder, line)),
  );
  const testIn: (folder: string) => PathTest = memoize((folder) =>
    folder !== '' && linesIn(folder).length === 0
      ? testIn(folderOf(folder))
      : gitPatterns(foldersUpFrom(folder).toReversed().flatMap(linesIn)),
  );
  return (path) => testIn(folderOf(path))(path);
}

/** A line of a folder's own file, as the root's would say it, so that one file can take back what another ignores. */
function fromRoot(folder: string, line: string): string {
  if (folder === '') return line;
  const [, negation = '', pattern = ''] = /^(!?)(.*)/s.exec(line) ?? [];
  const below = /\/./.test(pattern) ? pattern.replace(/^\//, '') : `**/${pattern}`;
  return `${negation}/${folder.replace(/[*?[\]\\]/g, '\\$&')}/${below}`;
}
