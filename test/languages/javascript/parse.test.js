import { parse } from '../../../src/languages/javascript/syntax/parse';
import { directCallers } from '../../support/edited';

const fn = (name, body) => `export function ${name}(a: number) {\n  ${body}\n}\n`;

test('a syntax error in a component is found at its line, and markup is none', () => {
  const component = (body) =>
    parse('A.vue', `<template><p>a b</p></template>\n<script lang="ts">\n${fn('f', body)}</script>`);
  expect(component('return a +;').problem()).toMatch(/syntax error on line 4/);
  expect(component('return a;').problem()).toBeUndefined();
});

test('a syntax error in a body is known before the body is looked into', () => {
  const text = fn('sound', 'return a;').repeat(200) + fn('broken', `${'a++; '.repeat(100)}return a +;`);
  expect(parse('large.ts', text).knownProblem()).toMatch(/syntax error on line 602/);
});

test('the checker reads a body that holds import.meta', async () => {
  const callers = await directCallers({
    'store.ts': 'export class Store { save() { return EDIT; } }',
    'use.ts':
      "import { Store } from './store';\ndeclare function first<T>(all: T[], at: unknown): T;\n" +
      fn('use', 'return first([new Store()], import.meta.url).save();'),
  });
  expect(callers).toEqual({ 'Store.save': 'use' });
});

test.each([
  ['a name that an inner function hides', '(a) { a.b(); return (a) => a || 1; }', { min: 1, max: 1 }],
  ['a member of the same name', '(a) { return { a: a.b }; }', { min: 1, max: 1 }],
  ['an optional index', '(a) { return a?.[0]; }', { min: 0, max: 1 }],
  ['its own arguments', '(a) { return () => a.b(arguments); }', { min: 0, max: Infinity }],
  ['the arguments of another function', '(a) { a.b(function () { return arguments; }); }', { min: 1, max: 1 }],
])('the arguments that a function of JavaScript needs, with %s', (_, code, arity) => {
  expect(parse('a.js', `function f${code}`).aritiesOf('f')).toEqual([arity]);
});
