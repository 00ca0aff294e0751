// The files that decide how tests run. What a change to one of them does cannot be traced.
import { isDeepStrictEqual } from 'node:util';
import type { Sides } from '../../change/diff';
import { append, distinct, lazy, memoize } from '../../collections';
import { folderOf, isWithin, joinPath, nameOf } from '../../git/paths';
import type { Codebase } from '../../source/codebase';
import { DEPENDENCY_FIELDS, type Manifest, dependenciesOf, readManifest } from '../../source/packages';
import { isSourcePath, withoutExtension } from '../../source/typescript/file-types';

const LOCKFILE = /^(?:package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?|deno\.lock)$/;
const RUNNER_CONFIG =
  /^(?:(?:jest|vitest|playwright|cypress|ava|karma|wdio)(?:[.-][\w-]+)*?[.-](?:config|conf|workspace|projects|preset)|vite\.config|\.mocharc|mocha\.opts|\.taprc|bunfig)\b/;
const BUILD_CONFIG =
  /^(?:[tj]sconfig.*\.json|babel\.config\..*|\.babelrc.*|\.swcrc|pnpm-workspace\.yaml|\.nvmrc|\.node-version|\.env(?:\.test.*)?|deno\.jsonc?)$/;
const CONVENTIONAL_SETUP = /(?:^|\/)(?:setupTests?|(?:jest|vitest)[.-]setup)\.\w+$|^__mocks__\//;
const SETUP_SETTING =
  /\b(?:setup\w*|global\w+|require|preload|\w*Environment|environment|transform|snapshotSerializers|supportFile|file)["']?\s*[:=]\s*(\[[^\]]*\]|\{[^}]*\}|[^\n]+)|(?:--require|--import|--file| -r)[ =]([^\s"]+)/g;
const RUN_FIELDS = [
  ...DEPENDENCY_FIELDS,
  'overrides',
  'resolutions',
  'pnpm',
  'workspaces',
  'type',
  'main',
  'exports',
  'imports',
  'jest',
  'mocha',
  'ava',
  'babel',
];

const testScripts = ({ scripts }: Manifest): unknown[] =>
  Object.entries(scripts ?? {}).filter(([name]) => name.includes('test'));

/** The parts of a manifest that bear on tests. */
function runSettings(text: string | undefined): unknown[] {
  const manifest = readManifest(text) ?? {};
  return [testScripts(manifest), ...RUN_FIELDS.map((field) => manifest[field])];
}

const isBuildFile = (name: string): boolean =>
  LOCKFILE.test(name) || BUILD_CONFIG.test(name) || name === 'package.json';

/** An example's packages and settings are its own, even in a workspace. */
function buildsAnExample(codebase: Codebase, file: string): boolean {
  if (!isBuildFile(nameOf(file))) return false;
  return codebase.roleOf(joinPath(codebase.packages.of(file).folder, 'index.js')) === 'peripheral';
}

/** The paths, less their extensions, that the settings in a folder name as set-up files. */
function setupsNamedIn(folder: string, settings: string): string[] {
  return [...settings.matchAll(SETUP_SETTING)]
    .flatMap(([, value, argument]) => (value ?? argument ?? '').replaceAll('<rootDir>', '.').match(/[\w@./-]+/g) ?? [])
    .map((path) => withoutExtension(joinPath(folder, path)));
}

/**
 * Returns a search for the folder for whose tests the runner loads a file: its config, or a set-up file that this
 * names. For any other file it gives `undefined`.
 */
export function setupFinder(codebase: Codebase): (file: string) => string | undefined {
  const { tree, packages } = codebase;
  // A package that others depend on may lend them its settings.
  const scopeAround = (file: string): string => {
    const { folder, name } = packages.of(file);
    const isShared = packages.all.some(({ manifest }) => dependenciesOf(manifest).some(([each]) => each === name));
    return isShared ? '' : folder;
  };
  const namers = lazy(() => {
    const configs = tree.paths.filter((path) => RUNNER_CONFIG.test(nameOf(path)));
    const settings = [
      ...configs.map((path) => ({ path, text: tree.read(path) ?? '' })),
      ...packages.all.map(({ folder, manifest }) => ({
        path: joinPath(folder, 'package.json'),
        text: JSON.stringify([manifest.jest, manifest.mocha, manifest.ava, testScripts(manifest)]),
      })),
    ];
    const named = new Map<string, string[]>();
    for (const { path, text } of settings)
      for (const setup of setupsNamedIn(folderOf(path), text)) append(named, setup, path);
    return named;
  });
  return memoize((file: string) => {
    if (RUNNER_CONFIG.test(nameOf(file)) || buildsAnExample(codebase, file)) return scopeAround(file);
    const named = isSourcePath(file) ? namers().get(withoutExtension(file)) : undefined;
    const [scope, ...others] = distinct((named ?? (CONVENTIONAL_SETUP.test(file) ? [file] : [])).map(scopeAround));
    return others.length > 0 ? '' : scope;
  });
}

/** Why a changed path may affect any test, if it may. */
export function untraceableReason(
  { base, head }: Sides,
  path: string,
  scopeOf: (file: string) => string | undefined,
): string | undefined {
  const name = nameOf(path);
  const trees = [base.codebase.tree, head.codebase.tree];
  if (trees.some((tree) => tree.listing.get(path)?.kind === 'submodule')) return 'a submodule changed';
  if (trees.some((tree) => tree.listing.get(path)?.kind === 'symlink' && (isSourcePath(path) || !name.includes('.'))))
    return 'a symbolic link changed';
  const scope = scopeOf(path);
  if (scope !== undefined && !head.codebase.tests().every((test) => isWithin(scope, test))) return undefined;
  if (isBuildFile(name) && !bearsOnTests(head.codebase, folderOf(path))) return undefined;
  if (LOCKFILE.test(name) || /^(?:\.yarn\/)?patches\//.test(path)) return 'installed packages changed';
  if (BUILD_CONFIG.test(name)) return 'compiler or run-time settings changed';
  if (RUNNER_CONFIG.test(name)) return 'the test runner’s config changed';
  if (scope !== undefined && name !== 'package.json') return 'a set-up file for tests changed';
  const [before, after] = name === 'package.json' ? trees.map((tree) => runSettings(tree.read(path))) : [];
  return isDeepStrictEqual(before, after) ? undefined : 'dependencies or test settings changed';
}

/** The settings of a folder that has no tests and that nothing can import, such as a docs site, affect none. */
function bearsOnTests(codebase: Codebase, folder: string): boolean {
  const owner = codebase.packages.of(joinPath(folder, 'package.json'));
  return owner.folder === '' || owner.workspace || codebase.tests().some((test) => test.startsWith(`${owner.folder}/`));
}
