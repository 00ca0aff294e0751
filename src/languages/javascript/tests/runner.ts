// The files that decide how tests run. What a change to one of them does cannot be traced.
import { isDeepStrictEqual } from 'node:util';
import { memoize } from '../../../collections';
import { folderOf, isWithin, joinPath, nameOf } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import type { SetupScope } from '../../../graph/reach';
import { tableOf } from '../../../source/lockfile';
import { reasonOfPins } from '../../environment';
import { CONVENTIONS } from '../conventions';
import { isSourcePath } from '../files';
import type { Codebase, Graph } from '../model';
import { DEPENDENCY_FIELDS, dependenciesOf, readManifest } from '../modules/packages';
import { isRunnerConfig, testScripts } from './runners/configs';
import { namedSetupFinder } from './runners/setups';

const LOCKFILE =
  /^(?:package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?|deno\.lock|bower\.json|\.pnp\.c?js|\.npmrc|\.yarnrc(?:\.yml)?|\.pnpmfile\.[cm]?js|import[_-]?map\.json)$/;
const BUILD_CONFIG =
  /^(?:[tj]sconfig.*\.json|babel\.config\..*|\.babelrc.*|\.swcrc|pnpm-workspace\.yaml|\.nvmrc|\.node-version|\.env(?:\.test.*)?|deno\.jsonc?)$/;
const CONVENTIONAL_SETUP = /(?:^|\/)(?:setupTests?|(?:jest|vitest)[.-]setup)\.\w+$|^__mocks__\//;
/** Runner configs that also build their package, or are there to be lent. */
const SERVES_DEPENDENTS = /^(?:vite\.config|jest[.-]preset)\b/;
const RUN_FIELDS = ['type', 'main', 'exports', 'imports', 'jest', 'mocha', 'ava', 'babel', 'volta', 'devEngines'];
const INSTALL_FIELDS = [
  ...DEPENDENCY_FIELDS,
  'overrides',
  'resolutions',
  'pnpm',
  'workspaces',
  'catalog',
  'catalogs',
  'patchedDependencies',
  'dependenciesMeta',
  'peerDependenciesMeta',
];

/** The parts of a manifest that bear on tests. A lockfile tells what comes of those on installing. */
export function runSettings(text: string | undefined, installFields = INSTALL_FIELDS): unknown[] {
  const manifest = readManifest(text) ?? {};
  // Bun keeps its catalogs of versions beside the folders.
  const folders = tableOf(manifest.workspaces).packages ?? manifest.workspaces;
  return [testScripts(manifest), folders, ...[...RUN_FIELDS, ...installFields].map((field) => manifest[field])];
}

const isBuildFile = (name: string): boolean =>
  LOCKFILE.test(name) || BUILD_CONFIG.test(name) || name === 'package.json';

/** An example's packages and settings are its own, even in a workspace. */
function buildsAnExample(codebase: Codebase, file: string): boolean {
  if (!isBuildFile(nameOf(file))) return false;
  return codebase.roleOf(joinPath(codebase.packages.of(file).folder, 'index.js')) === 'peripheral';
}

/**
 * Returns a search for the tests for which the runner loads a file: its config, or a set-up file that this names. For
 * any other file it gives `undefined`.
 */
export function setupFinder(codebase: Codebase): SetupScope {
  const { packages } = codebase;
  const servedBy = namedSetupFinder(codebase);
  const defaults = CONVENTIONS.flatMap((convention) => convention.setups?.(codebase.tree, packages) ?? []);
  // A package that others depend on may lend them its settings, or be built by them.
  const testsAround = (file: string): string[] => {
    const { folder, name, workspace } = packages.of(file);
    // Outside a workspace, a dependency of the same name comes from a registry unless it gives a path.
    const isShared = packages.all
      .flatMap(({ manifest }) => dependenciesOf(manifest))
      .some(([each, range]) => each === name && (workspace || /^(?:file:|link:|portal:|\.)/.test(String(range))));
    return codebase.tests().filter((test) => isShared || isWithin(folder, test));
  };
  return memoize((file: string) => {
    const isAtRoot = folderOf(file) === packages.of(file).folder;
    if ((isAtRoot && SERVES_DEPENDENTS.test(nameOf(file))) || buildsAnExample(codebase, file)) return testsAround(file);
    const serves = defaults.map((find) => find(file)).find(Boolean);
    if (serves) return codebase.tests().filter((test) => test !== file && serves(test));
    return servedBy(file) ?? (CONVENTIONAL_SETUP.test(file) ? testsAround(file) : undefined);
  });
}

/** Why a changed path may affect any test, if it may. */
export function untraceableReason(path: string, base: Tree, head: Graph): string | undefined {
  const name = nameOf(path);
  const trees = [base, head.codebase.tree];
  if (trees.some((tree) => tree.listing.get(path)?.kind === 'submodule')) return 'a submodule changed';
  if (trees.some((tree) => tree.listing.get(path)?.kind === 'symlink' && (isSourcePath(path) || !name.includes('.'))))
    return 'a symbolic link changed';
  const scope = head.runners.scopeOf(path);
  if (scope !== undefined && scope.length < head.codebase.tests().length) return undefined;
  if (isBuildFile(name) && !bearsOnTests(head.codebase, folderOf(path))) return undefined;
  if (LOCKFILE.test(name) || /^(?:\.yarn\/)?patches\//.test(path)) return 'installed packages changed';
  if (BUILD_CONFIG.test(name)) return 'compiler or run-time settings changed';
  if (isRunnerConfig(path)) return 'the test runner’s config changed';
  if (scope !== undefined && name !== 'package.json') return 'a set-up file for tests changed';
  // With one tree on both sides the change is not yet made, and any field may differ.
  if (base === head.codebase.tree && name === 'package.json') return 'dependencies or test settings may change';
  const [before, after] = name === 'package.json' ? trees.map((tree) => runSettings(tree.read(path))) : [];
  return isDeepStrictEqual(before, after)
    ? reasonOfPins(path, head.codebase)
    : 'dependencies, entry points or test settings changed';
}

/** The settings of a folder that has no tests and that nothing can import, such as a docs site, affect none. */
function bearsOnTests(codebase: Codebase, folder: string): boolean {
  const owner = codebase.packages.of(joinPath(folder, 'package.json'));
  return owner.folder === '' || owner.workspace || codebase.tests().some((test) => test.startsWith(`${owner.folder}/`));
}
