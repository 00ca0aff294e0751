// The projects in a config of Jest, Vitest or Playwright. A setting that cannot be read never leaves a file out.
import { distinct } from '../../../../collections';
import type { PathTest } from '../../../../config/globs';
import { isWithin, joinPath } from '../../../../git/paths';
import { type Table, type Value, isTable, listOf } from '../../syntax/config-values';
import { type Dialect, readPattern } from './patterns';

export interface TestProject {
  name?: string;
  /** The part of the config that is this project's alone. */
  text?: string;
  settings: Map<string, Value>;
  /** The folders that its paths may start from. */
  roots: string[];
  /** The projects that run before or after it, for its sake. */
  needs: string[];
  /** `undefined` if it may run any file. */
  runs?: PathTest;
}

const ROOT_KEYS = ['rootDir', 'root', 'testDir', 'dir'];
const INHERITED = ['include', 'includeSource'];
const INCLUDES: Record<string, Dialect> = { include: 'glob', testMatch: 'tail', testRegex: 'regex' };
const EXCLUDES: Record<string, Dialect> = { exclude: 'glob', testIgnore: 'tail', testPathIgnorePatterns: 'regex' };

/** Vitest keeps most settings under `test`. */
function settingsOf({ fields }: Table): Map<string, Value> {
  const test = fields.get('test');
  return new Map([...fields, ...(isTable(test) ? test.fields : [])]);
}

/** What a config lists as its projects: tables, or the paths of other configs. */
export function listedProjects(config: Value): Value[] | undefined {
  if (!isTable(config)) return listOf(config);
  const settings = settingsOf(config);
  const key = ['projects', 'workspace'].find((each) => settings.has(each));
  return key === undefined ? undefined : listOf(settings.get(key));
}

/** A config that lists no projects is one itself. `folders` are those that the runner may take as its root. */
export function readProjects(config: Value, folders: string[]): TestProject[] {
  const outer = isTable(config) ? settingsOf(config) : new Map<string, Value>();
  const outerRoots = rootsOf(outer, folders, folders);
  const listed = listedProjects(config);
  if (!listed) return [describe(outer, outerRoots)];
  return listed.map((project) => {
    if (!isTable(project)) return describe(new Map(), undefined);
    const settings = settingsOf(project);
    const all = new Map(settings);
    for (const key of settings.has('extends') ? INHERITED.filter((each) => outer.has(each)) : [])
      all.set(
        key,
        [outer, settings].flatMap((each) => (each.has(key) ? listOf(each.get(key)) : [])),
      );
    // Vitest adds the patterns of what a project extends to its own.
    if (typeof settings.get('extends') === 'string' || (settings.has('extends') && outer.has('include')))
      settings.delete('include');
    const roots = rootsOf(settings, [...folders, ...(outerRoots ?? [])], outerRoots);
    return { ...describe(settings, roots), settings: all, text: project.text };
  });
}

const below = (folders: string[], path: string): string[] =>
  folders.map((folder) => joinPath(folder, path.replace('<rootDir>', '.')));
const isText = (value: Value): value is string => typeof value === 'string';

function rootsOf(settings: Map<string, Value>, folders: string[], otherwise?: string[]): string[] | undefined {
  const paths = ROOT_KEYS.filter((key) => settings.has(key)).map((key) => settings.get(key));
  if (paths.length === 0) return otherwise;
  return paths.every(isText) ? distinct(below(folders, paths.join('/'))) : undefined;
}

function describe(settings: Map<string, Value>, roots: string[] | undefined): TestProject {
  const name = settings.get('name');
  const tests = roots?.map((root) => fileChooser(settings, root));
  return {
    name: isText(name) ? name : undefined,
    settings,
    roots: roots ?? [],
    needs: ['dependencies', 'teardown'].flatMap((key) => listOf(settings.get(key))).filter(isText),
    runs: tests?.every((test) => test !== undefined) ? (path) => tests.some((test) => test(path)) : undefined,
  };
}

function fileChooser(settings: Map<string, Value>, root: string): PathTest | undefined {
  const patternsOf = (dialects: Record<string, Dialect>): (PathTest | undefined)[] =>
    Object.entries(dialects)
      .filter(([key]) => settings.has(key))
      .flatMap(([key, dialect]) => listOf(settings.get(key)).map((value) => readPattern(value, dialect, root)));
  const searched = settings.has('roots') ? listOf(settings.get('roots')) : ['.'];
  const [wanted, unwanted] = [patternsOf(INCLUDES), patternsOf(EXCLUDES)];
  // An unknown glob of Vitest's may lead out of the root. The other runners look only within theirs.
  if (!searched.every(isText) || (settings.has('include') && wanted.includes(undefined))) return undefined;
  const folders = searched.flatMap((path) => below([root], path));
  return (path) =>
    folders.some((folder) => isWithin(folder, path)) &&
    (!isWithin(root, path) ||
      ((wanted.length === 0 || wanted.some((test) => test?.(path) ?? true)) && !unwanted.some((test) => test?.(path))));
}
