// Deno's import maps and workspaces.
import { fieldsOf, parseLooseJson } from '../../../config/loose-json';
import { folderOf, joinPath } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { type Alias, exactAlias, patternAlias, prefixAlias } from './aliasing/aliases';
import { absolute } from './aliasing/values';
import type { Convention } from './convention';

const CONFIG = /(?:^|\/)deno\.jsonc?$/;
/** A member of the workspace also answers to its name on the registry. */
const REGISTRY_NAME = /^jsr:\/?(@[^/]+\/[^/@]+)(?:@[^/]*)?/;

const readJson = (tree: Tree, path: string) => fieldsOf(parseLooseJson(tree.read(path) ?? ''));

export const deno: Convention = {
  settings: /(?:^|\/)(?:deno\.jsonc?|import[_-]?map\.json)$/,
  aliases({ path }, { tree }) {
    const { importMap } = readJson(tree, path);
    const maps = typeof importMap === 'string' ? [path, joinPath(folderOf(path), importMap)] : [path];
    return [...maps.flatMap((map) => readImportMap(tree, map)), ...patternAlias(REGISTRY_NAME.source, ['$1'], 'match')];
  },
  manifestIn(path, tree) {
    const { name, exports, workspace } = CONFIG.test(path) ? readJson(tree, path) : {};
    const workspaces = Array.isArray(workspace) ? workspace : fieldsOf(workspace).members;
    return name === undefined && workspaces === undefined ? undefined : { name, exports, workspaces };
  },
};

/** The longest key that fits wins. */
function readImportMap(tree: Tree, path: string): Alias[] {
  return Object.entries(fieldsOf(readJson(tree, path).imports))
    .sort(([a], [b]) => b.length - a.length)
    .flatMap(([name, target]) => {
      if (typeof target !== 'string') return [];
      if (!/^\.{0,2}\//.test(target)) return prefixAlias(name, [target.replace(REGISTRY_NAME, '$1')]);
      return (name.endsWith('/') ? prefixAlias : exactAlias)(name, [absolute(folderOf(path), target)]);
    });
}
