import ts from 'typescript';
import { parse } from '../../../src/languages/javascript/syntax/parse';
import { directCallers } from '../../support/edited';

const FILLER = '  // Long enough for the body to be put off.\n'.repeat(8);
const fn = (name, body, prefix = 'function') => `export ${prefix} ${name}(a: number) {\n${FILLER}  ${body}\n}\n`;
const large = (text) => text + Array.from({ length: 20 }, (_, index) => fn(`f${index}`, 'return a;')).join('');

function nodesOf(node) {
  const nodes = [`${node.kind} ${node.pos} ${node.end} ${node.parent?.kind}`];
  ts.forEachChild(node, (child) => void nodes.push(...nodesOf(child)));
  return nodes;
}

test.each([
  ['await and yield', fn('g', 'yield await (a);', 'async function*')],
  ['a closing brace in a template', fn('t', 'return `\n}\n`;')],
  ['a closing brace in a comment', fn('c', '/*\n}\n*/ return 1;')],
  ['a type that looks like a body', `export type T = (a: number) => {\n${FILLER}  b: 1;\n};\n`],
  ['a return type of several lines', `function r(): Promise<{\n  a: 1;\n}> {\n${FILLER}  return 1;\n}\n`],
  [
    'a block that is no body',
    `async function b(): A<\n  1\n> {\n  if (\n    a\n  ) {\n${FILLER.replaceAll('//', '  //')}    await (a);\n  }\n}\n`,
  ],
  ['CRLF', fn('w', 'return a;').replaceAll('\n', '\r\n')],
])('a large file with %s has the tree that the compiler gives', (_, code) => {
  const text = large(code);
  const file = parse('large.ts', text);
  expect(nodesOf(file.source)).toEqual(nodesOf(ts.createSourceFile('large.ts', text, ts.ScriptTarget.Latest, true)));
  expect(file.problem()).toBeUndefined();
});

test('the comments in a body of JavaScript stand where the compiler puts them', () => {
  const comments =
    '/** @typedef {{ a: B }} C */\n  /** @callback D\n   * @param {C} c */\n  const d = /** @type {D} */ (a);';
  const text = large(fn('typed', comments)).replaceAll(': number', '');
  const placesIn = (node) => {
    const places = [`${node.kind} ${node.pos} ${node.end}`, ...(node.jsDoc ?? []).flatMap(placesIn)];
    ts.forEachChild(node, (child) => void places.push(...placesIn(child)));
    return places;
  };
  const whole = ts.createSourceFile('large.js', text, ts.ScriptTarget.Latest);
  expect(placesIn(parse('large.js', text).source)).toEqual(placesIn(whole));
});

test('a syntax error in a body of a component is found at its line, and markup is none', () => {
  const component = (body) =>
    parse('A.vue', `<template><p>a b</p></template>\n<script lang="ts">\n${large(fn('f', body))}</script>`);
  expect(component('return a +;').problem()).toMatch(/syntax error on line 12/);
  expect(component('return a;').problem()).toBeUndefined();
});

test('a syntax error in a body is found at its line', () => {
  expect(parse('large.ts', large(fn('broken', 'return a +;'))).problem()).toMatch(/syntax error on line 10/);
});

test('the checker reads a body that holds import.meta', async () => {
  const callers = await directCallers({
    'store.ts': 'export class Store { save() { return EDIT; } }',
    'use.ts': large(
      "import { Store } from './store';\ndeclare function first<T>(all: T[], at: unknown): T;\n" +
        fn('use', 'return first([new Store()], import.meta.url).save();'),
    ),
  });
  expect(callers).toEqual({ 'Store.save': 'use' });
});
