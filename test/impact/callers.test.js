import { analyzeEdits } from '../support/edited';
import { RATE, TOTAL, rate, reportOn, totalVia } from '../support/pull-request';

const CHAIN = {
  'src/a.ts': 'export function a() { return EDIT; }',
  'src/b.ts': `import { a } from './a';\nimport { c } from './c';\nexport function b() { return a() + c(); }`,
  'src/c.ts': `import { b } from './b';\nexport function c() { return b(); }\nexport function d() { return c(); }`,
  'src/d.test.ts': `import { d } from './c';\ntest('d', () => d());`,
};

test('gives each caller its shortest path, up to the depth, and each test its path at any depth', async () => {
  const { changes, testPaths } = await analyzeEdits(CHAIN, { depth: 2 });
  expect(changes[0].callers).toMatchObject([
    { file: 'src/b.ts', symbol: 'b', line: 3, depth: 1, inDiff: false, path: ['src/a.ts#a'] },
    { file: 'src/c.ts', symbol: 'c', line: 2, depth: 2, inDiff: false, path: ['src/b.ts#b', 'src/a.ts#a'] },
  ]);
  expect(testPaths).toEqual([
    { file: 'src/d.test.ts', path: ['src/c.ts#d', 'src/c.ts#c', 'src/b.ts#b', 'src/a.ts#a'] },
  ]);
});

test('lists the uses that a removed symbol leaves behind', async () => {
  const { changes, affectedTests } = await analyzeEdits(CHAIN, { depth: 1, head: { 'src/a.ts': 'export {};' } });
  expect(changes).toMatchObject([{ symbol: 'a', change: 'removed', callers: [{ symbol: 'b' }] }]);
  expect(affectedTests).toEqual(['src/d.test.ts']);
});

test('a symbol that loses its export keeps the callers and tests that it breaks', async () => {
  const report = await reportOn({
    base: {
      [RATE]: `${rate()}export const other = 1;\n`,
      [TOTAL]: totalVia(),
      'src/cart/total.test.ts': "import { total } from './total';\ntest('total', () => total(1));\n",
    },
    head: { [RATE]: `${rate().replace('export ', '')}export const other = 1;\n` },
  });
  expect(report.changes).toMatchObject([
    { symbol: 'rate', callers: [{ file: TOTAL }], tests: ['src/cart/total.test.ts'] },
  ]);
});
