import { RATE, TOTAL, findingList, findingsOf, rate, reportOn, totalVia } from '../support/pull-request';

const messages = (report, rule) => findingsOf(report, rule).map(({ message }) => message);

describe('broken-reference', () => {
  test('a renamed export gives one finding, through a barrel, with the new name', async () => {
    const report = await reportOn({
      base: {
        [RATE]: rate(),
        'src/billing/index.ts': "export * from './rate';\n",
        [TOTAL]: totalVia('../billing'),
        'test/rate.test.ts': totalVia('../src/billing/rate'),
      },
      head: { [RATE]: rate().replace('rate', 'levy') },
    });
    expect(report.findings).toMatchObject([
      { rule: 'broken-reference', file: TOTAL, line: 1, fix: 'Import `levy` from `src/billing/rate.ts` instead.' },
    ]);
    expect(report.findings[0].message).toContain('So does 1 more file.');
  });

  test('a moved file breaks its importers and its own relative imports', async () => {
    const report = await reportOn({
      base: { [RATE]: rate(), [TOTAL]: totalVia(), 'src/main.ts': "import './cart/total';\n" },
      head: { [TOTAL]: null, 'src/cart/deep/total.ts': totalVia() },
    });
    expect(findingList(report)).toEqual([
      'broken-reference src/cart/deep/total.ts:1',
      'broken-reference src/main.ts:1',
    ]);
  });

  test('re-exports, namespaces, defaults and CommonJS break too', async () => {
    const report = await reportOn({
      base: {
        'a.ts': 'export const one = 1;\nexport const two = 2;\nexport default 3;\n',
        'b.js': 'exports.four = () => 4;\nexports.five = () => 5;\n',
        'barrel.ts': "export { one } from './a';\n",
        'common.js': "require('./b').four();\n",
        'default.ts': "import three from './a';\n",
        'namespace.ts': "import * as all from './a';\nall.two;\n",
      },
      head: { 'a.ts': 'export {};\n', 'b.js': 'exports.five = () => 5;\n' },
    });
    expect(findingsOf(report, 'broken-reference').map(({ file }) => file)).toEqual([
      'barrel.ts',
      'common.js',
      'default.ts',
      'namespace.ts',
    ]);
  });

  test('nothing is claimed where the import may still work, or never did', async () => {
    const report = await reportOn({
      base: {
        'open.js': 'exports.run = () => 1;\n',
        'optional.js': 'exports.run = () => 1;\n',
        'schema.ts': 'export const run = () => 1;\n',
        'folder.ts': 'export const run = () => 1;\n',
        'user.js': [
          "import { run as a } from './open';",
          "import { run as b } from './schema';",
          "import { run as c, never } from './folder';",
          "try { require('./optional'); } catch {}",
          "// import { run } from './optional';",
        ].join('\n'),
      },
      head: {
        'open.js': "for (const name of ['run']) exports[name] = () => 1;\n",
        'optional.js': null,
        'schema.ts': null,
        '.gitignore': 'schema.ts\n',
        'folder.ts': null,
        'folder/index.ts': 'export const run = () => 1;\n',
      },
    });
    expect(findingList(report)).toEqual([]);
  });
});

