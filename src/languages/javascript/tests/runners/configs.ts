// The runner configs of a tree, and how they refer to each other.
import { distinct, lazy, memoize } from '../../../../collections';
import { folderOf, isWithin, joinPath, nameOf } from '../../../../git/paths';
import { isSourcePath } from '../../files';
import type { Manifest, Codebase } from '../../model';
import { readConfig } from '../../syntax/config-values';
import { readPattern } from './patterns';
import { type TestProject, listedProjects, readProjects } from './projects';

export interface RunnerConfig {
  path: string;
  /** For a manifest, the settings that bear on tests. */
  text: string;
  projects(): TestProject[];
  /** The configs that import or extend it, at any remove. */
  borrowers(): string[];
}

const RUNNER_CONFIG =
  /^(?:(?:jest|vitest|playwright|cypress|ava|karma|wdio)(?:[.-][\w-]+)*?[.-](?:config|conf|workspace|projects|preset)|\.?jestconfig|vite\.config|\.mocharc|mocha\.opts|\.taprc|bunfig)\b/;
const BASE_SETTING = /\b(?:preset|extends)["']?\s*:\s*["']([^"'\n]+)/g;

export const isRunnerConfig = (path: string): boolean => RUNNER_CONFIG.test(nameOf(path));
export const testScripts = ({ scripts }: Manifest): unknown[] =>
  Object.entries(scripts ?? {}).filter(([name]) => name.includes('test'));

/** A manifest's settings as one config, with a project for Jest, or each of its own, and one for all else. */
function settingsIn(manifest: Manifest): string {
  const { jest, mocha, ava } = manifest;
  const rest = { others: [mocha, ava, testScripts(manifest)] };
  const own = typeof jest === 'object' && jest !== null ? (jest as Record<string, unknown>) : {};
  const projects: unknown[] = Array.isArray(own.projects) ? own.projects : [own];
  return JSON.stringify({ ...(Array.isArray(own.projects) ? own : {}), projects: [...projects, rest] });
}

export function findConfigs(codebase: Codebase): RunnerConfig[] {
  const { tree, packages, project } = codebase;
  const texts = new Map([
    ...tree.paths.filter(isRunnerConfig).map((path) => [path, tree.read(path) ?? ''] as const),
    ...packages.all.map(({ folder, manifest }) => [joinPath(folder, 'package.json'), settingsIn(manifest)] as const),
  ]);
  const valueOf = memoize((path: string) => readConfig(path, texts.get(path) ?? ''));

  const memberTests = lazy(() =>
    [...texts]
      .filter(([path, text]) => isRunnerConfig(path) && /projects|workspace/.test(nameOf(path) + text))
      .flatMap(([path]) =>
        (listedProjects(valueOf(path)) ?? []).map((listed) => {
          const matches = readPattern(listed, 'glob', folderOf(path));
          return (other: string) => other !== path && isWithin(folderOf(path), other) && matches?.(other) === true;
        }),
      ),
  );
  /** Jest and Playwright start from the config's folder. So does a listed project; others start where they are run. */
  const foldersOf = (path: string): string[] =>
    /jest|playwright/.test(nameOf(path)) || memberTests().some((test) => test(path))
      ? [folderOf(path)]
      : distinct([folderOf(path), packages.of(path).folder]);

  const borrows = (from: string, path: string): boolean => {
    const { name, folder } = packages.of(path);
    const bases = Array.from((texts.get(from) ?? '').matchAll(BASE_SETTING), ([, base = '']) => base);
    const imported = isSourcePath(from) ? codebase.hintsOf(from).map(({ specifier }) => specifier) : [];
    return (
      bases.some(
        (base) =>
          (name !== undefined && isWithin(name, base)) || [path, folder].includes(joinPath(folderOf(from), base)),
      ) ||
      [...bases, ...imported].some((specifier) => {
        const resolution = project.resolve(from, specifier);
        return resolution.kind === 'file' && resolution.path === path;
      })
    );
  };
  const borrowersOf = (path: string): string[] => {
    const found = new Set([path]);
    for (const lender of found) for (const from of texts.keys()) if (borrows(from, lender)) found.add(from);
    return [...found].slice(1);
  };

  return [...texts].map(([path, text]) => ({
    path,
    text,
    projects: lazy(() => readProjects(valueOf(path), foldersOf(path))),
    borrowers: lazy(() => (isRunnerConfig(path) ? borrowersOf(path) : [])),
  }));
}
