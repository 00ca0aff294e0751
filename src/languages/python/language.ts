import { nameOf } from '../../git/paths';
import type { Facts } from '../front-end';
import { TERMS } from '../terms';
import { decodeAsDeclared } from './coding-line';
import { STANDARD_MODULES } from './modules/standard';

const SOURCE = /\.pyi?$/;
export const INSTALLED =
  /(?:^|\/)(?:\.?venv|\.tox|\.nox|\.eggs|site-packages|__pypackages__|node_modules)\/|(?:^|\/)build\/lib[^/]*\//;
export const TEST_FOLDER = /(?:^|\/)(?:tests?|(?:unit|integration|functional|e2e)_?tests)\//;
export const TEST_NAME = /(?:^|\/)(?:test_[^/]*|[^/]*_test|tests)\.py$/;
export const PROJECT_FILE = /^(?:pyproject\.toml|setup\.(?:py|cfg))$/;
export const RUNNER_CONFIG = /^(?:\.?pytest\.(?:ini|toml)|pyproject\.toml|tox\.ini|setup\.cfg)$/;
/** Where a project writes down the commands that run its tests. */
export const TASKS =
  /(?:^|\/)(?:tox\.(?:ini|toml)|noxfile\.py|pyproject\.toml|Makefile|[jJ]ustfile)$|^\.github\/workflows\/[^/]+$|^\.gitlab-ci\.yml$/;
export const REQUIREMENTS =
  /(?:^|\/)(?:(?:uv|poetry|pdm|Pipfile)\.lock|Pipfile|pylock[^/]*\.toml|[^/]*(?:requirements|constraints)[^/]*(?:\/[^/]+)?\.(?:txt|in|pip|lock)|(?:[^/]*[._-])?conda-lock\.ya?ml|conda-[\w-]+\.lock|environment(?:[._-][\w.-]+)?\.ya?ml)$/;

export const python: Facts = {
  name: 'python',
  extension: '.py',
  installFolders: ['.venv', 'venv', '.tox', '.nox', '__pycache__'],
  knownPackages: { standard: STANDARD_MODULES, declaredIn: () => [] },
  alsoReads: (path) => TASKS.test(path),
  runsDocument: (path) => /\.(?:txt|rst|md)$/.test(path),
  // pytest reads `[` and `::` in an argument as the start of a test's name, so it is given the folder above.
  targetOf: (test) => test.replace(/\/?[^/]*(?:\[|::)[^]*/, '') || '.',
  title: 'Python',
  isCode: (path) => SOURCE.test(path),
  isWorthReading: (path) => SOURCE.test(path) && !INSTALLED.test(path),
  isSettings: (path) => PROJECT_FILE.test(nameOf(path)) || RUNNER_CONFIG.test(nameOf(path)),
  isManifest: (path) => PROJECT_FILE.test(nameOf(path)) || REQUIREMENTS.test(path),
  isStub: (path) => path.endsWith('.pyi'),
  isUntyped: () => false,
  isAmongTests: (path) => TEST_NAME.test(path) || (SOURCE.test(path) && TEST_FOLDER.test(path)),
  // Such a config names code by its dotted path.
  isPage: (path) => /\.(?:zcml|xml|ini|cfg)$/.test(path),
  decode: decodeAsDeclared,
  termsOf: () => TERMS.python,
  withoutExtension: (path) => path.replace(SOURCE, ''),
  /** A boundary's globs are paths, so a dotted name is also given with slashes. */
  spellingsOf(specifier) {
    const [module = ''] = specifier.split(':');
    return [module, module.replaceAll('.', '/')];
  },
};
