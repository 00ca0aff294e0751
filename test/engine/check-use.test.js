import { analyze } from '../../src/api';
import { openWorkbench } from '../../src/engine/workbench';
import { createRepository } from '../support/repository';

let repository;
let workbench;
beforeAll(() => {
  repository = createRepository();
  repository.commit({
    '.counterweight.yml':
      'subdomains: { core: src/billing }\nboundaries: [{ from: src/ui, deny: src/db, allow: src/db/index.ts }]\n',
    'package.json': { workspaces: ['packages/*'] },
    'packages/log/package.json': { name: '@shop/log', main: 'index.ts' },
    'packages/log/index.ts': "export { log } from './log';\n",
    'packages/log/log.ts': 'export function log() {}\nexport function flush() {}\n',
    'src/billing/rate.ts':
      'export class Rates {\n  find() {}\n}\nexport const rate = () => 1;\nconst hidden = () => 1;\n',
    'src/billing/fee.ts': "import { rate } from './rate.js';\nexport const fee = () => rate();\n",
    'src/cart/total.ts': 'export const rate = 2;\n',
    'src/cart/old.ts': "import { rate } from '../billing/rate';\nexport const old = () => rate();\n",
    'src/cart/Page.vue': '<script setup>\nconst a = 1;\n</script>\n<template>{{ a }}</template>\n',
    'src/db/index.ts': "export { load } from './rows';\n",
    'src/db/rows.ts': 'export function load() {}\nexport function drop() {}\n',
    'src/ui/old.ts': "import { drop } from '../db/rows';\nexport const reset = () => drop();\n",
  });
  workbench = openWorkbench(repository.dir);
});

const RATE = 'src/billing/rate.ts#rate';
const named = (name, from) => `import { ${name} } from '${from}';`;

test.each([
  ['src/billing/new.ts', RATE, [true, 7, named('rate', './rate')]],
  ['src/billing/fee.ts', 'log', [true, 10, named('log', '@shop/log')]],
  ['src/billing/fee.ts', 'load', [true, 10, named('load', '../db/rows.js')]],
  ['src/billing/rate.ts', 'fee', [false, 7, named('fee', './fee'), 'new-cycle']],
  ['src/cart/total.ts', RATE, [false, 3, named('rate', '../billing/rate'), 'balance-regression']],
  ['src/cart/total.ts', 'Rates.find', [false, 3, named('Rates', '../billing/rate'), 'balance-regression']],
  ['src/cart/Page.vue', RATE, [false, 3, named('rate', '../billing/rate'), 'balance-regression']],
  ['src/cart/total.ts', 'flush', [false, 10, named('flush', '../../packages/log/log'), 'intrusive-access']],
  ['src/cart/total.ts', 'hidden', [false, undefined, null]],
  ['src/cart/old.ts', RATE, [true, 3, named('rate', '../billing/rate')]],
  ['src/ui/new.ts', 'load', [true, 10, named('load', '../db')]],
  ['src/ui/old.ts', 'drop', [false, 10, named('drop', '../db/rows'), 'boundary-violation']],
  ['test/rate.test.ts', RATE, [true, undefined, named('rate', '../src/billing/rate')]],
])('%s, using %s', async (file, symbol, expected) => {
  const check = await workbench.checkUse({ file, symbol });
  expect([check.allowed, check.score?.balance, check.import, ...check.findings.map(({ rule }) => rule)]).toEqual(
    expected,
  );
});

test('a class may be named as a type where it may not be called', async () => {
  const check = await workbench.checkUse({ file: 'src/cart/total.ts', symbol: 'Rates', asType: true });
  expect(check).toMatchObject({ allowed: true, score: { strength: 3, balance: 8 } });
});

test('says what the gate says once the use is written, and writes nothing', async () => {
  const check = await workbench.checkUse({ file: 'src/cart/new.ts', symbol: RATE });
  expect(repository.git('status', '--porcelain')).toBe('');
  repository.write({ 'src/cart/new.ts': `${check.import}\nexport const yourCode = () => rate();\n` });
  const { findings } = await analyze({ cwd: repository.dir });
  expect([findings.length, findings]).toMatchObject([1, check.findings]);
});

test('a use in Python is judged the same way', async () => {
  repository.write({
    'src/billing/__init__.py': 'from .tax import levy\n',
    'src/billing/tax.py': 'def levy():\n    return 1\n\nclass Table:\n    def find(self):\n        return 1\n',
    'src/__init__.py': '',
  });
  const outcome = async (file, symbol, asType) => {
    const check = await workbench.checkUse({ file, symbol, asType });
    return [check.allowed, check.score.strength, check.import.replace('src.', '')];
  };
  expect(await outcome('src/cart/new.py', 'levy')).toEqual([false, 8, 'from billing import levy']);
  expect(await outcome('src/billing/new.py', 'levy')).toEqual([true, 8, 'from billing.tax import levy']);
  expect(await outcome('src/cart/new.py', 'Table.find')).toEqual([false, 8, 'from billing.tax import Table']);
  expect(await outcome('src/cart/new.py', 'Table', true)).toEqual([true, 3, 'from billing.tax import Table']);
});
