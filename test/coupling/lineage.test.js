import { HOT_RATE, PLAIN_TOTAL, RATE, TOTAL, findingList, rate, reportOn, totalVia } from '../support/pull-request';

const debt = (head, extra = {}) =>
  reportOn({ base: { [RATE]: rate(), [TOTAL]: totalVia(), ...extra }, history: HOT_RATE, head });

describe('old debt stays old', () => {
  test.each([
    [
      'the dependent is renamed, and its function too',
      { [TOTAL]: null, 'src/basket/sum.ts': totalVia().replace('total', 'sum') },
    ],
    [
      'the dependency is renamed',
      { [RATE]: null, 'src/billing/levy.ts': rate(), [TOTAL]: totalVia('../billing/levy') },
    ],
    [
      'the used function is renamed',
      { [RATE]: rate().replace('rate', 'levy'), [TOTAL]: totalVia().replaceAll(/rate(?=[ (])/g, 'levy') },
    ],
    [
      'the call is extracted into a new file',
      {
        [TOTAL]:
          "import { taxOn } from './tax';\nexport function total(amount: number) {\n  return amount + taxOn(amount);\n}\n",
        'src/cart/tax.ts':
          "import { rate } from '../billing/rate';\nexport const taxOn = (net: number) => Math.round(rate(net));\n",
      },
    ],
    [
      'the dependent is merged into another file',
      { [TOTAL]: null, 'src/cart/index.ts': `${totalVia()}export const empty = [];\n` },
      { 'src/cart/index.ts': 'export const empty = [];\n' },
    ],
    [
      'the import goes through a new barrel',
      { 'src/billing/index.ts': "export * from './rate';\n", [TOTAL]: totalVia('../billing') },
    ],
    [
      'JavaScript becomes TypeScript',
      { 'src/cart/fee.js': null, 'src/cart/fee.ts': totalVia() },
      {
        'src/cart/fee.js':
          "const { rate } = require('../billing/rate');\nexports.total = (amount) => amount + rate(amount);\n",
      },
    ],
  ])('when %s', async (_, head, extra = {}) => {
    expect(findingList(await debt(head, extra))).toEqual([]);
  });
});

test('old debt in one file is no licence for another', async () => {
  const report = await debt({
    [TOTAL]: `${totalVia()}export const zero = 0;\n`,
    'src/cart/fee.ts': totalVia().replace('total', 'fee'),
  });
  expect(findingList(report)).toEqual(['balance-regression src/cart/fee.ts:3']);
});

test('dropping a use is no licence for a stranger in another module', async () => {
  const page = "import { rate } from '../billing/rate';\nexport const page = () => rate(5);\n";
  const report = await debt({ [TOTAL]: PLAIN_TOTAL, 'src/web/page.ts': page });
  expect(findingList(report)).toEqual(['balance-regression src/web/page.ts:2']);
});

test('a function that is moved, renamed and edited at once is still the old dependency', async () => {
  const fee = (name, least) =>
    `export function ${name}(order: Order) {\n  const net = order.price * order.count - order.discount;\n  return Math.max(net * order.share, order.floor, ${least});\n}\n`;
  const report = await debt(
    {
      [RATE]: rate(),
      'src/billing/charge.ts': fee('charge', 2),
      [TOTAL]: `import { charge } from '../billing/charge';\n${totalVia()}charge();\n`,
    },
    { [RATE]: rate() + fee('fee', 1), [TOTAL]: `import { fee } from '../billing/rate';\n${totalVia()}fee();\n` },
  );
  expect(findingList(report)).toEqual([]);
});

test('a type that becomes a call is a regression', async () => {
  const typed = "import type { rate } from '../billing/rate';\nexport const total = (of: typeof rate) => of(1);\n";
  const { couplings, balance } = await debt({ [TOTAL]: totalVia() }, { [TOTAL]: typed });
  expect(couplings).toMatchObject([{ before: { strength: 3 }, after: { strength: 8 }, regression: true }]);
  expect(balance).toEqual({ before: 8, after: 3, delta: -5 });
});

test('moving a dependency away strains an untouched file that imports it through a barrel', async () => {
  const report = await reportOn({
    base: { 'src/cart/rate.ts': rate(), 'src/cart/index.ts': "export * from './rate';\n", [TOTAL]: totalVia('.') },
    history: [[['src/cart/rate.ts'], 11]],
    head: { 'src/cart/rate.ts': null, [RATE]: rate(), 'src/cart/index.ts': "export * from '../billing/rate';\n" },
  });
  expect(findingList(report)).toEqual([`balance-regression ${TOTAL}:3`]);
});

test('removing bad coupling gets credit', async () => {
  expect((await debt({ [TOTAL]: PLAIN_TOTAL })).couplings).toMatchObject([
    { before: { balance: 3 }, after: null, improvement: true },
  ]);
});

test('types that only show where old JavaScript calls led add no regression', async () => {
  const typed = (name) =>
    `import type { Rates } from '../billing/rate';\nexport const ${name} = (rates: Rates) => rates.of(1);\n`;
  const report = await reportOn({
    base: {
      [RATE]: 'export class Rates {\n  of(amount: number) {\n    return 1;\n  }\n}\n',
      'src/cart/total.js': 'export const total = (rates) => rates.of(1);\n',
      'src/cart/fee.js': 'export const fee = () => 1;\n',
    },
    history: HOT_RATE,
    head: {
      'src/cart/total.js': null,
      [TOTAL]: typed('total'),
      'src/cart/fee.js': null,
      'src/cart/fee.ts': typed('fee'),
    },
  });
  expect(findingList(report)).toEqual(['balance-regression src/cart/fee.ts:2']);
});

test('a script and its declaration file that become one keep the script’s couplings', async () => {
  const [script, types] = ['src/billing/rate.js', 'src/billing/rate.d.ts'];
  const report = await reportOn({
    base: {
      [script]: 'export function rate(amount) {\n  return amount;\n}\n',
      [types]: 'export function rate(amount: number): number;\n',
      [TOTAL]: totalVia('../billing/rate.js'),
    },
    history: [[[script, types], 11]],
    head: { [script]: null, [types]: null, [RATE]: rate(), [TOTAL]: totalVia() },
  });
  expect([findingList(report), report.couplings]).toEqual([[], []]);
});

test('merging two copies of a function keeps the couplings to both old', async () => {
  const copies = { 'src/a/rate.ts': rate(), 'src/b/rate.ts': rate() };
  const busy = 'src/shared/money.ts';
  const users = (first, second) => ({ [TOTAL]: totalVia(first), 'src/mail/total.ts': totalVia(second) });
  const report = await reportOn({
    base: { ...copies, ...users('../a/rate', '../b/rate'), [busy]: 'export const CENT = 1;\n' },
    history: [[[busy], 11]],
    head: {
      'src/a/rate.ts': null,
      'src/b/rate.ts': null,
      [busy]: `export const CENT = 1;\n${rate()}`,
      ...users('../shared/money', '../shared/money'),
    },
  });
  expect(findingList(report)).toEqual([]);
});

test('merging a package into its user is no regression, but a call that is new with it is', async () => {
  const [before, after] = ['packages/billing/src/rate.ts', 'packages/app/src/billing/rate.ts'];
  const user = (name) => `packages/app/src/cart/${name}.ts`;
  const report = await reportOn({
    base: {
      'package.json': { workspaces: ['packages/*'] },
      'packages/app/package.json': { name: '@shop/app' },
      'packages/billing/package.json': { name: '@shop/billing', main: 'src/rate.ts' },
      [before]: rate(),
      [user('total')]: totalVia('@shop/billing'),
    },
    history: [[[before], 11]],
    head: {
      'packages/billing/package.json': null,
      [before]: null,
      [after]: rate(),
      [user('total')]: totalVia(),
      [user('tip')]: "import { rate } from '../billing/rate';\nexport const tip = () => rate(5);\n",
    },
  });
  expect(findingList(report).filter((each) => each.startsWith('balance'))).toEqual([
    `balance-regression ${user('tip')}:2`,
  ]);
});
