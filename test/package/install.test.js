import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createRegression } from '../support/cli';
import { connect } from '../support/mcp';
import { createPullRequest, createRepository, scratchFolder } from '../support/repository';

const shell = process.platform === 'win32';
// The settings that `npm test` hands down would point the inner npm at this checkout.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name)));
const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, env, shell, encoding: 'utf8', stdio: 'pipe' });

const SOURCES = {
  'npm pack': () => {
    const folder = scratchFolder();
    npm('.', 'pack', '--pack-destination', folder);
    return join(folder, readdirSync(folder)[0]);
  },
  'a git URL': () => {
    const { dir, commit } = createRepository();
    for (const path of ['package.json', 'package-lock.json', '.npmrc', '.gitignore', '.gitattributes', 'dist'])
      cpSync(path, join(dir, path), { recursive: true });
    commit();
    return `git+${pathToFileURL(dir)}`;
  },
};

const CONSUMER = `
import { analyze, UserError, type Report } from 'counterweight';

export async function firstLine(): Promise<number | undefined> {
  // @ts-expect-error -- an unknown level must not pass for \`any\`
  await analyze({ failOn: 'sometimes' });
  const report: Report = await analyze({ base: 'main', depth: 2 });
  return report.findings[0]?.line;
}
export const failure: Error = new UserError('text');
`;

describe.each(Object.keys(SOURCES))('installed from %s', (source) => {
  let project;
  let repository;
  const inProject = (name, text) => {
    writeFileSync(join(project, name), text);
    return join(project, name);
  };
  beforeAll(() => {
    repository = createRegression();
    project = scratchFolder();
    inProject('package.json', '{ "private": true }');
    npm(project, 'install', '--offline', '--no-audit', '--no-fund', SOURCES[source]());
  });

  test('it brings no other package', () => {
    expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      'counterweight',
    ]);
  });

  test('the command fails a regression', () => {
    const command = join(project, 'node_modules/.bin/counterweight');
    const { status, stdout } = spawnSync(command, ['--format', 'json'], {
      cwd: repository.dir,
      shell,
      encoding: 'utf8',
    });
    expect([status, JSON.parse(stdout).findings.map(({ rule }) => rule)]).toEqual([1, ['balance-regression']]);
  });

  test('it serves agents, follows a bump and writes CSV', async () => {
    const cli = join(project, 'node_modules/counterweight/dist/cli.js');
    const locked = (version) => ({ 'go.mod': `module example.com/shop\nrequire example.com/uuid ${version}\n` });
    const { dir } = createPullRequest({
      base: { ...locked('v1.0.0'), 'id.go': 'package shop\nimport "example.com/uuid"\nvar ID = uuid.New()\n' },
      head: locked('v1.1.0'),
    });
    const { client, ask } = await connect(cli, dir);
    const { dependencies } = await ask('review').finally(() => client.close());
    expect(dependencies).toEqual([expect.stringMatching(/`v1.1.0`, used by `ID`/)]);
    const args = [cli, 'health', '--with', repository.dir, '--format', 'csv', '--table', 'files'];
    expect(execFileSync(process.execPath, args, { cwd: dir, encoding: 'utf8' })).toMatch(/^"path",.*\n"id.go",/);
  });

  test.each([
    ['use.mjs', "import { analyze, UserError } from 'counterweight';"],
    ['use.cjs', "const { analyze, UserError } = require('counterweight');"],
  ])('%s can call the API', (name, loading) => {
    const script = `${loading}
      const cwd = process.argv[2];
      Promise.allSettled([analyze({ cwd }), analyze({ cwd, depth: 0 })]).then(([good, bad]) =>
        console.log(good.value.verdict, bad.reason instanceof UserError));`;
    const options = { env: { ...env, FORCE_COLOR: '0' }, encoding: 'utf8' };
    expect(execFileSync(process.execPath, [inProject(name, script), repository.dir], options)).toBe('fail true\n');
  });

  test('its types stand alone', () => {
    const files = ['use.mts', 'use.cts'].map((name) => inProject(name, CONSUMER));
    const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', lib: ['es2022'], types: [] };
    inProject('tsconfig.json', JSON.stringify({ compilerOptions, files }));
    const compiler = resolve('node_modules/typescript/bin/tsc');
    expect(spawnSync(process.execPath, [compiler], { cwd: project, encoding: 'utf8' })).toMatchObject({
      status: 0,
      stdout: '',
    });
  });

  test("it holds the config's schema and the licences of bundled code", () => {
    const read = (name) => readFileSync(join(project, 'node_modules/counterweight/dist', name), 'utf8');
    expect(JSON.parse(read('schema.json')).properties).toHaveProperty('minBalance');
    expect(read('licenses.txt').match(/(?<=^={80}\n)\S+/gm)).toEqual(
      expect.arrayContaining(['typescript', '@octokit/rest', 'commander', 'zod']),
    );
  });
});
