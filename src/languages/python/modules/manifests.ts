// What pyproject.toml, setup.cfg and setup.py say of a project. The script is read as text, and never run.
import { code } from '../../../report/phrases';
import { parseToml } from '../../locked-toml';

export interface Manifest {
  name?: string;
  /** Normalised, as `name` is. */
  dependencies: string[];
  /** Those of them that it cannot run without. */
  needs: string[];
  /** The folders, from the project's own, that hold its top-level packages. */
  roots: string[];
  /** Each command with the `module:function` that it runs. */
  scripts: [string, string][];
  /** Globs for the folders of a workspace. */
  members: string[];
  /** It is built into something that others can install. */
  isDistributed: boolean;
  problem?: string;
}

const EMPTY: Manifest = { dependencies: [], needs: [], roots: [], scripts: [], members: [], isDistributed: false };

/** `Acme_Billing[fast] >= 2` is `acme-billing`. */
export const distributionOf = (requirement: string): string =>
  (/[\w.-]+/.exec(requirement)?.[0] ?? '').toLowerCase().replace(/[-_.]+/g, '-');

export function readManifest(name: string, text: string): Manifest {
  const manifest =
    name === 'pyproject.toml' ? readProject(text) : name === 'setup.cfg' ? readIni(text) : readScript(text);
  return {
    ...manifest,
    name: manifest.name && distributionOf(manifest.name),
    dependencies: manifest.dependencies.map(distributionOf),
    needs: manifest.needs.map(distributionOf),
  };
}

export function valueAt(value: unknown, path: string): unknown {
  return path.split('.').reduce((each, key) => (each as Record<string, unknown> | undefined)?.[key], value);
}

const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === 'object' ? Object.entries(value ?? {}) : [];
const stringsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : entriesOf(value).flatMap(([, each]) => stringsIn(each));

function readProject(text: string): Manifest {
  const toml = parseToml(text);
  if (toml instanceof Error) {
    const problem = `It is no valid TOML (${code(toml.message.split('\n')[0] ?? '')}), so imports of this project may be missed.`;
    return { ...EMPTY, problem };
  }
  const strings = (...paths: string[]): string[] => paths.flatMap((path) => stringsIn(valueAt(toml, path)));
  const entries = (...paths: string[]) => paths.flatMap((path) => entriesOf(valueAt(toml, path)));
  const groups = entries('tool.poetry.group').flatMap(([, group]) => entriesOf(valueAt(group, 'dependencies')));
  return {
    name: strings('project.name', 'tool.poetry.name')[0],
    dependencies: [
      ...strings('project.dependencies', 'project.optional-dependencies', 'dependency-groups'),
      ...[...entries('tool.poetry.dependencies', 'tool.poetry.dev-dependencies'), ...groups].map(([name]) => name),
    ],
    needs: [
      ...strings('project.dependencies'),
      ...entries('tool.poetry.dependencies').flatMap(([name, each]) =>
        name === 'python' || valueAt(each, 'optional') === true ? [] : name,
      ),
    ],
    roots: [
      ...strings('tool.setuptools.package-dir.', 'tool.setuptools.packages.find.where', 'tool.maturin.python-source'),
      ...strings('tool.pdm.build.package-dir', 'tool.uv.build-backend.module-root'),
      ...entries('tool.poetry.packages').flatMap(([, each]) => stringsIn(valueAt(each, 'from'))),
      ...strings('tool.hatch.build.targets.wheel.packages').map((path) => `${path}/..`),
    ],
    scripts: entries('project.scripts', 'project.gui-scripts', 'tool.poetry.scripts').map(([command, target]) => [
      command,
      stringsIn(target)[0] ?? '',
    ]),
    members: strings('tool.uv.workspace.members'),
    isDistributed:
      valueAt(toml, 'build-system') !== undefined &&
      ![valueAt(toml, 'tool.poetry.package-mode'), valueAt(toml, 'tool.uv.package')].includes(false) &&
      !strings('project.classifiers').some((each) => each.startsWith('Private ::')),
  };
}

const scriptsIn = (text: string): [string, string][] =>
  [...text.matchAll(/([\w.-]+) *= *([\w.]+:[\w.]+)/g)].map(([, command = '', target = '']) => [command, target]);

function readIni(text: string): Manifest {
  const lines = (key: string): string[] =>
    (new RegExp(String.raw`^${key} *[=:](.*(?:\r?\n[ \t]+.*)*)`, 'm').exec(text)?.[1] ?? '')
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
  const [name] = text.includes('[metadata]') ? lines('name') : [];
  return {
    ...EMPTY,
    name,
    dependencies: lines('install_requires'),
    needs: lines('install_requires').filter((line) => /^\w/.test(line) && !line.startsWith('file:')),
    roots: [...lines('package_dir').flatMap((line) => /^= *(\S+)/.exec(line)?.[1] ?? []), ...lines('where')],
    scripts: scriptsIn(lines('console_scripts').join('\n')),
    isDistributed: name !== undefined,
  };
}

function readScript(text: string): Manifest {
  const requirements = /install_requires *= *\[([^]*?)\]\s*[,)\n]/.exec(text)?.[1] ?? '';
  return {
    ...EMPTY,
    name: /\bname *= *['"]([\w.-]+)['"]/.exec(text)?.[1],
    dependencies: requirements.match(/(?<=['"])[A-Za-z][\w.-]*/g) ?? [],
    needs: requirements.replace(/#.*/g, '').match(/(?<=(?:^|,)\s*['"])[A-Za-z][\w.-]*/g) ?? [],
    roots: /package_dir *= *\{\s*(['"])\1 *: *['"]([^'"]+)/.exec(text)?.slice(2) ?? [],
    scripts: scriptsIn(text.slice(Math.max(text.indexOf('console_scripts'), 0) || text.length)),
    isDistributed: true,
  };
}

const RUN_TIME_LIST = /(?:^|\/)requirements(?:[/_.-](?:base|common|default|main|prod|production))?\.(?:txt|in)$/;

/** What a list of requirements asks for at run time. One that a tool compiled holds the indirect ones too, and is passed over. */
export function needsInList(path: string, text: string): string[] {
  if (!RUN_TIME_LIST.test(path) || /^#.*(?:autogenerated|pip.compile)|^\s*# via\b/m.test(text)) return [];
  return (text.match(/^[A-Za-z\d][\w.-]*(?=[ \t]*(?:[[<>=!~;@#\\]|\r?$))/gm) ?? []).map(distributionOf);
}
