import { memoize } from '../../../collections';
import { folderOf, foldersUpFrom, joinPath, pathBelow } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { gitPattern } from '../../../source/git-pattern';

/** A rule for what a compiler leaves beside each source file, which names no file in particular. */
const COMPILED = /(?:^|\*\*\/)\*\.(?:[cm]?jsx?|d\.[cm]?ts)$/;

/** Returns a test for whether the `.gitignore` files of a tree name a path. */
export function ignoredFinder(tree: Tree, { butCompiled = false } = {}): (path: string) => boolean {
  const rulesIn = memoize((folder: string) =>
    (tree.read(joinPath(folder, '.gitignore')) ?? '')
      .split('\n')
      .map((line) => line.trim())
      .filter((line) => !/^(?:#|!?\/?$)/.test(line) && !(butCompiled && COMPILED.test(line)))
      .map((line) => {
        const pattern = line.replace(/^!/, '');
        // Looking for a plain part first spares compiling nearly every rule.
        const [word = ''] = /[\w.-]+/.exec(pattern.replace(/\[.*/, '')) ?? [];
        const matches = gitPattern(pattern, { matchesBelow: true });
        return {
          ignores: pattern === line,
          names: (path: string) => path.includes(word) && matches(pathBelow(folder, path)),
        };
      }),
  );
  const rulesAround = memoize((folder: string) => foldersUpFrom(folder).toReversed().flatMap(rulesIn));
  return (path) => rulesAround(folderOf(path)).findLast(({ names }) => names(path))?.ignores ?? false;
}
