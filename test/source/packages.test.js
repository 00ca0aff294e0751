import { callingFiles, rate, reportOn, totalVia } from '../support/pull-request';

test('a workspace is found under an alias, and by fields and conditions that only bundlers know', async () => {
  const users = { 'aliased.ts': 'tax', 'browser.ts': 'web/rate', 'linked.ts': 'local', 'module.ts': 'core' };
  const report = await reportOn({
    base: {
      ...Object.fromEntries(Object.entries(users).map(([file, specifier]) => [file, totalVia(specifier)])),
      'package.json': { workspaces: ['libs/*'], dependencies: { tax: 'workspace:core@*', local: 'file:libs/core' } },
      'libs/core/package.json': { name: 'core', module: 'src/rate.ts' },
      'libs/core/src/rate.ts': rate(),
      'libs/web/package.json': { name: 'web', exports: { './rate': { browser: './dist/dom/tax.js' } } },
      'libs/web/src/dom/tax.ts': "export * from 'core';\n",
    },
    head: { 'libs/core/src/rate.ts': rate(2) },
  });
  expect(callingFiles(report, 'libs/core/src/rate.ts#rate')).toEqual(Object.keys(users));
});
