import { parse } from '../../../src/languages/javascript/syntax/parse';
import { TreeBudget } from '../../../src/languages/javascript/syntax/tree-budget';

const SCRIPT = `import { rate } from './rate';
/** @param {import('./cart').Cart} cart */
export function total(cart) { return rate(cart); }
export class Till { ring() { return total(this.cart) + rate.max; } }
`;

/** Parses a file, lets `use` at it, and then parses so many others that its tree is due to go. */
function crowdedOut(path, text, use = () => {}) {
  const budget = new TreeBudget(0);
  const file = parse(path, text, undefined, budget);
  use(file);
  for (let count = 0; count < 20; count++) parse('other.ts', '', undefined, budget);
  return file;
}

test.each([
  ['till.ts', SCRIPT],
  ['till.js', SCRIPT],
  [
    'Till.vue',
    `<script src="./base.js"></script>\n<script setup>\n${SCRIPT}</script>\n<template>{{ rate() }}</template>`,
  ],
])('%s gives the same answers once its tree is gone', (path, text) => {
  const [file, fresh] = [crowdedOut(path, text), parse(path, text)];
  expect(file.syntax.builder).toBeUndefined();
  expect(file.referencesThrough('./cart', 'Cart')).toEqual(fresh.referencesThrough('./cart', 'Cart'));
  expect(file.uses()).toEqual(fresh.uses());
  expect(file.shapeOf('total')).toEqual(fresh.shapeOf('total'));
  const imported = file.uses().references.flatMap((reference) => reference.import ?? []);
  expect(imported.length).toBeGreaterThan(1);
  for (const each of imported) expect(file.outline.imports).toContain(each);
});

test('a search that has been answered needs no tree', () => {
  const file = crowdedOut('till.ts', SCRIPT, (parsed) => parsed.referencesThrough('./rate', 'rate'));
  expect(file.referencesTo('total').map(({ owner }) => owner)).toEqual(['Till.ring']);
  expect(file.syntax.builder).toBeUndefined();
});

test('a tree whose nodes were handed out stays', () => {
  let source;
  expect(crowdedOut('till.ts', SCRIPT, (parsed) => (source = parsed.source)).source).toBe(source);
});
