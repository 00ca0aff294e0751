import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { changesOf, createRegression, reportOf, runCli } from '../support/cli';
import { createPullRequest, createRepository, scratchFolder } from '../support/repository';

const returning = (name, value) => `export function ${name}() {\n  return ${value};\n}\n`;

describe('the same report', () => {
  const MODES = [[], ['--staged'], ['--base', 'main', '--head', 'change']];
  const create = () =>
    createPullRequest({
      base: {
        '.gitattributes': '*.ts diff=custom\n',
        'src/größe und maß/rate.ts': returning('rate', 1),
        'src/cart/old.ts': returning('moved', 3),
        'src/cart/total.ts': returning('total', 2),
      },
      history: [[['src/größe und maß/rate.ts'], 11]],
      head: {
        'src/cart/old.ts': null,
        'src/cart/new.ts': returning('moved', 3),
        'src/cart/total.ts': `import { rate } from '../größe und maß/rate';\n${returning('total', 'rate()')}`,
      },
    });
  const reports = (cwd, env) => MODES.map((args) => reportOf(cwd, args, env));
  let repository;
  let expected;
  beforeAll(() => {
    repository = create();
    expected = reports(repository.dir);
  });

  test('for the working tree, the index and two refs', () => {
    const changes = ['src/cart/new.ts#moved:moved', 'src/cart/total.ts#total:body'];
    expect(expected.map((report) => [report.head, report.verdict, changesOf(report)])).toEqual([
      ['working-tree', 'fail', changes],
      ['staged', 'fail', changes],
      [repository.git('rev-parse', 'change'), 'fail', changes],
    ]);
  });

  test('from a subfolder', () => {
    expect(reports(join(repository.dir, 'src/größe und maß'))).toEqual(expected);
  });

  test('in a linked worktree, on a detached head', () => {
    const worktree = join(scratchFolder(), 'linked');
    repository.git('worktree', 'add', '-q', '--detach', worktree, 'change');
    expect(reports(worktree)).toEqual(expected);
  });

  test('with the variables that git gives a hook', () => {
    expect(reports(repository.dir, { GIT_DIR: '.git', GIT_INDEX_FILE: '.git/index', GIT_PREFIX: 'src/' })).toEqual(
      expected,
    );
  });

  test('in a bare clone', () => {
    const bare = scratchFolder();
    repository.git('clone', '-q', '--bare', '.', bare);
    expect(reportOf(bare, MODES[2])).toEqual(expected[2]);
  });

  test('with unusual git settings', () => {
    const { dir, git } = create();
    const settings = {
      'color.ui': 'always',
      'core.abbrev': '4',
      'core.pager': 'false',
      'core.quotepath': 'true',
      'diff.algorithm': 'patience',
      'diff.context': '9',
      'diff.custom.textconv': 'false',
      'diff.external': 'false',
      'diff.mnemonicPrefix': 'true',
      'diff.noprefix': 'true',
      'diff.relative': 'true',
      'diff.renameLimit': '1',
      'diff.renames': 'false',
      'format.pretty': 'oneline',
      'grep.column': 'true',
      'grep.lineNumber': 'true',
      'grep.patternType': 'perl',
      'i18n.logOutputEncoding': 'UTF-16',
      'log.date': 'relative',
      'log.decorate': 'full',
      'log.follow': 'true',
      'log.showRoot': 'false',
      'log.showSignature': 'true',
      'status.showUntrackedFiles': 'no',
    };
    for (const [key, value] of Object.entries(settings)) git('config', key, value);
    expect(reports(join(dir, 'src/cart'))).toEqual(expected);
  });
});

describe('uncommitted work', () => {
  let repository;
  beforeAll(() => {
    repository = createRepository();
    const files = Object.fromEntries(['staged', 'edited', 'deleted'].map((name) => [`${name}.ts`, returning(name, 1)]));
    repository.commit({ ...files, '.gitignore': 'ignored.ts\n' });
    repository.write({ 'staged.ts': returning('staged', 2) });
    repository.git('add', 'staged.ts');
    repository.write({
      'edited.ts': returning('edited', 2),
      'deleted.ts': null,
      'new/untracked.ts': returning('untracked', '[]'),
      'ignored.ts': returning('ignored', 1),
    });
  });

  test('the working tree has edits and untracked files, but no ignored ones', () => {
    expect(changesOf(reportOf(repository.dir))).toEqual([
      'deleted.ts#deleted:removed',
      'edited.ts#edited:body',
      'new/untracked.ts#untracked:added',
      'staged.ts#staged:body',
    ]);
  });

  test('edits on the default branch are something to compare', () => {
    expect(reportOf(repository.dir).warnings).toEqual([]);
  });

  test('--staged has only the index', () => {
    expect(changesOf(reportOf(repository.dir, ['--staged']))).toEqual(['staged.ts#staged:body']);
  });

  test('a run changes neither the index nor the objects', () => {
    const state = () => [readFileSync(join(repository.dir, '.git/index')), repository.git('count-objects')];
    repository.write({ 'edited.ts': returning('edited', 7), 'staged.ts': returning('staged', 2) });
    const before = state();
    for (const args of [[], ['--staged']]) reportOf(repository.dir, args);
    expect(state()).toEqual(before);
  });
});

test('an uncommitted config is validated, and waits for the merge', () => {
  const { dir, write } = createRegression();
  write({ '.counterweight.yml': 'minBalance: 1\n' });
  expect(reportOf(dir)).toMatchObject({ verdict: 'fail', warnings: [expect.stringContaining('only after merging')] });
});

test('a repository with no commits is refused in a line', () => {
  const { dir, write } = createRepository();
  write({ 'a.ts': returning('a', 1) });
  expect(runCli(dir)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^counterweight: error: .*commit.*\n$/),
  });
});
