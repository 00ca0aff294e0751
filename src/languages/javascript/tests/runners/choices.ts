// Which files one project of Jest or Vitest, or one command of Node's runner, takes as tests.
import { type PathTest, rawMatcher } from '../../../../config/globs';
import { isWithin, joinPath, pathBelow } from '../../../../git/paths';
import { wordsOf } from '../../../shell-words';
import { type Value, listOf } from '../../syntax/config-values';
import { LONGEST_PATTERN, readPattern } from './patterns';
import type { TestProject } from './projects';

/** A file is `named` by a pattern that the project gives, or is `usual` by the runner's own. */
export type Verdict = 'named' | 'usual' | 'left out' | 'unknown';
export type Choice = (path: string) => Verdict;

const USUAL_TO_JEST = /(?:^|\/)__tests__\/.*\.[cm]?[jt]sx?$|(?:^|[/.])(?:spec|test)\.[cm]?[jt]sx?$/;
const USUAL_TO_VITEST = /\.(?:spec|test)\.[cm]?[jt]sx?$/;
const USUAL_TO_NODE = /(?:(?:^|\/)test\/.*|(?:^|\/)test-[^/]*|(?:^|[/._-])test)\.[cm]?[jt]s$/;
/** Node's options that take the next word. */
const TAKES_VALUE =
  /^(?:-r|-C|--(?:import|require|loader|experimental-loader|conditions|env-file|test-(?:reporter(?:-destination)?|(?:name|skip)-pattern|concurrency|timeout|shard|isolation|global-setup|coverage-\w+)))$/;

type Reader = (value: Value) => PathTest | undefined;

function globReader(root: string, alsoBelow = false): Reader {
  return (value) => {
    if (typeof value !== 'string' || value === '' || value.length > LONGEST_PATTERN) return undefined;
    const glob = joinPath('', value.replace(/^<rootDir>\/?/, './'));
    const [up = ''] = /^(?:\.\.\/)*/.exec(glob) ?? [];
    const [start, rest] = [joinPath(root, up), glob.slice(up.length) || '**'];
    const matches = rawMatcher(alsoBelow ? [rest, `${rest}/**`] : [rest]);
    return (path) => isWithin(start, path) && matches(pathBelow(start, path));
  };
}

/** A later pattern overrules an earlier one. `undefined` if none that can be read matches, and some cannot be. */
function listMatcher(values: Value[], read: Reader): (path: string) => boolean | undefined {
  const tests = values.map((value) => {
    const isNegated = typeof value === 'string' && /^!(?!\()/.test(value);
    return { isNegated, test: read(isNegated ? value.slice(1) : value) };
  });
  const otherwise = tests.some(({ test }) => !test)
    ? undefined
    : tests.length > 0 && tests.every((each) => each.isNegated);
  return (path) => {
    const last = tests.findLast(({ test }) => test?.(path));
    return last ? !last.isNegated : otherwise;
  };
}

const valuesAt = ({ settings }: TestProject, ...keys: string[]): Value[] =>
  keys.flatMap((key) => (settings.has(key) ? listOf(settings.get(key)) : []));

function choose(isUsual: RegExp, isWanted: ReturnType<typeof listMatcher> | undefined, path: string): Verdict {
  if (!isWanted) return isUsual.test(path) ? 'usual' : 'unknown';
  const wanted = isWanted(path);
  return wanted === undefined ? 'unknown' : wanted ? 'named' : 'left out';
}

export function choiceOfJest(project: TestProject, root: string): Choice {
  const readRegex: Reader = (value) => readPattern(value, 'regex', root);
  const [globs, regexes] = [valuesAt(project, 'testMatch'), valuesAt(project, 'testRegex')];
  // Jest holds a glob against the whole path on disk.
  const readGlob: Reader = (value) =>
    globReader(typeof value === 'string' && value.startsWith('**') ? '' : root)(value);
  const isWanted =
    regexes.length > 0 ? listMatcher(regexes, readRegex) : globs.length > 0 ? listMatcher(globs, readGlob) : undefined;
  const isIgnored = listMatcher(valuesAt(project, 'testPathIgnorePatterns', 'modulePathIgnorePatterns'), readRegex);
  const roots = project.settings.has('roots') ? valuesAt(project, 'roots') : ['.'];
  const folders = roots.map((each) => (typeof each === 'string' ? joinPath(root, each.replace('<rootDir>', '.')) : ''));
  return (path) =>
    !folders.some((folder) => isWithin(folder, path)) || isIgnored(path)
      ? 'left out'
      : choose(USUAL_TO_JEST, isWanted, path);
}

export function choiceOfVitest(project: TestProject, root: string, textOf: (path: string) => string): Choice {
  const { settings } = project;
  const isWanted = settings.has('include') ? listMatcher(valuesAt(project, 'include'), globReader(root)) : undefined;
  const isExcluded = listMatcher(valuesAt(project, 'exclude'), globReader(root, true));
  const isSource = listMatcher(valuesAt(project, 'includeSource'), globReader(root));
  return (path) => {
    if (isExcluded(path)) return 'left out';
    if (isSource(path) !== false && textOf(path).includes('import.meta.vitest')) return 'named';
    const verdict = isWanted || isWithin(root, path) ? choose(USUAL_TO_VITEST, isWanted, path) : 'left out';
    return verdict === 'left out' && settings.has('extends') ? 'unknown' : verdict;
  };
}

/** One for each `node --test` in a script. */
export function choicesOfNode(script: string, folder: string): Choice[] {
  return script
    .split(/&&|\|\|?|;/)
    .map(wordsOf)
    .filter((words) => words.includes('--test'))
    .map((words): Choice => {
      const given = words.slice(words.indexOf('--test'));
      const paths = given.filter((word, at) => !word.startsWith('-') && !TAKES_VALUE.test(given[at - 1] ?? ''));
      const isNamed = listMatcher(paths, globReader(folder));
      const folders = paths.length > 0 ? paths.map((path) => joinPath(folder, path)) : [folder];
      return (path) => {
        const home = folders.find((each) => isWithin(each, path));
        // Until Node 22 a folder could be named, and one called `test` gave all its files.
        const below = home === undefined ? '' : pathBelow(paths.length > 0 ? joinPath(home, '..') : home, path);
        return isNamed(path) || USUAL_TO_NODE.test(below) ? 'named' : 'unknown';
      };
    });
}
