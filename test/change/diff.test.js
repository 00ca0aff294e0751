import { changeList, reportOn } from '../support/pull-request';

/** One file for each case, so that many share a repository. */
async function changesFor(cases, extension = 'tsx') {
  const side = (index) =>
    Object.fromEntries(Object.entries(cases).map(([name, texts]) => [`${name}.${extension}`, texts[index]]));
  return changeList(await reportOn({ base: side(0), head: side(1) }));
}

test('formatting is no change', async () => {
  const changes = await changesFor({
    quotes: [`export const a = { 'b': 'c', d: \`e\` }`, `export const a = {\n  b: "c",\n  d: "e",\n};`],
    comments: ['export function a() { return 1 }', '/** One. */\nexport function a() {\n  // why\n  return (1);\n}'],
    braces: ['export function a(n) { if (n) return 1; }', 'export function a(n) {\n  if (n) {\n    return 1;\n  }\n}'],
    arrow: ['export const a = n => n + 1', 'export const a = (n) => {\n  return n + 1;\n};'],
    escape: ['export const a = `${b}\\.`', 'export const a = `${b}.`'],
    numbers: ['export const a = [1.50, 0XFF, 10n]', 'export const a = [1.5, 0xff, 10n];'],
    union: [`export type A = 'a' | 'b'`, `export type A =\n  | "a"\n  | "b";`],
    jsx: [
      'export const A = () => <p id={"a"}>one <b>two</b></p>',
      `export const A = () => (\n  <p id="a">\n    one{' '}\n    <b>two</b>\n    {/* note */}\n  </p>\n);`,
    ],
    entities: [
      `export const A = () => <p id='"'>it's ©</p>`,
      'export const A = () => <p id="&quot;">it&#39;s &copy;</p>',
    ],
    shorthand: [
      'export const a = f({ b, c() {} }, new D);',
      'export const a = f({ b: b, c: function () {} }, new D());',
    ],
    member: [`export enum E { 'A' = 1 }`, 'export enum E { A = 1 }'],
    single: [`export type A = 'a'`, `export type A =\n  | 'a';`],
    grouping: ['export const a = x && (y && z);', 'export const a = x && y && z;'],
    flags: ['export const a = /x/mg;', 'export const a = /x/gm;'],
    exports: ['exports.a = () => 1;', 'module.exports.a = () => 1;'],
    builtin: [`import * as fs from 'fs';\nexport const a = fs.b;`, `import fs from 'node:fs';\nexport const a = fs.b;`],
    order: ['export const a = 1;\nexport const b = 2;', 'export const b = 2;\nexport const a = 1;'],
    imports: [
      `import { a, b } from 'x';\nexport const c = a + b;`,
      `import { b } from 'x';\nimport { a, unused } from 'x';\nexport const c = a + b;`,
    ],
  });
  expect(changes).toEqual([]);
});

test('what looks like formatting but means something is a change', async () => {
  const changes = await changesFor({
    precedence: ['export const a = (1 + 2) * 3;', 'export const a = 1 + 2 * 3;'],
    text: [`export const a = 'x y';`, `export const a = 'x  y';`],
    pattern: ['export const a = /x/g;', 'export const a = /x/i;'],
    flag: ['export const a = () => false;', 'export const a = () => true;'],
    space: ['export const A = () => <p>a <b /></p>;', 'export const A = () => <p>a<b /></p>;'],
    asi: ['export function a() { return 1 }', 'export function a() { return\n1 }'],
    raw: ['export const a = String.raw`\\u1`;', 'export const a = String.raw`\\u2`;'],
    rawEscape: ['export const a = String.raw`a.`;', 'export const a = String.raw`a\\.`;'],
    rawTail: ['export const a = String.raw`${b}.`;', 'export const a = String.raw`${b}\\.`;'],
    chain: ['export const a = () => b?.c.d;', 'export const a = () => (b?.c).d;'],
    clause: ['export function a() { for (b(); ; ); }', 'export function a() { for (; b(); ); }'],
    binding: ['export const a = 1;', 'export let a = 1;'],
    unbroken: ['export const A = () => <p>a b</p>;', 'export const A = () => <p>a&nbsp;b</p>;'],
    hole: ['export const a = [, 1];', 'export const a = [1];'],
    nothing: ['export const a = [null];', 'export const a = [false];'],
  });
  expect(changes.map((change) => change.split('.')[0])).toEqual([
    'asi',
    'binding',
    'chain',
    'clause',
    'flag',
    'hole',
    'nothing',
    'pattern',
    'precedence',
    'raw',
    'rawEscape',
    'rawTail',
    'space',
    'text',
    'unbroken',
  ]);
});

test('syntax that typescript-estree refuses or does not know goes by its text, and spares its neighbours', async () => {
  const file = (value, neighbour) =>
    `export function refused() { for (const b = ${value} of a); }\nexport const unknown = (a: ?${value}) => a;\n${neighbour}`;
  const changes = await changesFor({ a: [file(1, "export const b = 'c'"), file(2, 'export const b = "c";')] }, 'js');
  expect(changes).toEqual(['a.js#refused:body', 'a.js#unknown:signature']);
});

