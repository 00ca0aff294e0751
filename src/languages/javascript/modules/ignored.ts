import { memoize } from '../../../collections';
import type { PathTest } from '../../../config/globs';
import { folderOf, foldersUpFrom, joinPath } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { gitPatterns } from '../../../source/git-pattern';

/** A rule for what a compiler leaves beside each source file, which names no file in particular. */
const COMPILED = /(?:^|\*\*\/)\*\.(?:[cm]?jsx?|d\.[cm]?ts)$/;

/** Returns a test for whether the `.gitignore` files of a tree name a path. */
export function ignoredFinder(tree: Tree, { butCompiled = false } = {}): PathTest {
  const linesIn = memoize((folder: string) =>
    (tree.read(joinPath(folder, '.gitignore')) ?? '')
      .split('\n')
      .map((line) => line.trim())
      .filter((line) => !/^(?:#|!?\/?$)/.test(line) && !(butCompiled && COMPILED.test(line)))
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
