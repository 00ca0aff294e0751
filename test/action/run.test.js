import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/repository.js';
import { checkOut } from './checkout.js';
import { HARMLESS, RECEIPT, REGRESSION, changedFiles, createOrigin, earlierComment, openScene } from './scene.js';

const locked = (version) => ({
  'tools/package-lock.json': { packages: { '': { dependencies: { dates: '*' } }, 'node_modules/dates': { version } } },
});
const origin = createOrigin(
  {
    change: REGRESSION,
    harmless: HARMLESS,
    broken: { ...HARMLESS, '.counterweight.yml': 'minBalanse: 3\n' },
    wide: { ...REGRESSION, 'src/cart/cart.ts': 'export const items = 2;\n' },
    minor: locked('1.1.0'),
    major: locked('2.0.0'),
    lockfile: { 'package-lock.json': '{}\n' },
  },
  {
    files: {
      ...locked('1.0.0'),
      'ci/lenient.yml': 'rules: { balance-regression: warning }\n',
      'src/cart/cart.ts': 'export const items = 1;\n',
    },
  },
);
const saying = (text) => [{ message: expect.stringContaining(text) }];

test.concurrent('a finding reaches the outputs, the files, the summary and its line at head', async () => {
  const { runInClone } = await openScene(origin);
  const empty = { 'fail-on': '', comment: '', 'working-directory': '' };
  const { outputs, report, summary, errors, warnings } = await runInClone({ inputs: empty });
  const [finding] = report.findings;
  expect(outputs).toMatchObject({
    verdict: 'fail',
    risk: report.risk,
    'balance-before': '',
    'balance-after': String(report.balance.after),
    'balance-delta': '',
    'affected-tests': '["test/receipt.test.ts"]',
    'test-targets': expect.stringContaining('{"typescript":["test/receipt.test.ts"],'),
    'closest-tests': '["test/receipt.test.ts"]',
    'run-all-tests': 'false',
  });
  expect(JSON.parse(readFileSync(outputs['sarif-path'], 'utf8')).runs[0].results).toMatchObject([
    { ruleId: finding.rule },
  ]);
  expect(readFileSync(outputs['html-path'], 'utf8')).toMatch(/^<!doctype html>/i);
  expect(summary).toContain('rates.ts');
  expect(warnings).toEqual([]);
  expect(errors).toMatchObject([
    { file: RECEIPT, line: String(finding.line), message: `${finding.message}\nFix: ${finding.fix}` },
    { message: '1 finding fails the check (fail-on: error): balance-regression.' },
  ]);
});

test.concurrent.each([
  [{ 'fail-on': 'never' }, 0, 'warn'],
  [{ config: './ci/lenient.yml' }, 0, 'warn'],
  [{ config: 'ci/lenient.yml', 'fail-on': 'warning' }, 1, 'fail'],
  [{ 'min-balance': '1', depth: '1' }, 0, 'pass'],
])('with %j a regression exits %i as %s', async (inputs, status, verdict) => {
  const { runInClone } = await openScene(origin);
  expect(await runInClone({ inputs })).toMatchObject({ status, outputs: { verdict } });
});

test.concurrent('a change that cannot be traced asks for all tests', async () => {
  const { runInClone } = await openScene(origin, { branch: 'lockfile' });
  expect((await runInClone()).outputs['run-all-tests']).toBe('true');
});

test.concurrent.each([
  ['minor', []],
  ['major', ['POST']],
])('a %s bump alone writes %j', async (branch, expected) => {
  const { runInClone, writes } = await openScene(origin, { branch });
  const { report } = await runInClone();
  expect([report.dependencies.length, writes()]).toEqual([1, expected]);
});

test.concurrent('a summary that cannot be written changes no verdict', async () => {
  const { runInClone } = await openScene(origin, { branch: 'harmless' });
  const run = await runInClone({ env: { GITHUB_STEP_SUMMARY: '' } });
  expect(run).toMatchObject({ status: 0, warnings: saying('job summary') });
});

test.concurrent('a page that cannot be made changes no verdict', async () => {
  const { hub, runInClone } = await openScene(origin, { branch: 'harmless' });
  const root = scratchFolder();
  cpSync('dist', join(root, 'dist'), { recursive: true, filter: (path) => !path.endsWith('explorer.js') });
  const run = await runInClone({ root });
  expect(run).toMatchObject({ status: 0, outputs: { verdict: 'pass' }, warnings: saying('html report') });
  expect(run.outputs['html-path']).toBeUndefined();
  expect(hub.comments).toHaveLength(1);
});

