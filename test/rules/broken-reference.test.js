import { RATE, TOTAL, findingList, rate, reportOn, totalVia } from '../support/pull-request';

test('a removed file is missed under baseUrl and as a workspace, unless a package now supplies it', async () => {
  const report = await reportOn({
    base: {
      'package.json': { workspaces: ['packages/*'], dependencies: { tax: 'workspace:*', fee: 'workspace:*' } },
      'tsconfig.json': { compilerOptions: { baseUrl: 'src' } },
      'packages/tax/package.json': { name: 'tax' },
      'packages/tax/index.ts': rate(2),
      'packages/fee/package.json': { name: 'fee' },
      'packages/fee/index.ts': rate(3),
      [RATE]: rate(),
      'src/based.ts': totalVia('billing/rate'),
      'src/linked.ts': totalVia('tax'),
      'src/published.ts': totalVia('fee'),
    },
    head: {
      'package.json': { workspaces: ['packages/*'], dependencies: { tax: 'workspace:*', fee: '^1.0.0' } },
      'packages/tax/package.json': null,
      'packages/tax/index.ts': null,
      'packages/fee/package.json': null,
      'packages/fee/index.ts': null,
      [RATE]: null,
    },
  });
  expect(findingList(report)).toEqual([
    'broken-reference src/based.ts:1',
    'broken-reference src/linked.ts:1',
    'public-api-change packages/fee/package.json:1',
    'public-api-change packages/tax/package.json:1',
  ]);
});

test('only a .gitignore pattern that matches the file says that it is built from now on', async () => {
  const report = await reportOn({
    base: {
      [RATE]: rate(),
      [TOTAL]: totalVia(),
      'src/made/rate.ts': rate(2),
      'src/main.ts': totalVia('./made/rate'),
    },
    head: {
      [RATE]: null,
      'src/made/rate.ts': null,
      'src/.gitignore': 'made/\n',
      '.gitignore': '# billing\n/src/cache\n',
    },
  });
  expect(findingList(report)).toEqual([`broken-reference ${TOTAL}:1`]);
});

test('exports that a function or an alias sets are not claimed to be gone', async () => {
  const report = await reportOn({
    base: {
      'set.js': 'exports.run = () => 1;\n',
      'alias.js': 'exports.run = () => 1;\n',
      'gone.js': 'exports.run = () => 1;\n',
      'user.js': "require('./set').run();\nrequire('./alias').run();\nrequire('./gone').run();\n",
    },
    head: {
      'set.js': "function define(name) { exports[name] = () => 1; }\ndefine('run');\n",
      'alias.js': 'const api = module.exports;\napi.run = () => 1;\n',
      'gone.js': 'exports.stop = () => exports.wait();\nexports.wait = () => 1;\n',
    },
  });
  expect(findingList(report)).toEqual(['broken-reference user.js:3']);
});

test('an accept speaks for its own file, and not for a breakage that came after it', async () => {
  const accepted = (reason) => `// counterweight-accept: ${reason}\n${totalVia()}`;
  const report = await reportOn({
    base: { [RATE]: rate(), 'src/cart/fee.ts': totalVia(), [TOTAL]: accepted('they merge soon') },
    head: { [RATE]: null, 'src/cart/fee.ts': accepted('it is on its way out') },
  });
  expect(findingList(report)).toEqual([`broken-reference ${TOTAL}:2`]);
});

test('a name is missed through namespaces and CommonJS barrels, but not by code that asks whether it is there', async () => {
  const names = (...list) => `${list.map((name) => `exports.${name} = () => '${name}';\n`).join('')}log('exports');\n`;
  const report = await reportOn({
    base: {
      'all.js': names('a', 'b', 'c', 'd', 'kept'),
      'as.js': "export * as all from './all';\n",
      'spread.js': "module.exports = { ...require('./all') };\n",
      'whole.js': "module.exports = require('./all');\n",
      'a.js': "import { all } from './as';\nall.a();\n",
      'b.js': "const { b } = require('./spread');\n",
      'c.js': "const { c } = require('./whole');\n",
      'd.js': "const all = require('./all');\nif (all.d) all.d();\n",
    },
    head: { 'all.js': names('kept') },
  });
  expect(findingList(report)).toEqual([
    'broken-reference a.js:2',
    'broken-reference b.js:1',
    'broken-reference c.js:1',
  ]);
});

