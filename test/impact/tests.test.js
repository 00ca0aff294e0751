import { analyzeEdits, bySymbol } from '../support/edited';

const testOf = (names, from, body = `${names}()`) => `import { ${names} } from '${from}';\ntest('it', () => ${body});`;
const stems = (files) =>
  files
    .map((file) => /([^/.]+)[^/]*$/.exec(file)[1])
    .sort()
    .join(' ');
const affected = async (files, head) => stems((await analyzeEdits(files, { head })).affectedTests);
const testsBySymbol = async (files) => bySymbol(await analyzeEdits(files), ({ tests }) => stems(tests));

test('selects by symbol, through barrels and helpers', async () => {
  expect(
    await affected({
      'src/price.ts': 'export const price = () => EDIT;\nexport const tax = () => 0;',
      'src/index.ts': `export * from './price';`,
      'test/helper.ts': `import { price } from '../src';\nexport const priced = () => price();\nexport const idle = () => 0;`,
      'test/direct.test.ts': testOf('price', '../src'),
      'test/helped.test.ts': testOf('priced', './helper'),
      'test/spaced.test.ts': `import * as shop from '../src';\ntest('it', () => shop.price());`,
      'test/lazy.test.ts': `test('it', async () => (await import('../src')).price());`,
      'test/edited.test.ts': `test('it', () => EDIT);`,
      'test/idle.test.ts': testOf('idle', './helper'),
      'test/tax.test.ts': testOf('tax', '../src'),
    }),
  ).toBe('direct edited helped lazy spaced');
});

test('goes on past the last test until a guess at a method is borne out by its class', async () => {
  const makers = ['a', 'b', 'c', 'd'].map((name, at, all) => `def ${name}(): return ${all[at - 1] ?? 'Cart'}()\n`);
  expect(
    await affected({
      'shop.py': `class Cart:\n    def discount(self): return EDIT\n${makers.join('')}`,
      'test_far.py': 'from shop import d\ndef test_it(other): other.discount(d())\n',
      'test_guess.py': 'def test_it(other): other.discount()\n',
    }),
  ).toBe('test_far');
});

test('selects every test that loads a file for what runs on load', async () => {
  expect(
    await testsBySymbol({
      'src/start.ts': 'console.log(EDIT);\nexport const idle = () => 0;',
      'src/table.ts': `
const build = () => EDIT;
const table = build();
class Cache { constructor() { this.fill(); } fill() { return EDIT; } }
const cache = new Cache();
export const idle = () => 0;`,
      'src/plugin.ts': 'const install = () => EDIT;\nregister(install);\nexport {};',
      'start.test.ts': testOf('idle', './src/start'),
      'table.test.ts': testOf('idle', './src/table'),
      'plugin.test.ts': `import './src/plugin';\ntest('it', () => {});`,
      'types.test.ts': `import type { idle } from './src/start';\ntest('it', () => {});`,
    }),
  ).toEqual({ '<module>': 'start', build: 'table', 'Cache.fill': 'table', install: 'plugin' });
});

test('follows a function that is stored for others to call', async () => {
  expect(
    await testsBySymbol({
      'src/registry.ts': 'export const hooks = new Set();\nexport const fire = () => hooks.forEach((hook) => hook());',
      'src/audit.ts': `import { hooks } from './registry';\nconst audit = () => EDIT;\nexport const enable = () => hooks.add(audit);`,
      'src/auto.ts': `import { hooks } from './registry';\nconst auto = () => EDIT;\nconst added = hooks.add(() => auto());`,
      'audit.test.ts': `import { enable } from './src/audit';\n${testOf('fire', './src/registry', 'fire(enable())')}`,
      'auto.test.ts': `import './src/auto';\n${testOf('fire', './src/registry')}`,
      'plain.test.ts': testOf('fire', './src/registry'),
    }),
  ).toEqual({ audit: 'audit', auto: 'auto' });
});

test('selects for a method the tests that reach both its class and its name', async () => {
  expect(
    await testsBySymbol({
      'src/cart.ts': `
export class Cart { total() { return EDIT; } size() { return 0; } toJSON() { return EDIT; } }
export class Order { total() { return 0; } }
export const sum = (item: { total(): number }) => item.total();`,
      'total.test.ts': testOf('Cart', './src/cart', 'new Cart().total()'),
      'summed.test.ts': testOf('Cart, sum', './src/cart', 'sum(new Cart())'),
      'cases.test.ts': 'export const check = (cart) => test("it", () => cart.total());',
      'shared.test.ts': `import { check } from './cases.test';\n${testOf('Cart', './src/cart', 'check(new Cart())')}`,
      'size.test.ts': testOf('Cart', './src/cart', 'new Cart().size()'),
      'order.test.ts': testOf('Order', './src/cart', 'new Order().total()'),
    }),
  ).toEqual({ 'Cart.total': 'shared summed total', 'Cart.toJSON': 'shared size summed total' });
});

