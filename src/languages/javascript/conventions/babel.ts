// Babel's module-resolver plugin.
import { distinct } from '../../../collections';
import { folderOf, foldersUpFrom, isWithin } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { patternAlias, prefixAlias, rootAlias, targetsIn } from './aliasing/aliases';
import { absolute, fieldsOf, inRepository, textsIn } from './aliasing/values';
import type { Convention } from './convention';

const MOST_ROOTS = 100;

export const babel: Convention = {
  settings: /(?:^|\/)(?:\.babelrc(?:\.\w+)?|babel\.config\.\w+|package\.json)$/,
  aliases(config, { tree }) {
    if (!tree.read(config.path)?.match(/module-?resolver/i)) return [];
    const aliases = config
      .find('alias')
      .flatMap(({ value }) => (Array.isArray(value) ? value.flatMap(fieldsOf) : fieldsOf(value)))
      .flatMap(([name, value]) => {
        const targets = targetsIn(value, config.home).map((target) => target.replaceAll(/\\(?=\d)/g, '$$'));
        return /^\^|.\$$/.test(name) ? patternAlias(name, targets, 'whole') : prefixAlias(name, targets);
      });
    const roots = config
      .find('root')
      .flatMap(({ value }) => textsIn(value))
      .flatMap((root) => foldersAt(tree, inRepository(absolute(config.home, root))));
    return [...aliases, ...roots.map((folder) => rootAlias(absolute(folder)))];
  },
};

/** A root may end in `*`, for each folder in it, or in `**`, for those at any depth. */
function foldersAt(tree: Tree, root: string): string[] {
  if (!root.endsWith('*')) return [root];
  const top = folderOf(root);
  return distinct(distinct(tree.paths.map(folderOf)).flatMap(foldersUpFrom))
    .filter((folder) => (root.endsWith('**') ? isWithin(top, folder) : folder !== top && folderOf(folder) === top))
    .sort((a, b) => a.length - b.length)
    .slice(0, MOST_ROOTS);
}
