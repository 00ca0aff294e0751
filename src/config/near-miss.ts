import { folderOf, joinPath, nameOf } from '../git/paths';
import { type FileTree, NAMES, fromRoot } from './locate';

const TOOL = 'counterweight';
/** Where other tools keep their settings. `.github/workflows` is not one: a workflow may well bear our name. */
const SETTINGS_FOLDERS = ['', '.github', '.config', 'config'];
/** A name and what marks it as settings. A script counts only with `rc` or `.config`, as it may be plain source. */
const SETTINGS_NAME = /^[._]?(c[a-z_-]+?)(?:(?:rc|[._-]config)(?:\.\w+)?|\.(?:ya?ml|json[c5]?|toml)(?:\.\w+)?)$/;
const MOST_TYPOS = 2;
/** A monorepo's packages lie no deeper; examples and fixtures do. */
const MOST_FOLDERS = 2;

/** For a tree with no config: a warning about the file that was most likely meant as one. */
export async function warnOfNearMiss(tree: FileTree, scope = ''): Promise<string[]> {
  const home = fromRoot(scope);
  const folders = new Set(['', home].flatMap((top) => SETTINGS_FOLDERS.map((folder) => joinPath(top, folder))));
  for (const path of tree.paths) {
    const isInOwnFolder = /^\.counterweight\/(?:config|\.?counterweight)\.\w+$/.test(path);
    if (!isInOwnFolder && !(folders.has(folderOf(path)) && (await isNearName(nameOf(path))))) continue;
    // A saved report is as likely to be named after the tool.
    if (tree.read(path)?.includes('"schemaVersion"')) continue;
    const name = /\.json[c5]?$/i.test(path) ? '.counterweight.json' : '.counterweight.yml';
    const target = joinPath(home !== '' && path.startsWith(`${home}/`) ? home : '', name);
    return [`\`${path}\` is not read, so the defaults apply. If it is the config, move it to \`${target}\`.`];
  }
  // With a scope, a config elsewhere is that of another part.
  const isBelow = (path: string) => NAMES.includes(nameOf(path)) && path.split('/').length <= MOST_FOLDERS + 1;
  const below = home === '' ? tree.paths.find(isBelow) : undefined;
  if (below === undefined) return [];
  const remedy = `Move it to the root, or set \`--scope\` or \`working-directory\` to \`${folderOf(below)}\`.`;
  return [`\`${below}\` is not read, so the defaults apply. ${remedy}`];
}

async function isNearName(name: string): Promise<boolean> {
  const [, stem = ''] = SETTINGS_NAME.exec(name.trim().toLowerCase()) ?? [];
  // This spares nearly every run the loading of the library.
  if (Math.abs(stem.length - TOOL.length) > MOST_TYPOS) return /^\.counterweight$/i.test(name);
  return (await import('fastest-levenshtein')).distance(stem, TOOL) <= MOST_TYPOS;
}