test('falls back on the class where other code may call a method without naming it', async () => {
  expect(
    await testsBySymbol({
      'src/view.ts': `import { Component } from 'react';\nexport class View extends Component { render() { return EDIT; } }`,
      'src/visitor.ts': 'export class Visitor { visit(kind) { return this[kind](); } leaf() { return EDIT; } }',
      'src/sink.ts': `class Sink { write() { return EDIT; } }\nexport const open = () => new WritableStream(new Sink());`,
      'src/actions.ts': `class Actions { undo() { return EDIT; } }\nexport const act = (name) => new Actions()[name]();`,
      'view.test.ts': testOf('View', './src/view', 'mount(View)'),
      'visitor.test.ts': testOf('Visitor', './src/visitor', 'new Visitor().visit(kind)'),
      'sink.test.ts': testOf('open', './src/sink'),
      'actions.test.ts': testOf('act', './src/actions'),
    }),
  ).toEqual({ 'View.render': 'view', 'Visitor.leaf': 'visitor', 'Sink.write': 'sink', 'Actions.undo': 'actions' });
});

test('selects the tests of a re-export that leads elsewhere', async () => {
  const files = {
    'src/old.ts': 'export const price = () => 1;\nexport const tax = () => 0;',
    'src/new.ts': 'export const price = () => 2;',
    'src/index.ts': `export { price, tax } from './old';`,
    'price.test.ts': testOf('price', './src'),
    'tax.test.ts': testOf('tax', './src'),
  };
  const head = { 'src/index.ts': `export { tax } from './old';\nexport { price } from './new';` };
  expect(await affected(files, head)).toBe('price');
});

test('follows JSON, assets, fixtures, snapshots and mocks', async () => {
  expect(
    await affected({
      'src/rates.json': '{ "vat": EDIT }',
      'src/look.css': 'a { order: EDIT }',
      'src/rates.ts': `import rates from './rates.json';\nexport const vat = () => rates.vat;`,
      'src/look.ts': `import './look.css?inline';\nexport const look = () => 0;`,
      'src/mail.ts': 'export const send = () => 0;',
      'src/__mocks__/mail.ts': 'export const send = () => EDIT;',
      'test/fixtures/order.txt': 'EDIT',
      'test/__snapshots__/shot.test.ts.snap': 'EDIT',
      'test/json.test.ts': testOf('vat', '../src/rates'),
      'test/css.test.ts': testOf('look', '../src/look'),
      'test/mock.test.ts': `jest.mock('../src/mail');\ntest('it', () => {});`,
      'test/fixture.test.ts': `test('it', () => readFileSync('test/fixtures/order.txt'));`,
      'test/shot.test.ts': `test('it', () => expect(1).toMatchSnapshot());`,
      'test/idle.test.ts': `test('it', () => {});`,
      'README.md': 'EDIT',
    }),
  ).toBe('css fixture json mock shot');
});

test('selects for a command the tests that may start it', async () => {
  const starting = (command) =>
    `import { execSync } from 'node:child_process';\ntest('it', () => execSync('${command}'));`;
  expect(
    await affected({
      'package.json': { workspaces: ['packages/*'] },
      'packages/till/package.json': { name: '@shop/till', bin: { 'shop-till': 'src/cli.js' } },
      'packages/till/src/cli.js': 'console.log(EDIT);',
      'packages/till/test/run.js': `import { spawnSync } from 'node:child_process';\nexport const run = () => spawnSync(bin);`,
      'packages/till/test/helped.test.js': testOf('run', './run.js'),
      'packages/till/test/pattern.test.js': `test('it', () => /a/.exec('a'));`,
      'packages/web/package.json': { name: '@shop/web' },
      'packages/web/named.test.js': starting('shop-till'),
      'packages/web/other.test.js': starting('git status'),
    }),
  ).toBe('helped named');
});

test('follows JSX to a runtime that the repository holds', async () => {
  expect(
    await affected({
      'tsconfig.json': { compilerOptions: { jsx: 'react-jsx', jsxImportSource: './src/view' } },
      'src/view/jsx-runtime.ts': 'export const jsx = () => EDIT;',
      'markup.test.tsx': `test('it', () => <p />);`,
      'plain.test.ts': `test('it', () => {});`,
    }),
  ).toBe('markup');
});

test('loses no test when a change reaches more text than it will read', async () => {
  const users = Array.from({ length: 30 }, (_, index) => [
    [
      `src/user${index}.ts`,
      `import { price } from './price';\nexport const use = () => price();\n// ${'filler '.repeat(3000)}`,
    ],
    [`test/user${index}.test.ts`, testOf('use', `../src/user${index}`)],
  ]);
  const { affectedTests } = await analyzeEdits({
    ...Object.fromEntries(users.flat()),
    'src/price.ts': 'export const price = () => EDIT;\nexport const tax = () => 0;',
    'test/tax.test.ts': testOf('tax', '../src/price'),
  });
  expect(affectedTests).toEqual(users.map(([, [test]]) => test).sort());
});
