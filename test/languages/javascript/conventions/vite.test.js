import { analyzeEdits } from '../../../support/edited';
import { rate, totalVia } from '../../../support/pull-request';
import { expectAliases, expectResolved, testOf } from '../../../support/resolving';

const BILLING = "fileURLToPath(new URL('../billing', import.meta.url))";

test('aliases of Vite, Vitest, SvelteKit and Rollup', () =>
  expectAliases([
    ['vite.config.ts', `export default defineConfig(() => ({ resolve: { alias: { m: ${BILLING} } } }));`, 'm/rate'],
    [
      'vite.config.js',
      `export default { resolve: { alias: [{ find: /^m:/, replacement: ${BILLING} + '/' }] } };`,
      'm:rate',
    ],
    [
      'vitest.config.mts',
      "export default { test: { alias: { 'm/': new URL('../billing/', import.meta.url).pathname } } };",
      'm/rate',
    ],
    [
      'vitest.unit.config.ts',
      "import { table as alias } from './paths.js';\nexport default { resolve: { alias } };",
      'm/rate',
      { 'paths.ts': `export const table = { m: ${BILLING} };` },
    ],
    ['svelte.config.js', "export default { kit: { alias: { '$m/*': '../billing/*' } } };", '$m/rate'],
    ['svelte.config.js', "export default { kit: { files: { lib: '../billing' } } };", '$lib/rate'],
    ['rollup.config.mjs', `export default { plugins: [alias({ entries: { m: ${BILLING} } })] };`, 'm/rate'],
  ]));

test('`$lib` alone is the index of the library', () => expectResolved('src/lib/index.ts', { 'src/a.ts': '$lib' }));

test('a specifier that starts with a slash starts at the root', () =>
  expectResolved('web/src/rate.ts', { 'web/src/a.ts': '/src/rate' }, { 'web/vite.config.ts': 'export default {};' }));

test('a test alias stands in for a module that keeps its meaning', async () => {
  const report = await analyzeEdits({
    'vitest.config.ts': "export default { test: { alias: { '@/rate': './test/doubles/rate.ts', '@': './src' } } };",
    'test/doubles/rate.ts': rate('EDIT'),
    'src/rate.ts': rate(),
    'src/total.ts': totalVia('@/rate'),
    'test/total.test.ts': testOf('@/total'),
    'test/other.test.ts': testOf('react'),
  });
  expect(report.affectedTests).toEqual(['test/total.test.ts']);
});
