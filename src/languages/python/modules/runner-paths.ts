// The paths that pytest's configs name.
import { folderOf, joinPath, nameOf } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { parseToml } from '../../locked-toml';
import { INSTALLED, RUNNER_CONFIG } from '../language';
import { valueAt } from './manifests';

const TABLES = ['pytest', 'tool.pytest', 'tool.pytest.ini_options'];
const SECTION = /^\[(?:tool:)?pytest\].*(?:\r?\n(?!\[).*)*/m;

/** The folders that `pythonpath` puts first on the path. Each is given from the folder of the config that names it. */
export const readRunnerPaths = (tree: Tree): { config: string; roots: string[] }[] =>
  readSetting(tree, 'pythonpath').map(({ config, values }) => ({
    config,
    roots: values.map((path) => joinPath(folderOf(config), path)),
  }));

/** The globs of `python_files`, which match the end of any path below their config. */
export const readTestPatterns = (tree: Tree): { folder: string; globs: string[] }[] =>
  readSetting(tree, 'python_files').flatMap(({ config, values }) => {
    // One that takes every file does not tell tests from the product.
    const globs = values.filter((glob) => glob !== '*.py').map((glob) => `**/${glob}`);
    return globs.length > 0 ? { folder: folderOf(config), globs } : [];
  });

function readSetting(tree: Tree, name: string): { config: string; values: string[] }[] {
  return tree.paths
    .filter((path) => RUNNER_CONFIG.test(nameOf(path)) && !INSTALLED.test(path))
    .map((config) => {
      const text = tree.read(config) ?? '';
      return { config, values: text.includes(name) ? (config.endsWith('.toml') ? inToml : inIni)(text, name) : [] };
    });
}

function inToml(text: string, name: string): string[] {
  const toml = parseToml(text);
  return TABLES.map((table) => valueAt(toml, `${table}.${name}`)).flatMap((value) =>
    typeof value === 'string' ? wordsOf(value) : Array.isArray(value) ? value.map(String) : [],
  );
}

function inIni(text: string, name: string): string[] {
  const setting = new RegExp(String.raw`^${name}[ \t]*[=:](.*(?:\r?\n(?:[ \t#;].*)?)*)`, 'm');
  return wordsOf(setting.exec(SECTION.exec(text)?.[0] ?? '')?.[1]?.replace(/^\s*[#;].*/gm, '') ?? '');
}

/** As a shell splits them. */
const wordsOf = (text: string): string[] =>
  [...text.matchAll(/"([^"]*)"|'([^']*)'|\S+/g)].map(([word, double, single]) => double ?? single ?? word);
