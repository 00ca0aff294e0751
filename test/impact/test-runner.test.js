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
  ['package.json', { name: 'shop', dependencies: { pg: '8' } }, 'dependencies, entry points or test settings changed'],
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

const IDLE = `test('it', () => {});`;
const selection = async (files) => {
  const { affectedTests, runAllTests } = await analyzeEdits(files);
  return runAllTests.length > 0 ? runAllTests[0].reason : affectedTests;
};

describe('a set-up file', () => {
  const TWO_PROJECTS = {
    'package.json': { name: 'shop' },
    'server/db.ts': 'export const connect = () => EDIT;',
    'server/test/prepare.ts': `import { connect } from '../db';\nconnect();`,
    'server/a.test.ts': IDLE,
    'app/b.test.ts': IDLE,
  };
  const PREPARE = `'./server/test/prepare.ts'`;
  const RUNS = 'a set-up file for tests runs the changed code';
  const jestProjects = [
    { roots: ['<rootDir>/server'], setupFiles: ['<rootDir>/server/test/prepare.ts'] },
    { roots: ['<rootDir>/app'] },
  ];

  test.each([
    ['Jest’s projects', { '.jestconfig.json': { projects: jestProjects } }],
    ['Jest’s projects in a manifest', { 'package.json': { jest: { projects: jestProjects } } }],
    [
      'Jest’s root',
      { 'jest.config.js': `module.exports = { rootDir: 'server', globalTeardown: '<rootDir>/test/prepare.ts' };` },
    ],
    [
      'Jest’s ignored paths',
      {
        'jest.config.js': `module.exports = { testPathIgnorePatterns: ['<rootDir>/app/'], setupFiles: [${PREPARE}] };`,
      },
    ],
    [
      'Vitest’s projects',
      {
        'vitest.config.ts': `const include = ['server/**/*.test.ts'];\nexport default defineConfig({ test: { projects: [{ test: { include, setupFiles: [${PREPARE}] } }, { test: { dir: 'app' } }] } });`,
      },
    ],
    [
      'Vitest’s workspace',
      {
        'vitest.workspace.ts': `export default ['*/vitest.config.ts'];`,
        'server/vitest.config.ts': `export default { test: { setupFiles: './test/prepare.ts' } };`,
      },
    ],
    [
      'Playwright’s dependencies',
      {
        'playwright.config.ts': `export default { projects: [{ name: 'db', testMatch: /prepare\\.ts/ }, { testDir: 'server', dependencies: ['db'] }, { testDir: 'app' }] };`,
      },
    ],
  ])('selects only its own tests, by %s', async (_, configs) => {
    expect(await selection({ ...TWO_PROJECTS, ...configs })).toEqual(['server/a.test.ts']);
  });

  test.each([
    [
      'it stands outside the projects',
      {
        'jest.config.js': `module.exports = { globalSetup: ${PREPARE}, projects: [{ roots: ['server'] }, { roots: ['app'] }] };`,
      },
    ],
    [
      'its project’s files are computed',
      {
        'vitest.config.ts': `export default { test: { include: ['server/**', ...more()], setupFiles: [${PREPARE}] } };`,
      },
    ],
    [
      'code adds to its project’s files',
      {
        'jest.config.js': `const roots = ['server'];\nroots.push('app');\nmodule.exports = { roots, setupFiles: [${PREPARE}] };`,
      },
    ],
    [
      'another config borrows its own',
      {
        'server/jest.config.js': `module.exports = { setupFiles: [__dirname + '/test/prepare.ts'] };`,
        'app/jest.config.js': `module.exports = require('../server/jest.config');`,
      },
    ],
    [
      'the runner calls its export',
      {
        'jest.config.json': { globalSetup: './server/test/prepare.ts' },
        'server/test/prepare.ts': `import { connect } from '../db';\nexport default async function prepare() { connect(); }`,
      },
    ],
    [
      'what it imports calls the change on load',
      {
        'jest.config.json': { setupFiles: ['./server/test/prepare.ts'] },
        'server/test/prepare.ts': `import '../pool';`,
        'server/pool.ts': `import { connect } from './db';\nexport const pool = connect();`,
      },
    ],
  ])('selects all tests if %s', async (_, files) => {
    expect(await selection({ ...TWO_PROJECTS, ...files })).toBe(RUNS);
  });

  describe('behind more code than the search reads', () => {
    const names = Array.from({ length: 12 }, (_, index) => `use${String(index).padStart(2, '0')}`);
    const padded = (name) =>
      `import { connect } from './db';\nexport const ${name} = () => connect();\n${'// Long.\n'.repeat(3000)}`;
    const calling = (name) => ({
      ...TWO_PROJECTS,
      ...Object.fromEntries(names.map((each) => [`server/${each}.ts`, padded(each)])),
      'server/index.ts': `${names.map((each) => `export * from './${each}';`).join('\n')}\nexport const reset = () => 0;`,
      'server/test/prepare.ts': `import { ${name} } from '..';\n${name}();`,
      'jest.config.json': { setupFiles: ['./server/test/prepare.ts'] },
    });

    test('selects none for what it only loads', async () => {
      expect(await selection(calling('reset'))).toEqual([]);
    });

    test('selects all for what it calls', async () => {
      expect(await selection(calling(names.at(-1)))).toBe(RUNS);
    });
  });
});

describe('a runner’s config', () => {
  const SHOP = { 'src/rate.ts': 'export const rate = () => EDIT;', 'test/a.test.ts': IDLE };
  const aliasTo = (path) =>
    `export default { resolve: { alias: { rate: new URL('${path}', import.meta.url).pathname } } };`;

  test.each([
    ['others depend on that', 'vitest', { workspaces: ['cart'] }],
    ['an installed one has the same name', 'vite', {}],
  ])('speaks for its own package, though %s', async (_, tool, manifest) => {
    const files = {
      ...SHOP,
      'package.json': { ...manifest, dependencies: { cart: '1' } },
      'cart/package.json': { name: 'cart' },
      [`cart/${tool}.config.ts`]: `import { rate } from '../src/rate';\nexport default { plugins: [rate()] };`,
      'cart/b.test.ts': IDLE,
    };
    expect(await selection(files)).toEqual(['cart/b.test.ts']);
  });

  test('runs no source whose path it takes', async () => {
    expect(await selection({ ...SHOP, 'vitest.config.ts': aliasTo('./src/rate.ts') })).toEqual([]);
  });

  test.each([
    ['only helpers, as stand-ins', 'lib/test', 'a set-up file for tests runs the changed code'],
    ['source too, without running any', 'lib', []],
  ])('lists a folder of %s', async (_, folder, expected) => {
    const files = {
      'lib/index.ts': 'export const name = 1;',
      'lib/test/helper.ts': `import { rate } from '../../src/rate';\nexport const get = () => rate();`,
      'vitest.config.ts': `const names = readdirSync(join(__dirname, '${folder}'));\nexport default { test: { alias: aliasesOf(names) } };`,
    };
    expect(await selection({ ...SHOP, ...files })).toEqual(expected);
  });

  test.each([
    [
      'calls',
      { 'vitest.config.ts': `import { rate } from './src/rate';\nexport default () => ({ plugins: [rate()] });` },
    ],
    [
      'puts in a module’s place',
      {
        'test/stand-in.ts': `import { rate } from '../src/rate';\nexport const get = () => rate();`,
        'vitest.config.ts': aliasTo('./test/stand-in.ts'),
      },
    ],
  ])('runs what it %s', async (_, files) => {
    expect(await selection({ ...SHOP, ...files })).toBe('a set-up file for tests runs the changed code');
  });
});
