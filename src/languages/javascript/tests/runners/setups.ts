// Configs and the set-up files that they name, and the tests that each is there for.
import { append, distinct, lazy } from '../../../../collections';
import { folderOf, isWithin, joinPath } from '../../../../git/paths';
import type { SetupScope } from '../../../../graph/reach';
import { isTestRole } from '../../../../source/role';
import { isSourcePath, withoutExtension } from '../../files';
import type { Codebase } from '../../model';
import { type RunnerConfig, findConfigs, isRunnerConfig } from './configs';
import type { TestProject } from './projects';

const SETUP_SETTING =
  /\b(?:setup\w*|global\w+|require|preload|\w*Environment|environment|transform|snapshotSerializers|supportFile|file)["']?\s*[:=]\s*(\[[^\]]*\]|\{[^}]*\}|[^\n]+)|(?:--require|--import|--file| -r)[ =]([^\s"]+)/g;
const MOVES_ROOT = /\b(?:rootDir|root)["']?\s*:/;

/** The paths, less their extensions, that settings name as set-up files, as seen from each folder. */
function setupsNamedIn(folders: string[], settings: string): string[] {
  return [...settings.matchAll(SETUP_SETTING)]
    .flatMap(([, value, argument]) => (value ?? argument ?? '').replaceAll('<rootDir>', '.').match(/[\w@./-]+/g) ?? [])
    .flatMap((path) => folders.map((folder) => withoutExtension(joinPath(folder, path))));
}

/** Only a config that moves its root has to be parsed to tell where its paths start. */
function foldersOf(codebase: Codebase, config: RunnerConfig): string[] {
  const roots = MOVES_ROOT.test(config.text) ? config.projects().flatMap((project) => project.roots) : [];
  return distinct([folderOf(config.path), codebase.packages.of(config.path).folder, ...roots]);
}

export function namedSetupFinder(codebase: Codebase): SetupScope {
  const configs = lazy(() => findConfigs(codebase));
  const namers = lazy(() => {
    const named = new Map<string, RunnerConfig[]>();
    for (const config of configs())
      for (const setup of distinct(setupsNamedIn(foldersOf(codebase, config), config.text)))
        append(named, setup, config);
    return named;
  });
  const chained = lazy(() => configs().filter(({ text }) => /\b(?:dependencies|teardown)["']?\s*:/.test(text)));

  const inPackageOf = (path: string): string[] =>
    codebase.tests().filter((test) => isWithin(codebase.packages.of(path).folder, test));
  const testsOf = (config: RunnerConfig, projects: TestProject[]): string[] => {
    const own = projects.flatMap(({ runs }) => (runs ? codebase.tests().filter(runs) : inPackageOf(config.path)));
    // Projects that seem to run no test have been misread.
    return [...(own.length > 0 ? own : inPackageOf(config.path)), ...config.borrowers().flatMap(inPackageOf)];
  };

  return (file) => {
    if (isRunnerConfig(file)) {
      const borrowers =
        configs()
          .find(({ path }) => path === file)
          ?.borrowers() ?? [];
      return distinct([file, ...borrowers].flatMap(inPackageOf)).sort();
    }
    if (!isSourcePath(file)) return undefined;
    const setup = withoutExtension(file);
    const served = [
      ...(namers().get(setup) ?? []).map((config) => ({ config, projects: projectsNaming(codebase, config, setup) })),
      ...(isTestRole(codebase.roleOf(file)) ? chained() : [])
        .map((config) => ({ config, projects: projectsWaitingFor(config.projects(), file) }))
        .filter(({ projects }) => projects.length > 0),
    ];
    if (served.length === 0) return undefined;
    return distinct(served.flatMap(({ config, projects }) => testsOf(config, projects))).sort();
  };
}

/** What a config names outside its projects may be there for any of them. */
function projectsNaming(codebase: Codebase, config: RunnerConfig, setup: string): TestProject[] {
  const projects = config.projects();
  const names = (text = ''): boolean => setupsNamedIn(foldersOf(codebase, config), text).includes(setup);
  const shared = projects.reduce((rest, { text }) => (text ? rest.replace(text, '') : rest), config.text);
  const naming = projects.filter(({ text }) => names(text));
  return naming.length === 0 || names(shared) ? projects : naming;
}

/** Playwright's set-up and tear-down files are projects of their own, which others depend on. */
function projectsWaitingFor(projects: TestProject[], file: string): TestProject[] {
  const isNeeded = ({ name }: TestProject): boolean =>
    projects.some(({ needs }) => needs.some((each) => each === name));
  const own = projects.filter((project) => isNeeded(project) && project.runs?.(file));
  const waiting = new Set(own);
  for (const { name } of waiting)
    for (const project of projects) if (project.needs.some((each) => each === name)) waiting.add(project);
  return [...waiting].filter((project) => !own.includes(project));
}
