import { isDeepStrictEqual } from 'node:util';
import { distinct } from '../../../collections';
import { folderOf, nameOf } from '../../../git/paths';
import { type Ecosystem, tableOf } from '../../../source/lockfile';
import { readToml } from '../../locked-toml';
import { distributionOf, valueAt } from '../modules/manifests';
import { STANDARD_MODULES } from '../modules/standard';
import { RUN_SETTINGS } from '../untraceable';
import { modulesOf } from './modules';
import { pluginUseFinder } from './plugins';
import { readPoetry, readUv } from './readers';

/** Runners, the plugins that they load unasked, and what builds a project. */
const TOOLS = /^(?:pytest(?:-.*)?|nose2?|tox(?:-.*)?|nox|coverage|setuptools(?:-.*)?|cython|maturin|hatchling)$/;

export const ecosystem: Ecosystem = {
  manifest: 'pyproject.toml',
  read: (path, text, { tree }) => (nameOf(path) === 'uv.lock' ? readUv : readPoetry)(folderOf(path), text, tree),
  respecified(path, before, after) {
    const [then, now] = [before, after].map(readToml);
    if (nameOf(path) !== 'pyproject.toml' || !then || !now) return undefined;
    if (!isDeepStrictEqual(settingsIn(then), settingsIn(now))) return undefined;
    const [old, current] = [requirementsIn(then), requirementsIn(now)];
    const changed = [...old, ...current].filter((each) => !old.includes(each) || !current.includes(each));
    return distinct(changed.map(distributionOf));
  },
  isTool: (name) => TOOLS.test(name),
  importsOf(name, { codebase, lock }) {
    const modules = modulesOf(name, lock).filter((module) => !STANDARD_MODULES.includes(module));
    /** What follows the module in a dotted path. */
    const restOf = (file: string, specifier: string, dotted: string): string[] | undefined => {
      const module = modules.find((each) => `${dotted.toLowerCase()}.`.startsWith(`${each}.`));
      if (module === undefined || codebase.project.resolve(file, specifier).kind === 'file') return undefined;
      return dotted.slice(module.length).split('.').filter(Boolean);
    };
    return {
      mayUse: (file, specifiers) => specifiers.some((each) => restOf(file, each, each.replace(':', '.'))),
      isImplicitIn: pluginUseFinder(name, modules, codebase, lock),
      nameIn(file, { import: from, path }) {
        const [module = '', name] = from?.specifier.split(':') ?? [];
        const dotted = [module, ...(path.length === 0 && name ? [name] : path)].join('.');
        const rest = from && restOf(file, from.specifier, dotted);
        return rest && (rest.find((each) => /^[A-Z]/.test(each)) ?? rest.slice(-2).join('.'));
      },
    };
  },
};

function settingsIn(manifest: unknown): unknown[] {
  const uv = Object.entries(tableOf(valueAt(manifest, 'tool.uv')));
  return [
    ...RUN_SETTINGS.map((key) => valueAt(manifest, key)),
    uv.filter(([key]) => !/dependencies$|^sources$/.test(key)),
  ];
}

/** Each starts with its distribution's name. */
function requirementsIn(manifest: unknown): string[] {
  const valuesAt = (key: string): unknown[] => Object.values(tableOf(valueAt(manifest, key)));
  const lists = [
    valueAt(manifest, 'project.dependencies'),
    valueAt(manifest, 'tool.uv.dev-dependencies'),
    ...['project.optional-dependencies', 'dependency-groups'].flatMap(valuesAt),
  ];
  const tables = [valueAt(manifest, 'tool.poetry'), ...valuesAt('tool.poetry.group')].flatMap((each) => [
    valueAt(each, 'dependencies'),
    valueAt(each, 'dev-dependencies'),
  ]);
  return [
    ...lists.flat().filter((each) => typeof each === 'string'),
    ...tables
      .flatMap((each) => Object.entries(tableOf(each)))
      .map(([name, range]) => `${name} ${JSON.stringify(range)}`),
  ];
}
