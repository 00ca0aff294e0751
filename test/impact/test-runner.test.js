import { analyzeEdits } from '../support/edited';

const PROJECT = {
  'package.json': { name: 'shop', version: '1.0.0' },
  'vitest.config.ts': `export default { test: { setupFiles: ['./test/prepare.ts'] } };`,
  'test/prepare.ts': `import { connect, type Options } from '../src/db';\nconnect({} as Options);`,
  'src/db.ts': 'export interface Options { port: 1 }\nexport const connect = (options: Options) => 1;',
  'test/a.test.ts': `test('a', () => {});`,
  'site/package.json': { name: 'site' },
  'examples/blog/package.json': { name: 'blog' },
  'examples/blog/b.test.ts': `test('b', () => {});`,
};
const ALL = ['examples/blog/b.test.ts', 'test/a.test.ts'];

test.each([
  ['yarn.lock', 'x', 'installed packages changed'],
  ['package.json', { name: 'shop', dependencies: { pg: '8' } }, 'dependencies or test settings changed'],
  ['tsconfig.json', {}, 'compiler or run-time settings changed'],
  ['vitest.config.ts', 'export default {};', 'the test runner’s config changed'],
  ['test/prepare.ts', 'console.log(1);', 'a set-up file for tests changed'],
])('a change to %s runs all tests', async (file, content, reason) => {
  const report = await analyzeEdits(PROJECT, { head: { [file]: content } });
  expect(report).toMatchObject({ affectedTests: ALL, runAllTests: [{ file, reason }] });
});

test('code that a set-up file runs affects all tests', async () => {
  const report = await analyzeEdits(PROJECT, { head: { 'src/db.ts': PROJECT['src/db.ts'].replace('=> 1', '=> 2') } });
  expect(report).toMatchObject({ affectedTests: ALL, runAllTests: [{ file: 'test/prepare.ts' }] });
});

test('a version, a type, and the packages of a folder without tests affect none', async () => {
  const head = {
    'package.json': { name: 'shop', version: '2.0.0' },
    'src/db.ts': PROJECT['src/db.ts'].replace('port: 1', 'port: 2'),
    'site/yarn.lock': 'x',
  };
  expect(await analyzeEdits(PROJECT, { head })).toMatchObject({ affectedTests: [], runAllTests: [] });
});

test.each([
  ['examples/blog/playwright.config.ts', 'export default { retries: 2 };'],
  ['examples/blog/package.json', { name: 'blog', dependencies: { pg: '8' } }],
])('a change to %s affects only the tests of its package', async (file, content) => {
  const report = await analyzeEdits(PROJECT, { head: { [file]: content } });
  expect(report).toMatchObject({ affectedTests: [ALL[0]], runAllTests: [] });
});
