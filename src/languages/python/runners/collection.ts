// The files that pytest looks into, and the names by which it knows tests there.
import { lazy, memoize, memoizeWeakly } from '../../../collections';
import { type PathTest, rawMatcher } from '../../../config/globs';
import { folderOf, foldersUpFrom, isWithin, joinPath, nameOf } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { readCommands } from './commands';
import { type Settings, readSettings, valuesOf } from './settings';

const USUAL_NAMES = ['test_*.py', '*_test.py'];
const SKIPPED = ['*.egg', '.*', '_darcs', 'build', 'CVS', 'dist', 'node_modules', 'venv', '{arch}'];
const IGNORED = /^collect_ignore(_glob)?(?::[^=\n]*)? *= *\[([^\]]*)\][ \t]*(?:#.*)?$/gm;

export interface Collection {
  settings?: Settings;
  /** The folders and files that the config names as those of the tests. */
  starts: string[];
  /** Whether some run of pytest comes by the file. */
  visits: PathTest;
  isTestModule: PathTest;
  /** The same, but for a pattern that takes every file, and so does not tell tests from the product. */
  isNamedAsTest: PathTest;
  /** Whether the examples in a module or a document are run. */
  runsExamplesIn: PathTest;
  /** How the names of test functions and classes start. */
  prefixes: string[];
}

/** As Python's `fnmatch`, whose `*` takes in slashes too. */
function wildcard(pattern: string): PathTest {
  const [start = '', end, ...more] = pattern.split('*');
  if (/[?[]/.test(pattern) || more.length > 0) return rawMatcher([pattern], { bash: true, nobrace: true, noext: true });
  if (end === undefined) return (path) => path === pattern;
  return (path) => path.length >= start.length + end.length && path.startsWith(start) && path.endsWith(end);
}

/** A pattern with no slash is held against a name, and any other against the end of a path. */
function anyOf(patterns: string[]): PathTest {
  const tests = patterns.filter(Boolean).map((pattern): PathTest => {
    const matches = wildcard(pattern.includes('/') ? `*/${pattern}` : pattern);
    return (path) => matches(pattern.includes('/') ? `root/${path}` : nameOf(path));
  });
  return (path) => tests.some((test) => test(path));
}

/** Returns a search for the rules that hold for a file: those of the nearest config above it. */
export const collectionsIn = memoizeWeakly((tree: Tree): ((path: string) => Collection) => {
  const configs = readSettings(tree);
  const commands = lazy(() => readCommands(tree));
  const folders = lazy(() => [...new Set(tree.paths.map(folderOf))].flatMap(foldersUpFrom));
  const expand = (glob: string): string[] =>
    /[*?[]/.test(glob) ? [...new Set([...folders(), ...tree.paths])].filter(rawMatcher([glob])) : [glob];
  const exists = memoize((path: string) => tree.paths.some((each) => isWithin(path, each)));

  /** The nearest conftest.py that sets a list decides. One that is computed leaves nothing out. */
  const ignoredAt = memoize((folder: string): PathTest | undefined => {
    const conftest = joinPath(folder, 'conftest.py');
    const tests = [...((tree.has(conftest) && tree.read(conftest)) || '').matchAll(IGNORED)].flatMap(
      ([, isGlob, list]) =>
        (list?.replace(/#.*/g, '').match(/(?<=["'])[^"',\s]+(?=["'])/g) ?? []).map((each): PathTest => {
          const ignored = joinPath(folder, each);
          return isGlob ? wildcard(ignored) : (path) => path === ignored;
        }),
    );
    if (tests.length > 0) return (path) => tests.some((test) => test(path));
    return folder === '' ? undefined : ignoredAt(folderOf(folder));
  });

  const open = memoize((settings: Settings | undefined): Collection => {
    const root = settings?.folder ?? '';
    const listOf = (key: string): string[] | undefined => settings?.listOf(key);
    const options = listOf('addopts') ?? [];
    const inRoot = (path: string): string => joinPath(root, path);
    const starts = (listOf('testpaths') ?? []).map(inRoot).flatMap(expand).filter(exists);
    const ignored = new Set(valuesOf(options, '--ignore').map(inRoot));
    const ignoredGlobs = valuesOf(options, '--ignore-glob').map(inRoot).map(wildcard);
    const isSkipped = anyOf(listOf('norecursedirs') ?? SKIPPED);
    const isPassedBy = (path: string): boolean =>
      ignored.has(path) ||
      ignoredGlobs.some((test) => test(path)) ||
      ignoredAt(folderOf(path))?.(path) === true ||
      (!tree.has(path) && isSkipped(path));

    const ownCommands = lazy(() => commands().filter(({ folder }) => isWithin(folder, root) || isWithin(root, folder)));
    const named = lazy(
      () =>
        new Set(
          ownCommands().flatMap(({ folder, words }) =>
            words.flatMap((word, at) =>
              /^--(?:ignore|cov|deselect)/.test(words[at - 1] ?? '') && !words[at - 1]?.includes('=')
                ? []
                : [folder, root].map((from) => joinPath(from, word.replace(/::.*/, ''))),
            ),
          ),
        ),
    );
    const isProject = (path: string): boolean =>
      ['pyproject.toml', 'setup.py'].some((name) => tree.has(joinPath(path, name)));
    const visits: PathTest = memoize((path: string) => {
      if (starts.includes(path) || (path === root && starts.length === 0) || named().has(path)) return true;
      if (path === root || isPassedBy(path)) return false;
      // `testpaths` holds only where pytest is run in the config's own folder.
      return (
        visits(folderOf(path)) || (isProject(path) && !foldersUpFrom(path).some((each) => each && isPassedBy(each)))
      );
    });

    const allOptions = lazy(() => [...options, ...ownCommands().flatMap(({ words }) => words)]);
    const names = listOf('python_files') ?? USUAL_NAMES;
    const isTestName = anyOf(names);
    const isDocument = lazy(() => {
      const globs = valuesOf(allOptions(), '--doctest-glob');
      return anyOf(globs.length > 0 ? globs : ['test*.txt']);
    });
    const runsModules = lazy(() => allOptions().includes('--doctest-modules'));
    return {
      settings,
      starts,
      visits,
      isTestModule: (path) => isTestName(path) || starts.includes(path),
      isNamedAsTest: anyOf(names.flatMap((name) => (/^\*(?:\.py)?$/.test(name) ? USUAL_NAMES : name))),
      runsExamplesIn: (path) =>
        (path.endsWith('.py')
          ? runsModules() && !/^(?:setup|__main__)\.py$/.test(nameOf(path))
          : isDocument()(path) || (/\.(?:txt|rst)$/.test(path) && (starts.includes(path) || named().has(path)))) &&
        visits(path),
      prefixes: [...(listOf('python_functions') ?? ['test']), ...(listOf('python_classes') ?? ['Test'])],
    };
  });
  const at = memoize((folder: string) =>
    open(configs.get(foldersUpFrom(folder).find((each) => configs.has(each)) ?? '')),
  );
  return (path) => at(folderOf(path));
});