describe('stale-caller', () => {
  test('functions, methods and constructors with too few or too many arguments', async () => {
    const api = (extra, dropped) =>
      `export const f = (a: number${extra}) => a;\nexport class C {\n  constructor(${dropped}) {}\n  m(a: number${extra}) {}\n}\n`;
    const report = await reportOn({
      base: {
        'api.ts': api('', 'a: number'),
        'user.ts': "import { f, C } from './api';\nf(1);\nconst c = new C(1);\nc.m(1);\n",
      },
      head: { 'api.ts': api(', b: string', '') },
    });
    expect(messages(report, 'stale-caller')).toEqual([
      '`f` now needs 2 arguments, but this call still passes 1.',
      '`C.constructor` now takes no arguments, but this call still passes 1.',
      '`C.m` now needs 2 arguments, but this call still passes 1.',
    ]);
  });

  test('a first constructor and a member called by a test count; an object typed elsewhere does not', async () => {
    const api = (constructor, extra, dropped) =>
      `export class C {${constructor}}\nexport const o = { m(a: 1${extra}) {} };\nexport const typed: Api = { m(${dropped}) {} };\n`;
    const report = await reportOn({
      base: {
        'api.ts': api('', '', 'a: 1'),
        'user.ts': "import { C, typed } from './api';\nnew C();\ntyped.m(1);\n",
        'api.test.ts': "import { o } from './api';\ntest('m', () => o.m(1));\n",
      },
      head: { 'api.ts': api('constructor(a: 1) {}', ', b: 2', '') },
    });
    expect(findingList(report)).toEqual(['stale-caller api.test.ts:2', 'stale-caller user.ts:2']);
  });

  test('a call of `super` is a call of the constructor', async () => {
    const heir = (passed) =>
      `import { C } from './api';\nclass D extends C {\n  constructor() { super(${passed}); }\n}\n`;
    const report = await reportOn({
      base: { 'api.ts': 'export class C { constructor(a: 1, b?: 2) {} }', 'few.ts': heir('1'), 'all.ts': heir('1, 2') },
      head: { 'api.ts': 'export class C { constructor(a: 1, b: 2) {} }' },
    });
    expect(findingList(report)).toEqual(['stale-caller few.ts:3']);
  });

  test('nothing is claimed for spreads, values, overloads, or an argument that JavaScript tests for', async () => {
    const report = await reportOn({
      base: {
        'api.ts': 'export function f(a: number) {}\nexport function g(a: number) {}\n',
        'loose.js': 'export function h(a) { return a; }\n',
        'user.ts':
          "import { f, g } from './api';\nimport { h } from './loose';\nf(...args);\n[1].map(f);\nf.call(null);\ng(1);\nh(1);\n",
      },
      head: {
        'api.ts':
          'export function f(a: number, b: number) {}\nexport function g(a: number): void;\nexport function g(a: number, b: number): void;\nexport function g(a: number, b: any) {}\n',
        'loose.js': 'export function h(a, options) { return options ? options.scale * a : a; }\n',
      },
    });
    expect(findingList(report)).toEqual([]);
  });
});

test('unhandled-member: only a switch over that type that named every old member', async () => {
  const over = (type, ...cases) =>
    `import { Mode, Plan } from './types';\nexport function f(value: ${type}) {\n  switch (value) { ${cases.map((each) => `case ${each}:`).join(' ')} }\n}\n`;
  const report = await reportOn({
    base: {
      'types.ts': "export enum Mode { On, Off }\nexport type Plan = 'free' | 'pro';\n",
      'enum.ts': over('Mode', 'Mode.On', 'Mode.Off'),
      'partial.ts': over('Plan', "'free'"),
      'namesake.ts': over("'free' | 'pro'", "'free'", "'pro'"),
      'mended.ts': over('Plan', "'free'", "'pro'"),
    },
    head: {
      'types.ts': "export enum Mode { On, Off, Auto }\nexport type Plan = 'free' | 'pro' | 'team';\n",
      'mended.ts': over('Plan', "'free'", "'pro'", "'team'"),
    },
  });
  expect(findingList(report)).toEqual(['unhandled-member enum.ts:3']);
  expect(report.findings[0].fix).toBe('Add a case for `Auto` in `f`.');
});

test('unhandled-member: unions made from a list, or with other members than literals', async () => {
  const types = (more) =>
    `export const PLANS = ['free', 'pro'${more(',')}] as const;\nexport type Plan = (typeof PLANS)[number];\nexport type Size = null | 'big' | 'small'${more('|')};\nexport type Wide = Size | 'huge'${more('|').replace('new', 'vast')};\n`;
  const over = (type, ...cases) =>
    `import { ${type} } from './types';\nexport function f(value: ${type}) {\n  switch (value) { ${cases.map((each) => `case '${each}':`).join(' ')} }\n}\n`;
  const report = await reportOn({
    base: {
      'types.ts': types(() => ''),
      'list.ts': over('Plan', 'free', 'pro'),
      'nullable.ts': over('Size', 'big', 'small'),
      'partial.ts': over('Wide', 'huge'),
    },
    head: { 'types.ts': types((separator) => `${separator} 'new'`) },
  });
  expect(findingList(report)).toEqual(['unhandled-member list.ts:3', 'unhandled-member nullable.ts:3']);
});

test('public-api-change: a name that the entry point keeps is not lost', async () => {
  const report = await reportOn({
    base: {
      'package.json': { name: 'tax', main: 'src/index.ts' },
      'src/index.ts': "export { rate, fee } from './rate';\n",
      'src/rate.ts': `${rate()}export const fee = () => 1;\n`,
    },
    head: {
      'src/index.ts': "export { levy as rate } from './rate';\nexport { fee } from 'fees';\n",
      'src/rate.ts': rate().replace('rate', 'levy'),
    },
  });
  expect(findingList(report)).toEqual([]);
});

