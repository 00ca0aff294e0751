import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { CLI, createRegression, plainEnvironment, runCli } from '../support/cli';
import { createPullRequest, scratchFolder } from '../support/repository';

const ESCAPE = '\x1b[';
const COLOUR = `${ESCAPE}31m`;
let repository;
beforeAll(() => {
  repository = createRegression();
});

test.each([
  ['text', /src\/cart\/total\.ts/],
  ['markdown', /```mermaid/],
  ['mermaid', /^(flowchart|graph) /m],
  ['sarif', /"version": ?"2\.1\.0"/],
])('--format %s', (format, content) => {
  expect(runCli(repository.dir, ['--format', format])).toEqual({
    status: 1,
    stdout: expect.stringMatching(content),
    stderr: '',
  });
});

describe('--output', () => {
  test('creates folders, takes the format from the extension and keeps the exit code', () => {
    const file = join(scratchFolder(), 'a/b/report.json');
    const run = runCli(repository.dir, ['--output', file]);
    expect(run).toEqual({ status: 1, stdout: '', stderr: `counterweight: Verdict: fail. Wrote ${file}\n` });
    expect(readFileSync(file, 'utf8')).toBe(runCli(repository.dir, ['-f', 'json', '-o', '-']).stdout);
  });

  test('refuses an extension whose format the command lacks', () => {
    const { status, stderr } = runCli(repository.dir, ['health', '--output', join(scratchFolder(), 'health.sarif')]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('cannot write sarif')]);
  });

  test('falls back on stdout where the file cannot be written', () => {
    const { status, stdout, stderr } = runCli(repository.dir, ['--format', 'json', '--output', 'src']);
    expect([status, JSON.parse(stdout).verdict, stderr]).toEqual([
      2,
      'fail',
      expect.stringContaining('went to stdout'),
    ]);
  });

  test('leaves an earlier result alone where the run cannot finish', () => {
    repository.write({ '.git/kept.json': 'earlier' });
    expect(runCli(repository.dir, ['--base', 'gone', '--output', '.git/kept.json']).status).toBe(2);
    expect(readFileSync(join(repository.dir, '.git/kept.json'), 'utf8')).toBe('earlier');
  });
});

test('a config warning is seen once in each format', () => {
  const { dir } = createRegression({ '.counterweight.yml': 'exclude: nowhere\n' });
  const [plain, mermaid] = [runCli(dir), runCli(dir, ['--format', 'mermaid'])];
  expect((plain.stdout + plain.stderr).match(/nowhere/g)).toHaveLength(1);
  expect(mermaid.stderr).toMatch(/^counterweight: warning: .*nowhere.*matches no file/);
});

test('--timing goes to stderr and leaves the result alone', () => {
  const { stdout, stderr } = runCli(repository.dir, ['--timing']);
  expect(stdout).toBe(runCli(repository.dir).stdout);
  expect(stderr).toMatch(/^start-up +\d+ ms\n(.+ ms\n){2,}render +\d+ ms\ntotal +\d+ ms\npeak memory +\d+ MB\n$/);
});

test('links lead to origin, without its credentials', () => {
  const { dir, git } = createRegression();
  git('remote', 'add', 'origin', 'https://user:hunter2@git.example.com/acme/shop.git');
  const { stdout } = runCli(dir, ['--base', 'main', '--head', 'change', '--format', 'markdown']);
  expect(stdout).toContain(`https://git.example.com/acme/shop/blob/${git('rev-parse', 'change')}/src/cart/total.ts`);
  expect(stdout).not.toContain('hunter2');
});

test('a pipe has colour only by FORCE_COLOR', () => {
  const isColoured = (env) => runCli(repository.dir, [], env).stdout.includes(ESCAPE);
  expect([{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '0' }].map(isColoured)).toEqual([false, true, false]);
});

// Linux's `script` gives the CLI a real terminal.
(process.platform === 'linux' ? test : test.skip)('a terminal has progress, and colour but for NO_COLOR', () => {
  const onTerminal = (env) =>
    spawnSync('script', ['-qec', '"$NODE" "$CLI"', '/dev/null'], {
      cwd: repository.dir,
      env: plainEnvironment({ NODE: process.execPath, CLI, ...env }),
      encoding: 'utf8',
    }).stdout;
  expect(onTerminal({})).toContain(COLOUR);
  const plain = onTerminal({ NO_COLOR: '1' });
  expect(plain).not.toContain(COLOUR);
  expect(plain).toContain(`render...\r${ESCAPE}K`);
  expect(onTerminal({ TERM: 'dumb' })).not.toContain(ESCAPE);
});

describe('a report far larger than a pipe holds', () => {
  const COUNT = 1500;
  let start;
  beforeAll(() => {
    const source = Array.from({ length: COUNT }, (_, index) => `export const f${index} = () => ${index};\n`).join('');
    const { dir } = createPullRequest({ base: { 'a.ts': '' }, head: { 'a.ts': source } });
    start = () => spawn(process.execPath, [CLI, '--format', 'json'], { cwd: dir });
  });

  test('reaches a slow reader whole', async () => {
    const child = start();
    const closed = once(child, 'close');
    await once(child.stdout, 'readable');
    await pause(200);
    expect(JSON.parse(await text(child.stdout)).changes).toHaveLength(COUNT);
    expect(await closed).toEqual([0, null]);
  });

  test('ends quietly, with the verdict, when the reader leaves', async () => {
    const child = start();
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
  });
});
