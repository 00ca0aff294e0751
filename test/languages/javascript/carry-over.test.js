import { parse } from '../../../src/languages/javascript/syntax/parse';

const HEAD = "import { rate } from './rate';\nconst fee = 1;\n";
const FILLER = '// Long enough to be carried over.\n'.repeat(8);
const REST = `
export class Cart {
  total(kind) {
    ${FILLER}
    switch (kind) { case 'net': return rate(this.sum()).cents + tax + process.env.FEE; }
    return this.lines[kind](fee);
  }
  sum() { ${FILLER} return this.count(); }
}
export function lazily() { ${FILLER} return import('./page'); }
`;

test.each([
  ['lines are put before it', `// A note\n\n${HEAD}${REST}`],
  ['an import leads elsewhere', HEAD.replace('./rate', './price') + REST],
  ['an import is put first', `import { other } from './rate';\n${HEAD}${REST}`],
  ['a global becomes an import', `import { tax } from './tax';\n${HEAD}${REST}`],
  ['a constant is removed', HEAD.replace('const fee = 1;', '') + REST],
  ['a member is added', HEAD + REST.replace('  sum()', '  count() { return 1; }\n  sum()')],
  ['the class is renamed', HEAD + REST.replace('Cart', 'Basket')],
])('an unchanged function has the uses that a fresh walk finds when %s', (_, text) => {
  const earlier = parse('cart.ts', HEAD + REST);
  earlier.uses();
  const later = parse('cart.ts', text, earlier);
  expect(later.uses()).toEqual(parse('cart.ts', text).uses());
  const own = [undefined, ...later.outline.imports, ...later.uses().imports];
  expect(later.uses().references.filter((reference) => !own.includes(reference.import))).toEqual([]);
});
