import { analyzeEdits, bySymbol } from '../support/edited';

const user = (name, from) => `import { ${name} } from '${from}';\nexport const use = () => ${name}();`;
const risks = async (files) => bySymbol(await analyzeEdits(files), ({ risk }) => [risk.level, ...risk.reasons]);

test('gives the parts of the risk as reasons, weightiest first', async () => {
  const files = {
    'package.json': { name: 'shop', main: 'src/price.ts' },
    'src/price.ts': 'export function price(n?: EDIT) {}',
    'src/cart/cart.ts': user('price', '../price'),
    'src/till/till.ts': user('price', '../price'),
    'src/quiet.ts': 'export const quiet = () => EDIT;',
    'examples/show.ts': user('quiet', '../src/quiet'),
    'quiet.test.ts': `import { quiet } from './src/quiet';\ntest('it', quiet);`,
  };
  expect(await risks(files)).toEqual({
    price: ['low', 'public API of `shop`, no test reaches it', '2 direct callers', 'reaches 2 modules'],
    quiet: ['low', 'no callers outside the diff'],
  });
});

test('rates a type below a function of the same reach, and a removal that leaves a use high', async () => {
  const users = Array.from({ length: 8 }, (_, index) => [
    `src/part${index}/use.ts`,
    `import { type Size, size } from '../size';\nexport const use = (): Size => size();`,
  ]);
  const files = {
    ...Object.fromEntries(users),
    'src/size.ts': 'export type Size = { width: EDIT };\nexport const size = (width?: EDIT): any => 0;',
    'src/gone.ts': 'export const gone = () => 0;',
    'src/left.ts': user('gone', './gone'),
    'test/types.test.ts': `import { use } from '../src/part0/use';\ntest('it', use);`,
  };
  const report = await analyzeEdits(files, { head: { 'src/gone.ts': 'export {};' } });
  expect(bySymbol(report, ({ risk }) => risk.score)).toEqual({ gone: 60, size: 9, Size: 2 });
});

test('the likelihood grows with the code that is written, and the score is its product with the reach', async () => {
  const steps = Array.from({ length: 30 }, (_, index) => `  n = Math.max(n, limit${index} * ${index});`).join('\n');
  const body = (name, lines) => `export function ${name}(n) {\n${lines}\n  return n + 2;\n}`;
  const base = { 'src/small.js': body('small', '  n++;'), 'src/large.js': body('large', '  n++;') };
  const head = { 'src/small.js': body('small', '  n--;'), 'src/large.js': body('large', steps) };
  const { small, large } = bySymbol(await analyzeEdits(base, { head }), ({ risk }) => risk);
  expect(large.likelihood).toBeGreaterThan(3 * small.likelihood);
  expect([large.reach, large.score]).toEqual([small.reach, Math.round((large.likelihood * large.reach) / 100)]);
});
