// pytest's configs. Of those in one folder it takes the first that has a section for it.
import { memoizeWeakly } from '../../../collections';
import { folderOf, joinPath, nameOf } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { isTable } from '../../../source/lockfile';
import { readToml } from '../../locked-toml';
import { wordsOf } from '../../shell-words';
import { INSTALLED } from '../language';
import { valueAt } from '../modules/manifests';

export interface Settings {
  path: string;
  folder: string;
  /** `undefined` if it is not set. */
  listOf(key: string): string[] | undefined;
}

const NAMES = ['pytest.toml', '.pytest.toml', 'pytest.ini', '.pytest.ini', 'pyproject.toml', 'tox.ini', 'setup.cfg'];
const TABLES = ['tool.pytest.ini_options', 'tool.pytest', 'pytest'];
const SECTION = /^\[(?:tool:)?pytest\].*(?:\r?\n(?!\[).*)*/m;
const ENTRY = /^(\w+)[ \t]*[=:](.*(?:\r?\n(?:[ \t].*)?)*)/gm;

/** By folder. */
export const readSettings = memoizeWeakly((tree: Tree): Map<string, Settings> => {
  const found = new Map<string, Settings>();
  const folders = new Set(tree.paths.filter((path) => NAMES.includes(nameOf(path))).map(folderOf));
  for (const path of [...folders].flatMap((folder) => NAMES.map((name) => joinPath(folder, name)))) {
    const folder = folderOf(path);
    const entries = found.has(folder) || !tree.has(path) || INSTALLED.test(path) ? undefined : entriesIn(path, tree);
    if (!entries) continue;
    const options = listIn(entries.addopts) ?? [];
    const overrides = [...valuesOf(options, '-o'), ...valuesOf(options, '--override-ini')];
    const listOf = (key: string): string[] | undefined =>
      listIn(overrides.findLast((each) => each.startsWith(`${key}=`))?.slice(key.length + 1) ?? entries[key]);
    found.set(folder, { path, folder, listOf });
  }
  return found;
});

/** What follows an option on a command line, each time that it stands there. */
export const valuesOf = (words: string[], option: string): string[] =>
  words.flatMap((word, at) =>
    word === option ? (words[at + 1] ?? []) : word.startsWith(`${option}=`) ? word.slice(option.length + 1) : [],
  );

const listIn = (value: unknown): string[] | undefined =>
  typeof value === 'string' ? wordsOf(value) : Array.isArray(value) ? value.map(String) : undefined;

function entriesIn(path: string, tree: Tree): Record<string, unknown> | undefined {
  const text = tree.read(path) ?? '';
  const entries = !text.includes('pytest') ? undefined : path.endsWith('.toml') ? inToml(text) : inIni(text);
  // A file of pytest's own counts even when it is empty.
  return entries ?? (nameOf(path).includes('pytest') ? {} : undefined);
}

const inToml = (text: string): Record<string, unknown> | undefined =>
  TABLES.map((key) => valueAt(readToml(text), key)).find(isTable);

function inIni(text: string): Record<string, unknown> | undefined {
  const section = SECTION.exec(text)?.[0].replace(/^[ \t]*[#;].*/gm, '');
  if (section === undefined) return undefined;
  return Object.fromEntries(Array.from(section.matchAll(ENTRY), ([, key = '', value]) => [key, value]));
}
