// Merged commits whose authors edited a test, and the same commits with all that they did to tests taken out.
import { git } from '../checkout.mjs';

const CODE = /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/;
const TEST_NAME = /[._-](test|spec)(-d)?\.[cm]?[jt]sx?$|(^|\/)test\.[cm]?[jt]s$|^test\/(acceptance\/)?[^/]+\.js$/;
const TEST_MATERIAL = /(^|\/)(tests?|e2e|[\w.]+-tests|fixtures?|__(tests?|mocks|fixtures|snapshots)__)\/|\.snap$/;
/** A larger commit is a sweep, in which almost any guess names an edited test. */
const MOST_FILES = 50;

/** By path alone, so that the truth does not rest on the code that is measured. */
export const isTest = (path) => TEST_NAME.test(path);
const servesTests = (path) => isTest(path) || TEST_MATERIAL.test(path);

/** The first-parent commits that edit source, newest first, each with the existing `tests` that it edits. */
export function listCommits(dir) {
  const flags = ['--first-parent', '-m', '--raw', '--no-abbrev', '--no-renames', '--format=%x01%H %P'];
  return git(dir, ['-c', 'core.quotePath=false', 'log', ...flags, 'HEAD'])
    .split('\x01')
    .slice(1)
    .map((entry) => {
      const [heading, ...lines] = entry.trim().split(/\n+/);
      const [commit, parent] = heading.split(' ');
      const edits = lines.map((line) => {
        const [, mode, blob, status, path] = /^:(\d+) \d+ (\w+) \w+ (\w)\t(.*)$/.exec(line);
        return { mode, blob, status, path };
      });
      const sources = edits.map(({ path }) => path).filter((path) => CODE.test(path) && !servesTests(path));
      const tests = edits.filter(({ status, path }) => status === 'M' && isTest(path)).map(({ path }) => path);
      return { commit, parent, edits, sources, tests };
    })
    .filter(({ parent, edits, sources }) => parent && sources.length > 0 && edits.length <= MOST_FILES);
}

/** Makes, in a scratch clone, a commit like this one whose tests, fixtures and snapshots are those of its parent. */
export function withoutTestEdits(clone, { commit, parent, edits }) {
  const restored = edits.filter(({ path }) => servesTests(path));
  git(clone, ['read-tree', commit]);
  // Mode 0, which is what an added file had, removes the entry.
  git(
    clone,
    ['update-index', '--index-info'],
    restored.map(({ mode, blob, path }) => `${mode} ${blob}\t${path}\n`).join(''),
  );
  return git(clone, [
    'commit-tree',
    git(clone, ['write-tree', '--missing-ok']),
    '-p',
    parent,
    '-m',
    'Without test edits',
  ]);
}
