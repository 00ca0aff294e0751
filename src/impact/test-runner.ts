// The files that decide how tests run. What a change to one of them does cannot be traced.
import { isDeepStrictEqual } from 'node:util';
import type { Sides } from '../change/diff';
import { lazy } from '../collections';
import { folderOf, joinPath, nameOf } from '../git/paths';
import type { Codebase } from '../source/codebase';
import { DEPENDENCY_FIELDS, readManifest } from '../source/packages';
import { isSourcePath, withoutExtension } from '../source/typescript/file-types';

const LOCKFILE = /^(?:package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?|deno\.lock)$/;
const RUNNER_CONFIG =
  /^(?:(?:jest|vitest|playwright|cypress|ava|karma|wdio)(?:[.-][\w-]+)*?[.-](?:config|conf|workspace|projects|preset)|vite\.config|\.mocharc|mocha\.opts|\.taprc|bunfig)\b/;
const BUILD_CONFIG =
  /^(?:[tj]sconfig.*\.json|babel\.config\..*|\.babelrc.*|\.swcrc|pnpm-workspace\.yaml|\.nvmrc|\.node-version|\.env(?:\.test.*)?|deno\.jsonc?)$/;
const CONVENTIONAL_SETUP = /(?:^|\/)(?:setupTests?|(?:jest|vitest)[.-]setup)\.\w+$|^__mocks__\//;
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

/** The parts of a manifest that bear on tests. */
function runSettings(text: string | undefined): unknown[] {
  const manifest = readManifest(text) ?? {};
  const scripts = Object.entries(manifest.scripts ?? {}).filter(([name]) => name.includes('test'));
  return [scripts, ...RUN_FIELDS.map((field) => manifest[field])];
}

/** Returns a test for files that the runner loads for every test: its config, and the set-up files that it names. */
export function setupFinder(codebase: Codebase): (file: string) => boolean {
  const { tree, packages } = codebase;
  const named = lazy(() => {
    const configs = tree.paths
      .filter((path) => RUNNER_CONFIG.test(nameOf(path)))
      .map((path) => [folderOf(path), tree.read(path) ?? '']);
    const manifests = packages.all.map(({ folder, manifest: { jest, mocha, ava, scripts } }) => [
      folder,
      JSON.stringify([jest, mocha, ava, Object.entries(scripts ?? {}).filter(([name]) => name.includes('test'))]),
    ]);
    const setting =
      /(?:\b(?:setup\w*|global\w+|require|preload|\w*Environment|environment|transform|snapshotSerializers|supportFile|file)["']?\s*[:=]\s*(\[[^\]]*\]|\{[^}]*\}|[^\n]+))|(?:--require|--import|--file| -r)[ =]([^\s"]+)/g;
    return new Set(
      [...configs, ...manifests].flatMap(([folder = '', text = '']) =>
        [...text.matchAll(setting)].flatMap(
          (match) =>
            (match[1] ?? match[2] ?? '')
              .replaceAll('<rootDir>', '.')
              .match(/[\w@./-]+/g)
              ?.map((path) => withoutExtension(joinPath(folder, path))) ?? [],
        ),
      ),
    );
  });
  return (file) =>
    RUNNER_CONFIG.test(nameOf(file)) ||
    CONVENTIONAL_SETUP.test(file) ||
    (isSourcePath(file) && named().has(withoutExtension(file)));
}

/** Why a changed path may affect any test, if it may. */
export function untraceableReason(
  { base, head }: Sides,
  path: string,
  isSetup: (file: string) => boolean,
): string | undefined {
  const name = nameOf(path);
  const trees = [base.codebase.tree, head.codebase.tree];
  if (trees.some((tree) => tree.listing.get(path)?.kind === 'submodule')) return 'a submodule changed';
  if (trees.some((tree) => tree.listing.get(path)?.kind === 'symlink' && (isSourcePath(path) || !name.includes('.'))))
    return 'a symbolic link changed';
  const isBuildFile = LOCKFILE.test(name) || BUILD_CONFIG.test(name) || name === 'package.json';
  if (isBuildFile && !bearsOnTests(head.codebase, folderOf(path))) return undefined;
  if (LOCKFILE.test(name) || /^(?:\.yarn\/)?patches\//.test(path)) return 'installed packages changed';
  if (BUILD_CONFIG.test(name)) return 'compiler or run-time settings changed';
  if (RUNNER_CONFIG.test(name)) return 'the test runner’s config changed';
  if (isSetup(path)) return 'a set-up file for tests changed';
  const [before, after] = name === 'package.json' ? trees.map((tree) => runSettings(tree.read(path))) : [];
  return isDeepStrictEqual(before, after) ? undefined : 'dependencies or test settings changed';
}

/** The settings of a folder that has no tests and that nothing can import, such as a docs site, affect none. */
function bearsOnTests(codebase: Codebase, folder: string): boolean {
  const owner = codebase.packages.of(joinPath(folder, 'package.json'));
  return owner.folder === '' || owner.workspace || codebase.tests().some((test) => test.startsWith(`${owner.folder}/`));
}
