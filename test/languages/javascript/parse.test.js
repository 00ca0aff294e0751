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
