// The changes that may affect any Python test.
import { isDeepStrictEqual } from 'node:util';
import { folderOf, isWithin, nameOf } from '../../git/paths';
import type { Tree } from '../../git/tree';
import type { Codebase } from '../../source/codebase';
import { readToml } from '../locked-toml';
import { PROJECT_FILE, REQUIREMENTS, TEST_FOLDER } from './language';
import { valueAt } from './modules/manifests';

const INSTALLER =
  /^(?:\.python-versions?|runtime\.txt|(?:uv|poetry|pdm|hatch|tox)\.toml|pip\.(?:conf|ini)|\.condarc|noxfile\.py|(?:buildout|versions)\.cfg)$/;
/** A line that pins a package, or takes in another list. */
const PIN = /^(?:[\w.-]+(?:\[.*\])? *(?:[=~!<>]=|[<>]) *\d|[\w.-]+ @ \w+\S*:|-[rce] +\S+\s*$|@EXPLICIT)/m;
const CONDA = /^dependencies:\s*\n(?:\s*#.*\n)*\s*- (?:[\w-]+::)?[\w.-]+ *(?:[=<>~!#\d]|:?\s*$)/m;
export const DEPENDENCY_SETTINGS = [
  'project.dependencies',
  'project.optional-dependencies',
  'dependency-groups',
  'tool.poetry.dependencies',
  'tool.poetry.dev-dependencies',
  'tool.poetry.group',
  'tool.uv',
];
/** No lockfile that is read tells what comes of these. */
export const RUN_SETTINGS = [
  'build-system',
  'project.requires-python',
  'project.entry-points',
  'tool.pytest',
  'tool.poetry.dependencies.python',
  'tool.poetry.plugins',
  'tool.setuptools.dynamic',
  'tool.hatch.envs',
  'tool.flit.metadata',
  'tool.pdm.dev-dependencies',
  'tool.pdm.resolution',
  'tool.rye',
  'tool.pixi',
  'tool.tox',
];

/** A list of requirements may have any name, so its text or the file that takes it in must tell. */
function listsPackages(path: string, trees: Tree[]): boolean {
  if (REQUIREMENTS.test(path) || INSTALLER.test(nameOf(path))) return true;
  const holds = (pattern: RegExp): boolean => trees.some((tree) => pattern.test(tree.read(path) ?? ''));
  if (/\.ya?ml$/.test(path)) return !TEST_FOLDER.test(path) && holds(CONDA);
  if (!/\.(?:txt|in|pip|lock)$/.test(path) || nameOf(path) === 'MANIFEST.in') return false;
  const takesIn = (tree: Tree, other: string): boolean =>
    (REQUIREMENTS.test(other) || PROJECT_FILE.test(nameOf(other)) || nameOf(other) === 'tox.ini') &&
    !other.endsWith('.lock') &&
    (tree.read(other) ?? '')
      .split('\n')
      .some((line) => line.includes(nameOf(path)) && /(?:^|\s)-[rc]|require|constraint|dependencies/i.test(line));
  return (
    (!TEST_FOLDER.test(path) && holds(PIN)) || trees.some((tree) => tree.paths.some((other) => takesIn(tree, other)))
  );
}

export function untraceableReason(path: string, base: Tree, codebase: Codebase): string | undefined {
  const { tree, packages } = codebase;
  const name = nameOf(path);
  const { folder, workspace } = packages.of(path);
  const bearsOnTests = workspace || codebase.tests().some((test) => isWithin(folder, test));
  if (!bearsOnTests || /(?:^|\/)(?:docs?|examples?)\b/.test(path)) return undefined;
  if (listsPackages(path, [tree, base])) return 'installed packages changed';
  if (/^\.?pytest\.(?:ini|toml)$/.test(name)) return 'the test runner’s config changed';
  if (!/^(?:pyproject\.toml|setup\.(?:cfg|py)|tox\.ini)$/.test(name)) return undefined;
  if (folderOf(path) !== folder && name === 'setup.py') return undefined;
  // With one tree on both sides the change is not yet made, and any field may differ.
  if (base === tree) return 'dependencies or test settings may change';
  const [before, after] = [base, tree].map((each) => {
    const text = each.read(path) ?? '';
    const toml = name.endsWith('.toml') ? readToml(text) : undefined;
    return toml
      ? [...DEPENDENCY_SETTINGS, ...RUN_SETTINGS].map((key) => valueAt(toml, key))
      : text.replace(/^\s*version *=.*/m, '');
  });
  return isDeepStrictEqual(before, after) ? undefined : 'dependencies or test settings changed';
}