describe('working-directory', () => {
  test.concurrent('names a checkout below the workspace, and a folder in it that gets its own comment', async () => {
    const scene = await openScene(origin, { branch: 'wide' });
    const workspace = scratchFolder();
    mkdirSync(join(workspace, 'app'));
    checkOut(scene, { depth: 0, sparse: 'test', folder: join(workspace, 'app') });
    const run = await scene.run({ workspace, inputs: { 'working-directory': 'app/src/cart/' } });
    expect(changedFiles(run)).toEqual(['src/cart/cart.ts']);
    expect(scene.hub.packs.count).toBe(0);
    expect(scene.hub.comments[0].body).toContain('key=src%2Fcart ');
  });

  test.concurrent('needs no checkout', async () => {
    const { run } = await openScene(origin, { branch: 'wide' });
    expect(changedFiles(await run({ inputs: { 'working-directory': 'src/emails' } }))).toEqual([RECEIPT]);
  });
});

describe('a run that cannot analyse', () => {
  test.concurrent.each([
    [{ 'fail-on': 'errors' }, 'must be one of error, warning, never'],
    [{ depth: '1.5' }, '`depth` input must be a whole number'],
    [{ 'min-balance': '11' }, 'from 1 to 10'],
    [{ comment: 'true' }, 'must be one of always, on-findings, never'],
    [{ config: '../rules.yml' }, 'a path from the repository root'],
    [{ 'working-directory': 'src/email' }, 'no folder of the repository'],
  ])('refuses %j', async (inputs, message) => {
    const { hub, runInClone } = await openScene(origin, { branch: 'harmless' });
    const comment = hub.addComment(7, earlierComment({ key: 'gate' }));
    const run = await runInClone({ inputs: { ...inputs, 'comment-key': 'gate' } });
    expect(run).toMatchObject({ status: 1, errors: saying(message) });
    expect(comment.body).toContain('could not analyse');
  });

  test.concurrent('fails even with fail-on: never, asks for all tests and takes back the old verdict', async () => {
    const { hub, runInClone } = await openScene(origin, { branch: 'broken' });
    const comment = hub.addComment(7, earlierComment());
    const run = await runInClone({ inputs: { 'fail-on': 'never' } });
    expect(run).toMatchObject({
      status: 1,
      errors: saying('minBalanse'),
      outputs: { verdict: 'fail', 'run-all-tests': 'true' },
    });
    for (const text of [run.summary, comment.body]) expect(text).toMatch(/could not analyse[^]*minBalanse/);
    expect(comment.body).not.toContain('An earlier verdict');
  });

  test.concurrent.each([
    ['is missing', undefined, 'git is not on PATH'],
    ['is too old to take settings from its environment', '#!/bin/sh\necho git version 2.30.2\n', 'git 2.30 is too old'],
  ])('says so if git %s', async (_, script, message) => {
    const { run } = await openScene(origin);
    const PATH = scratchFolder();
    if (script) writeFileSync(join(PATH, 'git'), script, { mode: 0o755 });
    expect(await run({ env: { PATH } })).toMatchObject({ status: 1, errors: saying(message) });
  });
});

describe('the post step', () => {
  test.concurrent('takes back the old verdict if the process was killed', async () => {
    const { hub, run } = await openScene(origin);
    const comment = hub.addComment(7, earlierComment());
    const onStart = (child) => (hub.intercept = () => void child.kill('SIGKILL'));
    const { state } = await run({ onStart });
    expect(comment.body).toBe(earlierComment());
    await run({ state });
    expect(comment.body).toMatch(/could not analyse[^]*cancelled/);
  });

  test.concurrent('does nothing after a run that ended', async () => {
    const { hub, runInClone } = await openScene(origin);
    const { state } = await runInClone();
    hub.requests = [];
    expect(await runInClone({ state })).toMatchObject({ status: 0, log: '', summary: '' });
    expect(hub.requests).toEqual([]);
  });
});

test.concurrent('a coverage file gives the changed lines that no test ran', async () => {
  const { runInClone } = await openScene(origin);
  const coverage = join(scratchFolder(), 'lcov.info');
  writeFileSync(coverage, `SF:${RECEIPT}\nDA:2,1\nDA:3,0\nend_of_record\n`);
  const { report, warnings } = await runInClone({ inputs: { coverage } });
  expect(report.changes).toMatchObject([{ symbol: 'receipt', uncoveredLines: [3] }]);
  expect(warnings).toEqual([]);
});