test('public-api-change: what the entry point loses or re-signs, but no optional member and nothing private', async () => {
  const report = await reportOn({
    base: {
      'package.json': { name: 'tax', main: 'dist/index.js' },
      'src/index.ts': "export { rate, type Options } from './rate';\nexport { fee } from './rate';\n",
      'src/rate.ts': `${rate()}export const fee = 1;\nexport const own = (a: 1) => a;\nexport interface Options { a: 1 }\n`,
    },
    head: {
      'src/index.ts': "export { rate, type Options } from './rate';\n",
      'src/rate.ts': `${rate().replace('number', 'bigint')}export const fee = 1;\nexport const own = (a: 2) => a;\nexport interface Options { a: 1; b?: 2 }\n`,
    },
  });
  expect(messages(report, 'public-api-change')).toEqual([
    '`tax` no longer offers `fee`, and changes the signature of `rate`.',
  ]);
});

test('public-api-change stands where a member was, not at the top of its class', async () => {
  const tax = (member) => ({ 'src/index.ts': `export class Tax {\n  rate() {}\n${member}  sum() {}\n}\n` });
  const report = await reportOn({
    base: { 'package.json': { name: 'tax', main: 'dist/index.js' }, ...tax('  fee() {}\n') },
    head: tax(''),
  });
  expect(findingList(report)).toEqual(['public-api-change src/index.ts:3']);
});

test('dead-export: the last use goes, and no test or neighbour keeps it alive', async () => {
  const report = await reportOn({
    base: {
      'api.ts':
        'export const dead = () => 1;\nexport const tested = () => 1;\nexport const local = () => 1;\nlocal();\n',
      'api.test.ts': "import { tested } from './api';\ntest('it', tested);\n",
      'user.ts':
        "import { dead, tested, local } from './api';\nexport const all = () => dead() + tested() + local();\n",
    },
    head: { 'user.ts': 'export const all = () => 3;\n' },
  });
  expect(findingList(report)).toEqual(['dead-export api.ts:1']);
});

test('blast-radius speaks only when switched on', async () => {
  const base = { [RATE]: rate(), [TOTAL]: totalVia(), 'src/cart/fee.ts': totalVia() };
  const under = async (config) =>
    findingList(await reportOn({ base: { ...base, '.counterweight.yml': config }, head: { [RATE]: rate(2) } }));
  expect(await under('maxAffected: 1')).toEqual([]);
  expect(await under('maxAffected: 1\nrules: { blast-radius: warning }')).toEqual([`blast-radius ${RATE}:1`]);
});

test('an optional argument before a callback makes no call stale', async () => {
  const find = (parameters, body) => ({
    'db.js': `exports.find = function (${parameters}) {\n  ${body}\n  done(id);\n};\n`,
  });
  const base = {
    ...find('id, done', ''),
    'app.js': "const db = require('./db');\nexports.run = () => db.find(1, () => {});\n",
  };
  const judge = async (body) => findingList(await reportOn({ base, head: find('id, options, done', body) }));
  expect(await judge("if (typeof options === 'function') return exports.find(id, {}, options);")).toEqual([]);
  expect(await judge('')).toEqual(['stale-caller app.js:2']);
});

test('a case that names a constant may handle the new member', async () => {
  const file = (union, more) => ({
    'src/kind.ts': `export type Kind = ${union};\nconst C = 'c';\nexport function size(kind: Kind) {\n  switch (kind) {\n    case 'a': return 1;\n    case 'b': return 2;\n    ${more}\n  }\n}\n`,
  });
  const judge = async (more) =>
    findingList(await reportOn({ base: file("'a' | 'b'", ''), head: file("'a' | 'b' | 'c'", more) }));
  expect([await judge('case C: return 3;'), await judge('')]).toEqual([[], ['unhandled-member src/kind.ts:4']]);
});

test('a handler, and a class that JSDoc names, stay alive when their last call goes', async () => {
  const base = {
    'src/a.js': 'export const handler = () => 1;\nexport class Row {}\nexport const spare = () => 2;\n',
    'src/b.js':
      "import { handler, Row, spare } from './a.js';\nexport const b = () => [handler(), new Row(), spare()];\n",
    'src/c.js': "/** @param {import('./a.js').Row} row */\nexport const c = (row) => row;\n",
  };
  const report = await reportOn({ base, head: { 'src/b.js': 'export const b = () => [];\n' } });
  expect(findingList(report)).toEqual(['dead-export src/a.js:3']);
});