test('a signature is what a user depends on', async () => {
  const changes = await changesFor({
    renamed: ['export function a(x: number) { return x; }', 'export function a(y: number) { return y; }'],
    fallback: ['export function a(x = 1) { return x; }', 'export function a(x = 2) { return x; }'],
    style: ['export function a(x: number) { return x; }', 'export const a = (x: number) => x;'],
    typed: ['export const a = (x: number) => x;', 'export const a = (x: string) => x;'],
    async: ['export function a() {}', 'export async function a() {}'],
    hidden: ['export function a() {}', 'function a() {}'],
    overload: [
      'export function a(x: 1): 1;\nexport function a(x) { return x; }',
      'export function a(x: 2): 2;\nexport function a(x) { return x; }',
    ],
    shape: ['export interface A { x: 1 }', 'export interface A { x: 2 }'],
    heritage: ['export class A { b() {} }', 'export class A extends Error { b() {} }'],
  });
  expect(changes).toEqual([
    'async.tsx#a:signature',
    'fallback.tsx#a:body',
    'heritage.tsx#A:signature',
    'hidden.tsx#a:signature',
    'overload.tsx#a:signature',
    'renamed.tsx#a:body',
    'shape.tsx#A:signature',
    'style.tsx#a:body',
    'typed.tsx#a:signature',
  ]);
});

test('a member changes without its holder, and a nested function with the symbol around it', async () => {
  const both = (template) => [template.replace('%', '1'), template.replace('%', '2')];
  const changes = await changesFor({
    object: both('export const api = { get: () => %, put() {} } as const;'),
    namespace: both('export namespace Tax { export const rate = %; export function of() {} }'),
    inner: both('export namespace A { export namespace B { export const c = %; } }'),
    accessor: both('export class A { get size() { return %; } set size(n) {} #secret = 0; }'),
    anonymous: both('export default () => %;'),
    nested: both('export function outer() { function inner() { return %; } return inner; }'),
    statement: both('export const a = 0;\nconsole.log(%);'),
    injected: ['export class A { constructor() {} }', 'export class A { constructor(private b: number) {} }'],
    fresh: ['', 'export class A { b() {} }'],
  });
  expect(changes).toEqual([
    'accessor.tsx#A.size:body',
    'anonymous.tsx#default:body',
    'fresh.tsx#A:added',
    'injected.tsx#A.constructor:signature',
    'inner.tsx#A.B:body',
    'namespace.tsx#Tax.rate:body',
    'nested.tsx#outer:body',
    'object.tsx#api.get:body',
    'statement.tsx#<module>:body',
  ]);
});

test('CommonJS exports and prototype methods are symbols', async () => {
  const both = (template) => [template.replace('%', '1'), template.replace('%', '2')];
  const changes = await changesFor(
    {
      named: both('exports.run = function () { return %; };\nexports.stop = () => {};'),
      whole: both('module.exports = function start() { return %; };'),
      prototype: both('function Job() {}\nJob.prototype.run = function () { return %; };'),
      table: both('function Job() {}\nJob.prototype = { run() { return %; }, stop() {} };'),
      chained: both('var res = module.exports = {};\nres.set = res.header = function () { return %; };'),
    },
    'cjs',
  );
  expect(changes).toEqual([
    'chained.cjs#res.header:body',
    'chained.cjs#res.set:body',
    'named.cjs#run:body',
    'prototype.cjs#Job.run:body',
    'table.cjs#Job.run:body',
    'whole.cjs#start:body',
  ]);
});

test('editing an import changes only the symbols whose meaning it changes', async () => {
  const user = (a, b, effect = '') =>
    `${effect}import { a } from '${a}';\nimport { b } from '${b}';\nexport const x = () => a();\nexport const y = () => b();\n`;
  const report = await reportOn({
    base: {
      'one.ts': 'export const a = () => 1;\nexport const b = () => 1;\n',
      'two.ts': 'export const a = () => 2;\n',
      'index.ts': "export * from './one';\n",
      'user.ts': user('./one', './one'),
    },
    head: { 'user.ts': user('./two', './index', "import './two';\n") },
  });
  expect(changeList(report)).toEqual(['user.ts#<module>:body', 'user.ts#x:body']);
});

test('moves are told from removals, with or without an edit', async () => {
  const price = (factor) =>
    `export function price(net: number, count: number) {\n  const gross = net * count;\n  return Math.round(gross * ${factor});\n}\n`;
  const cart = 'export class Cart {\n  add(item: string) {\n    return item.trim();\n  }\n}\n';
  const report = await reportOn({
    base: { 'all.ts': `${price(1)}${cart}export const stays = 1;\n`, 'old.js': 'export const kept = () => 7;\n' },
    head: {
      'all.ts': 'export const stays = 1;\n',
      'price.ts': price(2),
      'cart.ts': cart,
      'old.js': null,
      'old.ts': 'export const kept = () => 7;\n',
    },
  });
  expect(changeList(report)).toEqual(['cart.ts#Cart:moved', 'old.ts#kept:moved', 'price.ts#price:body']);
  expect(report.changes.map(({ movedFrom }) => movedFrom).sort()).toEqual(['all.ts', 'all.ts', 'old.js']);
});

test('a component changes with its markup, but not with its layout', async () => {
  const component = (template) => `<script setup>\nconst n = 1;\n</script>\n<template>${template}</template>\n`;
  const report = await reportOn({
    base: { 'A.vue': component('<p>{{ n }}</p>'), 'B.vue': component('<p>{{ n }}</p>') },
    head: { 'A.vue': component('<b>{{ n }}</b>'), 'B.vue': component('\n  <!-- n -->\n  <p>{{n}}</p>\n') },
  });
  expect(changeList(report)).toEqual(['A.vue#default:body']);
});
