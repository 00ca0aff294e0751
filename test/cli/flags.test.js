import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { CLI, createRegression, reportOf, runCli } from '../support/cli';
import { scratchFolder } from '../support/repository';

let repository;
beforeAll(() => {
  repository = createRegression();
});

describe('the gate', () => {
  test.each([
    [[], 1, 'fail'],
    [['--fail-on', 'never'], 0, 'warn'],
    [['--min-balance', '1'], 0, 'pass'],
    [['--scope', 'src/billing'], 0, 'pass'],
  ])('%j exits with %i', (args, status, verdict) => {
    const run = runCli(repository.dir, [...args, '--format', 'json']);
    expect([run.status, JSON.parse(run.stdout).verdict, run.stderr]).toEqual([status, verdict, '']);
  });

  test.each([
    [['--head', 'main'], /`main` was compared with itself.*the default branch lacks\. .*`--base main~1`/],
    [['--base', 'change'], /`HEAD` was compared with itself.*`change` lacks and nothing is edited.*`--base HEAD~1`/],
  ])('%j passes, and says that nothing was compared', (args, message) => {
    expect(runCli(repository.dir, args)).toMatchObject({ status: 0, stderr: expect.stringMatching(message) });
  });

  test('--coverage names a file that is missing, and the verdict stands', () => {
    const run = runCli(repository.dir, ['--coverage', 'lcov.info', '--format', 'json']);
    expect(run.status).toBe(1);
    expect(JSON.parse(run.stdout).warnings).toEqual([expect.stringContaining('`lcov.info` is missing')]);
  });

  test('--config and --fail-on warning, from another folder', () => {
    repository.write({ '.git/try.yml': 'subdomains: { core: src/billing }\nrules: { balance-regression: warning }\n' });
    const args = ['--cwd', repository.dir, '--config', '.git/try.yml'];
    expect(reportOf(scratchFolder(), args).verdict).toBe('warn');
    expect(reportOf(scratchFolder(), [...args, '--fail-on', 'warning']).verdict).toBe('fail');
  });

  test('--depth bounds the callers', () => {
    const callers = (...args) => reportOf(repository.dir, args).changes[0].callers.map(({ symbol }) => symbol);
    expect([callers(), callers('--depth', '1')]).toEqual([['page', 'app'], ['page']]);
  });
});

describe('an option before the name of a command', () => {
  test.each([[['health']], [['impact', 'rate']], [['replay']]])('--cwd and --format reach %j', (command) => {
    const early = runCli(scratchFolder(), ['--cwd', repository.dir, '-f', 'json', ...command]);
    expect(early.status).toBe(0);
    expect(JSON.parse(early.stdout)).toEqual(reportOf(repository.dir, command));
  });

  test('--depth applies, and gives way to one that follows the command', () => {
    const text = (...args) => runCli(repository.dir, args).stdout;
    const [shallow, deep] = ['1', '3'].map((depth) => text('impact', 'total', '--depth', depth));
    expect(shallow).not.toBe(deep);
    expect(text('--depth', '1', 'impact', 'total')).toBe(shallow);
    expect(text('--depth', '1', 'impact', 'total', '--depth', '3')).toBe(deep);
  });

  test('--output and --timing apply, and a value may be the name of a command', () => {
    const { dir } = createRegression();
    const run = runCli(dir, ['--timing', '-o', 'replay', 'health']);
    expect(run).toMatchObject({ status: 0, stdout: '', stderr: expect.stringMatching(/Grade: .*Wrote[^]*render/) });
    expect(readFileSync(join(dir, 'replay'), 'utf8')).toBe(runCli(dir, ['health']).stdout);
  });

  test('--cwd reaches mcp', async () => {
    const client = new Client({ name: 'test', version: '1' });
    const args = [CLI, '--cwd', repository.dir, 'mcp'];
    await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd: scratchFolder() }));
    const answer = await client.callTool({ name: 'review', arguments: {} }).finally(() => client.close());
    expect(JSON.stringify(answer)).toContain('balance-regression');
  });

  test('help passes over it', () => {
    const folder = scratchFolder();
    expect(runCli(folder, ['--cwd', '.', 'help', 'impact'])).toEqual(runCli(folder, ['impact', '--help']));
  });
});

describe('bad input gets one line and exit code 2', () => {
  const expectRefusal = ({ status, stdout, stderr }, message) => {
    expect({ status, stdout, lines: stderr.split('\n') }).toEqual({
      status: 2,
      stdout: '',
      lines: [expect.stringMatching(message), ''],
    });
    expect(stderr).toMatch(/^counterweight: error: /);
  };

  test.each([
    [['--bas', 'main'], /unknown option '--bas'.*Did you mean --base\?/],
    [['main'], /Unknown command `main`.*--base/],
    [['help', 'helth'], /Unknown command `helth`.*health/],
    [['--format', 'xml'], /xml.*text, markdown/],
    [['--fail-on', 'note'], /error, warning, never/],
    [['--depth', '0'], /--depth.*1 or more/],
    [['--depth', '2x'], /--depth.*whole number/],
    [['--min-balance', '11'], /--min-balance.*from 1 to 10/],
    [['--base'], /--base.*missing/],
    [['--base', ''], /--base.*Give it a value/],
    [['--output', '--staged'], /--output.*Give it a value/],
    [['--staged', '--head', 'main'], /--staged.*cannot be used with.*--head/],
    [['--base', 'no-such-branch'], /no-such-branch/],
    [['--head', 'no-such-branch'], /no-such-branch/],
    [['--config', 'gone.yml'], /gone\.yml.*no such file/],
    [['--output', 'graph.png'], /cannot write png.*--format: text, markdown/],
    [['--cwd', 'gone'], /gone/],
    [['--staged', 'health'], /`health` takes no `--staged`/],
    [['--depth', '2', 'mcp'], /`mcp` takes no `--depth`/],
    [['--format', 'sarif', 'impact', 'rate'], /sarif.*text, markdown, json/],
    [['--config', 'try.yml', 'replay', '--past-config'], /--past-config.*cannot be used with.*--config/],
  ])('%j', (args, message) => {
    expectRefusal(runCli(repository.dir, args), message);
  });

  test('outside a repository', () => {
    expectRefusal(runCli(scratchFolder()), /git repository/);
  });

  test('with no git installed', () => {
    expectRefusal(runCli(repository.dir, [], { PATH: scratchFolder() }), /git.*(install|PATH)/i);
  });

  test('a misspelt config key', () => {
    const { dir } = createRegression({ '.counterweight.yml': 'depth: 2\nminBalanse: 4\n' });
    expectRefusal(runCli(dir), /\.counterweight\.yml:2.*minBalanse.*Did you mean `minBalance`/);
  });
});

describe('help', () => {
  test('--version is that of the package', () => {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect(runCli(scratchFolder(), ['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  });

  test.each([[[]], [['impact']]])('`help` with %j is the same as --help', (command) => {
    const folder = scratchFolder();
    expect(runCli(folder, ['help', ...command])).toEqual({ ...runCli(folder, [...command, '--help']), status: 0 });
  });

  test('the manual has every flag of --help', () => {
    const { status, stdout } = runCli(scratchFolder(), ['--help']);
    const flags = stdout.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm);
    const manual = readFileSync('docs/cli.md', 'utf8');
    expect([status, flags]).toEqual([0, expect.arrayContaining(['--base', '--output'])]);
    expect(flags.filter((flag) => !manual.includes(`\`${flag}`))).toEqual([]);
  });
});
