// The folders that pytest's `pythonpath` puts first on the path.
import { folderOf, joinPath, nameOf } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { parseToml } from '../../locked-toml';
import { INSTALLED, RUNNER_CONFIG } from '../language';
import { valueAt } from './manifests';

const KEYS = ['pytest.pythonpath', 'tool.pytest.pythonpath', 'tool.pytest.ini_options.pythonpath'];
const SECTION = /^\[(?:tool:)?pytest\].*(?:\r?\n(?!\[).*)*/m;
const SETTING = /^pythonpath[ \t]*[=:](.*(?:\r?\n(?:[ \t#;].*)?)*)/m;

/** Each is given from the folder of the config that names it. */
export function readRunnerPaths(tree: Tree): { config: string; roots: string[] }[] {
  return tree.paths
    .filter((path) => RUNNER_CONFIG.test(nameOf(path)) && !INSTALLED.test(path))
    .map((config) => {
      const text = tree.read(config) ?? '';
      const paths = !text.includes('pythonpath') ? [] : config.endsWith('.toml') ? inToml(text) : inIni(text);
      return { config, roots: paths.map((path) => joinPath(folderOf(config), path)) };
    });
}

function inToml(text: string): string[] {
  const toml = parseToml(text);
  return KEYS.map((key) => valueAt(toml, key)).flatMap((value) =>
    typeof value === 'string' ? wordsOf(value) : Array.isArray(value) ? value.map(String) : [],
  );
}

const inIni = (text: string): string[] =>
  wordsOf(SETTING.exec(SECTION.exec(text)?.[0] ?? '')?.[1]?.replace(/^\s*[#;].*/gm, '') ?? '');

/** As a shell splits them. */
const wordsOf = (text: string): string[] =>
  [...text.matchAll(/"([^"]*)"|'([^']*)'|\S+/g)].map(([word, double, single]) => double ?? single ?? word);
