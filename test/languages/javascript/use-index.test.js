import { reportOn } from '../../support/pull-request';

test('a file of very many declarations gives the same callers as a small one', async () => {
  const user = (size) =>
    [
      "import { rate } from './rate';\nimport * as all from './rate';",
      'export const named = () => rate();\nexport const whole = () => all.rate();\nexport const outer = () => named();',
      ...Array.from({ length: size }, (_, index) => `export const filler${index} = () => all.other;`),
    ].join('\n');
  const { changes } = await reportOn({
    base: { 'rate.ts': 'export const rate = () => 1;', 'large.ts': user(600), 'small.ts': user(1) },
    head: { 'rate.ts': 'export const rate = () => 2;' },
  });
  const callersIn = (wanted) =>
    changes[0].callers.flatMap(({ file, symbol }) => (file === wanted ? symbol : [])).sort();
  expect(['large.ts', 'small.ts'].map(callersIn)).toEqual(Array(2).fill(['named', 'outer', 'whole']));
});
