import { reportOf, runCli } from '../../support/cli';
import { createRepository, scratchFolder } from '../../support/repository';

const replayOf = (dir, ...args) => reportOf(dir, ['replay', ...args]);
const verdicts = ({ commits }) => commits.map(({ subject, verdict }) => `${subject}: ${verdict}`);

let repository;
beforeAll(() => {
  repository = createRepository();
  const { commit, git, write } = repository;
  commit({
    'src/billing/rate.ts': 'export const rate = () => 1;\n',
    'src/cart/total.ts': 'export const total = () => 2;\n',
    'src/cart/page.ts': "import { total } from './total';\nexport const page = () => total();\n",
  });
  git('checkout', '-q', '-b', 'feature');
  commit({ 'src/cart/total.ts': 'export const total = () => 3;\n' }, 'Inside the branch');
  commit({ 'src/cart/total.ts': "import { rate } from '../billing/rate';\nexport const total = () => rate();\n" });
  git('checkout', '-q', 'main');
  git('merge', '-q', '--no-ff', '-m', 'Merge @team <b>', 'feature');
  commit({ 'README.md': 'Shop\n' }, 'Docs');
  commit({}, 'Empty');
  commit({ 'src/cart/page.test.ts': "test('page', () => {});\n" }, 'Tests');
  commit({ 'src/billing/rate.ts': 'export const rate = () => 4;\n' }, 'Squash');
  write({ '.counterweight.yml': 'subdomains: { core: src/billing }\n' });
});

test("judges first-parent source commits by today's config, and exits with 0", () => {
  const { status, stdout } = runCli(repository.dir, ['replay', '--format', 'json']);
  const result = JSON.parse(stdout);
  expect([status, verdicts(result)]).toEqual([0, ['Squash: pass', 'Merge @team <b>: fail']]);
  expect(result.totals).toEqual({ pass: 1, warn: 0, fail: 1, skipped: 0 });
  expect(result.rules).toEqual([{ rule: 'balance-regression', severity: 'error', commits: 1, findings: 1 }]);
});

test('finds what the gate finds in the same commit', () => {
  const [, { id, base, findings }] = replayOf(repository.dir).commits;
  const gate = reportOf(repository.dir, ['--base', base, '--head', id, '--config', '.counterweight.yml']);
  expect([findings.length, findings]).toEqual([1, gate.findings]);
});

test.each([
  [['--last', '1'], ['Squash: pass']],
  [['--scope', 'src/billing'], ['Squash: pass']],
  [
    ['--head', 'feature'],
    ['Change: fail', 'Inside the branch: pass'],
  ],
  [
    ['--fail-on', 'never'],
    ['Squash: pass', 'Merge @team <b>: warn'],
  ],
  [
    ['--min-balance', '1'],
    ['Squash: pass', 'Merge @team <b>: pass'],
  ],
  [['--past-config'], ['Squash: pass', 'Merge @team <b>: pass']],
])('%j', (args, expected) => {
  expect(verdicts(replayOf(repository.dir, ...args))).toEqual(expected);
});

test('traces callers where a rule needs them', () => {
  repository.write({ '.git/try.yml': 'maxAffected: 1\nrules: { blast-radius: warning }\n' });
  expect(verdicts(replayOf(repository.dir, '--config', '.git/try.yml', '--last', '1'))).toEqual(['Squash: warn']);
});

test('prints the shares, the rules and the findings', () => {
  const text = runCli(repository.dir, ['replay']).stdout;
  expect(text).toMatch(/^Of 2 commits, the gate would have failed 1 \(50%\) and warned on 0 \(0%\)/);
  expect(text).toMatch(/balance-regression +error +1 +1[^]*Merge @team <b>[^]*src\/cart\/total\.ts:2/);
  expect(runCli(repository.dir, ['replay', '-f', 'markdown']).stdout).toContain('Merge `@team` &lt;b&gt;');
});

test('lists a commit that cannot be analysed, and goes on', () => {
  const { dir, commit } = createRepository();
  commit({ 'a.js': 'export const a = 1;\n' });
  commit({ 'a.js': 'export const a = 2;\n', '.counterweight.yml': 'depht: 1\n' }, 'Break');
  commit({ 'a.js': 'export const a = 3;\n', '.counterweight.yml': null }, 'Mend');
  const result = replayOf(dir, '--past-config');
  expect(verdicts(result)).toEqual(['Mend: pass', 'Break: skipped']);
  expect(result.commits[1].problem).toMatch(/depht/);
});

test('says when a shallow clone cuts the replay short', () => {
  const clone = scratchFolder();
  repository.git('clone', '-q', '--depth', '2', `file://${repository.dir}`, clone);
  expect(runCli(clone, ['replay']).stderr).toMatch(/only 1 commit to judge.*--unshallow/);
});

test.each([
  [['--last', '0'], /1 or more/],
  [['--head', 'gone'], /Unknown ref "gone"/],
  [['--config', 'gone.yml'], /gone\.yml/],
])('%j cannot run', (args, message) => {
  expect(runCli(repository.dir, ['replay', ...args])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('judges the commits of a language that the working tree lacks', () => {
  const { dir, commit, write } = createRepository();
  commit({ 'web/page.ts': 'export const page = 1;\n', 'shop/rate.py': 'def rate():\n    return 1\n' });
  commit({ 'shop/rate.py': 'def rate():\n    return 2\n' }, 'Raise the rate');
  write({ 'shop/rate.py': null });
  expect(verdicts(replayOf(dir))).toEqual(['Raise the rate: pass']);
});
