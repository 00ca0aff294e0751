import { analyzeEdits, bySymbol } from '../support/edited';

const user = (name, from) => `import { ${name} } from '${from}';\nexport const use = () => ${name}();`;
const risks = async (files, options) =>
  bySymbol(await analyzeEdits(files, options), ({ risk }) => [risk.level, ...risk.reasons]);

test('gives the parts of the risk as reasons, weightiest first', async () => {
  const branches = Array.from({ length: 19 }, (_, index) => `if (n === ${index}) return 0;`).join('\n');
  const files = {
    'package.json': { name: 'shop', main: 'src/price.ts' },
    'src/price.ts': `export function price(n?: EDIT) {\n${branches}\n}`,
    'src/cart/cart.ts': user('price', '../price'),
    'src/till/till.ts': user('price', '../price'),
    'src/quiet.ts': 'export const quiet = () => EDIT;',
    'examples/show.ts': user('quiet', '../src/quiet'),
    'quiet.test.ts': `import { quiet } from './src/quiet';\ntest('it', quiet);`,
  };
  expect(await risks(files, { history: [[['src/price.ts'], 6]] })).toEqual({
    price: [
      'high',
      'public API of `shop`',
      'no test reaches it',
      '2 direct callers',
      'complex: 20 branches',
      'reaches 2 modules',
      'its file changed 6 times in six months',
    ],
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
  expect(bySymbol(report, ({ risk }) => risk.score)).toEqual({ gone: 64, size: 49, Size: 30 });
});
