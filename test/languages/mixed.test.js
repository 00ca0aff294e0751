import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { analyze } from '../../src/api';
import { reportOf } from '../support/cli';
import { changeList } from '../support/pull-request';
import { createPullRequest, scratchFolder } from '../support/repository';

const script = (n) => `export function fee() {\n  return ${n};\n}\n`;
const module = (n) => `def fee():\n    return ${n}\n`;
const base = {
  'web/fee.ts': script(1),
  'web/fee.test.ts': "import { fee } from './fee';\ntest('fee', () => fee());\n",
  'api/fees.py': module(1),
  'api/test_fees.py': 'from fees import fee\ndef test_fee(): fee()\n',
};
const both = { 'web/fee.ts': script(2), 'api/fees.py': module(2) };
const reportIn = ({ dir }) => analyze({ cwd: dir, base: 'main', head: 'change' });

test('two languages give one report, and namesakes stay apart', async () => {
  const report = await reportIn(createPullRequest({ base, head: both }));
  expect(Object.fromEntries(report.changes.map(({ file, tests }) => [file, tests]))).toEqual({
    'api/fees.py': ['api/test_fees.py'],
    'web/fee.ts': ['web/fee.test.ts'],
  });
  expect(report.blindSpots).toEqual([]);
});

test.each([
  ['a fixture in another language', 'web/fixtures/sample.py', ['api/test_fees.py', 'web/sample.test.ts']],
  ['a setting at the root', '.nvmrc', ['api/test_fees.py', 'web/fee.test.ts', 'web/sample.test.ts']],
])('beside a change in Python, %s still reaches the tests in TypeScript', async (_, path, tests) => {
  const reader = { 'web/sample.test.ts': "test('reads', () => read('fixtures/sample.py'));\n" };
  const head = { 'api/fees.py': module(2), [path]: '22\n' };
  const report = await reportIn(createPullRequest({ base: { ...base, ...reader, [path]: '20\n' }, head }));
  expect(report.affectedTests).toEqual(tests);
});

test('a language that the config leaves out is a blind spot, as any unknown one is', async () => {
  const repository = createPullRequest({
    base: { ...base, '.counterweight.yml': 'languages: [typescript]\n' },
    head: both,
  });
  const report = await reportIn(repository);
  expect(changeList(report)).toEqual(['web/fee.ts#fee:body']);
  expect(report.blindSpots).toEqual([{ file: 'api/fees.py', reason: 'Only TypeScript and JavaScript are analysed.' }]);
  repository.commit({ 'web/fee.ts': script(1) });
  expect(await reportIn(repository)).toMatchObject({ verdict: 'pass', nothingAnalysed: true, changes: [] });
});

test.each([
  ['web/fee.ts', 'typescript.js', 'tree-sitter.js'],
  ['api/fees.py', 'tree-sitter.js', 'typescript.js'],
])('a change to %s loads %s and not %s', (file, needed, spared) => {
  const { dir } = createPullRequest({ base, head: { [file]: both[file], 'README.md': 'Fees.' } });
  const probe = join(scratchFolder(), 'probe.cjs');
  writeFileSync(probe, "process.on('exit', () => console.error(Object.keys(require.cache).join()));");
  const { stderr } = spawnSync(process.execPath, ['-r', probe, resolve('dist/cli.js'), '--base', 'main'], {
    cwd: dir,
    encoding: 'utf8',
  });
  expect(stderr).toContain(needed);
  expect(stderr).not.toContain(spared);
});

test('the built CLI, which has a file for each language, reads all four in one run', () => {
  const files = (n) => ({
    'web/fee.ts': script(n),
    'api/fees.py': module(n),
    'tool/fee.go': `package tool\n\nfunc Fee() int {\n\treturn ${n}\n}\n`,
    'core/src/lib.rs': `pub fn fee() -> u8 {\n    ${n}\n}\n`,
  });
  const manifests = { 'tool/go.mod': 'module example.com/tool\n', 'core/Cargo.toml': '[package]\nname = "core"\n' };
  const { dir } = createPullRequest({ base: { ...manifests, ...files(1) }, head: files(2) });
  const { changes, blindSpots } = reportOf(dir, ['--base', 'main', '--head', 'change']);
  expect(changes.map(({ file }) => file).sort()).toEqual(Object.keys(files(1)).sort());
  expect(blindSpots).toEqual([]);
});