test('a renamed workspace is missed by those that import the old name', async () => {
  const report = await reportOn({
    base: {
      'package.json': { workspaces: ['packages/*'] },
      'packages/tax/package.json': { name: 'tax', private: true },
      'packages/tax/index.ts': rate(),
      [TOTAL]: totalVia('tax'),
    },
    head: { 'packages/tax/package.json': { name: 'levy', private: true } },
  });
  expect(findingList(report)).toEqual([`broken-reference ${TOTAL}:1`]);
});

test('a name that leaves one entry point is to be imported from the other', async () => {
  const { findings } = await reportOn({
    base: {
      'package.json': { workspaces: ['packages/*'] },
      'packages/tax/package.json': { name: 'tax', exports: { '.': './index.ts', './rate': './rate.ts' } },
      'packages/tax/index.ts': "export * from './rate';\n",
      'packages/tax/rate.ts': rate(),
      [TOTAL]: totalVia('tax'),
    },
    head: { 'packages/tax/index.ts': 'export {};\n' },
  });
  expect(findings[0].fix).toBe('Import `rate` from `tax/rate` instead.');
});

test('a CommonJS module that becomes an object can no longer be called', async () => {
  const mailer = (value) => ({ 'mailer.js': `function Mailer() {}\nmodule.exports = ${value};\n` });
  const base = {
    ...mailer('Mailer'),
    'app.js': "const Mailer = require('./mailer');\nexports.make = () => new Mailer();\n",
  };
  expect(findingList(await reportOn({ base, head: mailer('{ Mailer }') }))).toEqual(['broken-reference app.js:2']);
  expect(findingList(await reportOn({ base, head: mailer('Object.assign(Mailer, { Mailer })') }))).toEqual([]);
});

test('an alias may follow a moved file in a config that cannot be read', async () => {
  const base = {
    'src/lib/rate.ts': rate(),
    [TOTAL]: totalVia('$lib/rate'),
    'svelte.config.js': 'export default {};\n',
  };
  const move = { 'src/lib/rate.ts': null, 'src/shared/rate.ts': rate() };
  const config = { 'svelte.config.js': "export default { kit: { files: { lib: 'src/shared' } } };\n" };
  expect(findingList(await reportOn({ base, head: move }))).toEqual([`broken-reference ${TOTAL}:1`]);
  expect(findingList(await reportOn({ base, head: { ...move, ...config } }))).toEqual([]);
});

test.each(['this.f = f;', '({ f: exports.f } = { f });', 'module.exports = { __proto__: { f } };'])(
  '`%s` may export a name',
  async (statement) => {
    const exporting = (text) => ({ 'a.js': `function f() {}\nexports.g = 1;\n${text}\n` });
    const base = { ...exporting('exports.f = f;'), 'b.js': "const { f } = require('./a');\nf();\n" };
    expect(findingList(await reportOn({ base, head: exporting(statement) }))).toEqual([]);
  },
);

test('a declaration file that turns the compiler off cannot break', async () => {
  const typed = "export type Rate = typeof import('./billing/rate').rate;\n";
  const report = await reportOn({
    base: { [RATE]: rate(), 'src/checked.d.ts': typed, 'src/unchecked.d.ts': `// @ts-nocheck\n${typed}` },
    head: { [RATE]: null },
  });
  expect(findingList(report)).toEqual(['broken-reference src/checked.d.ts:1']);
});
