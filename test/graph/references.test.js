import { analyzeEdits, directCallers } from '../support/edited';

test('follows every form of import and re-export', async () => {
  const callers = await directCallers({
    'src/price.ts': 'export function price() { return EDIT; }\nexport function other() {}',
    'src/tax.ts': 'export default function () { return EDIT; }',
    'src/all.ts': `export * from './price';\nexport { default as tax } from './tax';`,
    'src/renamed.ts': `import { price } from './all';\nexport { price as cost };\nexport * as shop from './all';\nexport default price;`,
    'src/uses.ts': `
import { price, tax } from './all';
import first, { cost as amount, shop } from './renamed';
import * as everything from './price';
import legacy = require('./price');
export const named = () => price() + tax();
export const renamed = () => amount();
export const byDefault = () => first();
export const nested = () => shop.price();
export const spaced = () => everything['price']();
export const picked = () => { const { price: own } = everything; return own(); };
export const required = () => legacy.price();
export const sibling = () => everything.other();
export const shadowed = (price: () => number) => price();
export const property = (item: { price: number }) => item.price;`,
    'src/unused.ts': `import { price } from './price';\n// price()\nexport const text = 'price()';`,
    'src/price.test.ts': `import { price } from './price';\ntest('price', () => price());`,
  });
  expect(callers).toEqual({ price: 'byDefault named nested picked renamed required spaced', default: 'named' });
});

test('comments in an export, and a default import named `type`, hide no caller', async () => {
  const front = (statement) => `import { price } from './price';\n${statement}`;
  const callers = await directCallers({
    'src/price.ts': 'export function price() { return EDIT; }',
    'src/a.ts': front('export {\n  /** Unlike {@link cost}. */\n  // Or {this}.\n  price as a,\n};'),
    'src/b.ts': front('export /* old name */ { price as b };'),
    'src/c.ts': front('export default /* {} */ price;'),
    'src/uses.ts': `
import { a } from './a';
import { b } from './b';
import type from './c';
export const listed = () => a();
export const spaced = () => b();
export const byDefault = () => type();`,
  });
  expect(callers).toEqual({ price: 'byDefault listed spaced' });
});

test('follows dynamic imports to the names that are taken', async () => {
  const callers = await directCallers({
    'src/page.tsx': 'export default function Page() { return EDIT; }\nexport const load = () => EDIT;',
    'src/uses.ts': `
import { lazy } from 'react';
export const Lazy = lazy(() => import('./page'));
export async function picked() { const { load } = await import('./page'); return load(); }
export async function held() { const page = await import('./page'); return page.load(); }
export const chained = () => import('./page').then((page) => page.load());
export const inline = async () => (await import('./page')).default();
export async function together() { const [{ load }] = await Promise.all([import('./page')]); return load(); }
export type Loader = typeof import('./page').load;`,
  });
  expect(callers).toEqual({ Page: 'Lazy inline', load: 'Loader chained held picked together' });
});

test('follows CommonJS', async () => {
  const callers = await directCallers({
    'lib/named.js': 'exports.one = function () { return EDIT; };\nexports.own = () => exports.one();',
    'lib/object.js':
      'function two() { return EDIT; }\nmodule.exports = { two, three() { return EDIT; }, four() { return this.three(); } };',
    'lib/whole.js': 'module.exports = function whole() { return EDIT; };\nmodule.exports.extra = () => EDIT;',
    'lib/index.js': `module.exports = { ...require('./named'), object: require('./object') };`,
    'lib/forward.js': `module.exports = require('./whole');`,
    'lib/uses.js': `
const { one, object } = require('.');
const three = require('./object').three;
const run = require('./forward');
function a() { return one(); }
function b() { return object.two(); }
function c() { return three(); }
function d() { return run(); }
function e() { return require('./whole').extra(); }`,
    'lib/modern.mjs': `import object from './object.js';\nexport const f = () => object.two();`,
  });
  expect(callers).toEqual({ one: 'a own', two: 'b f', three: 'c four', whole: 'd', extra: 'e' });
});

test('counts JSX, decorators, tags, values and types as uses', async () => {
  const callers = await directCallers({
    'src/parts.tsx': `
export const Button = () => <b>{EDIT}</b>;
export const Menu = { Item: () => <i>{EDIT}</i>, Line: () => <hr /> };
export function logged(...args: unknown[]): any { return EDIT; }
export interface Size { width: EDIT }
export enum Level { Low = EDIT }`,
    'src/uses.tsx': `
import { Button, Level, Menu, logged, type Size } from './parts';
export const Form = () => <Button />;
export const Bar = () => <Menu.Item></Menu.Item>;
export const Rule = () => <Menu.Line />;
@logged export class Service { @logged() run() {} take(@logged size: Size) {} }
export const tagged = () => logged\`x\`;
export const passed = () => [1].map(logged);
export const packed = () => ({ logged });
export function fallback(log = logged) {}
export type Result = ReturnType<typeof logged>;
export const low = () => Level.Low;
logged();`,
  });
  expect(callers).toEqual({
    Button: 'Form',
    'Menu.Item': 'Bar',
    logged: '<module> Result Service Service.run Service.take fallback packed passed tagged',
    Size: 'Service.take',
    Level: 'low',
  });
});

test('finds uses in the scripts and markup of Vue and Svelte components', async () => {
  const { changes } = await analyzeEdits(
    {
      'src/format.ts': 'export const format = () => EDIT;',
      'src/PriceTag.vue': `<script setup lang="ts">\nimport { format } from './format';\n</script>\n<template>{{ format() }}</template>`,
      'src/Cart.vue': `<script setup>\nimport PriceTag from './PriceTag.vue';\n</script>\n<template><price-tag /></template>`,
      'src/Total.svelte': `<script>\nimport { format } from './format';\n</script>\n<p>{format()}</p>`,
      'src/Page.svelte': `<script>\nimport Total from './Total.svelte';\n</script>\n<Total />`,
    },
    { depth: 2 },
  );
  expect(changes[0].callers.map(({ file, depth }) => `${depth} ${file}`).sort()).toEqual([
    '1 src/PriceTag.vue',
    '1 src/Total.svelte',
    '2 src/Cart.vue',
    '2 src/Page.svelte',
  ]);
});
