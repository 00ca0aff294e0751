import { HOT_RATE, PLAIN_TOTAL, RATE, TOTAL, rate, reportOn, totalVia } from '../support/pull-request';

const neighbour = { 'src/billing/invoice.ts': totalVia('./rate') };

test.each([
  ['moves what only the dependent uses', {}, 'Only `src/cart/` uses `rate`: move it there.'],
  [
    'names an interface that is there already',
    { ...neighbour, [RATE]: `${rate()}export interface Rates { rate(amount: number): number }\n` },
    '`src/billing/rate.ts` declares the interface `Rates`: have `total` take one of those instead of importing `rate`.',
  ],
  [
    'declares stable what many modules share',
    { 'src/a/use.ts': totalVia(), 'src/b/use.ts': totalVia() },
    '3 modules use `rate`. If they can rely on what it offers, list `src/billing/rate.ts` under `subdomains.generic` in the config, in a pull request of its own.',
  ],
  [
    'names a caller that can pass it in',
    {
      'src/billing/bill.ts':
        "import { rate } from './rate';\nimport { total } from '../cart/total';\nexport const bill = () => total(rate(1));\n",
    },
    '`src/billing/bill.ts` calls `total` and already depends on `src/billing/rate.ts`: let it pass `rate`, or the result, in.',
  ],
  [
    'splits a small part off a busy file',
    { ...neighbour, [RATE]: `${rate()}export const TABLE = [${'100, '.repeat(200)}];\n` },
    'Move `rate`, a small part of the busy `src/billing/rate.ts`, into a quiet file, and use it from there.',
  ],
  [
    'adds a parameter otherwise',
    neighbour,
    'Give `total` a parameter for `rate`, or for the result, so that `src/cart/total.ts` need not import `src/billing/rate.ts`.',
  ],
])('the fix %s', async (_, extra, fix) => {
  const { findings } = await reportOn({
    base: { [RATE]: rate(), [TOTAL]: PLAIN_TOTAL, ...extra },
    history: HOT_RATE,
    head: { [TOTAL]: totalVia() },
  });
  expect(findings.filter(({ rule }) => rule === 'balance-regression').map((finding) => finding.fix)).toEqual([fix]);
});

test('the fix names the entry point that exports a symbol, or should', async () => {
  const { findings } = await reportOn({
    base: {
      'package.json': { workspaces: ['packages/*'] },
      'packages/app/package.json': { name: '@shop/app' },
      'packages/billing/package.json': { name: '@shop/billing', main: 'dist/index.js' },
      'packages/billing/src/index.ts': "export { rate } from './rate';\n",
      'packages/billing/src/rate.ts': rate(),
      'packages/billing/src/hidden.ts': rate(),
    },
    head: {
      'packages/app/a.ts': totalVia('../billing/src/rate'),
      'packages/app/b.ts': totalVia('../billing/src/hidden'),
    },
  });
  expect(findings.map(({ fix }) => fix)).toEqual([
    '`@shop/billing` already exports `rate`: import it from there.',
    'Export `rate` from `packages/billing/src/index.ts`, and import it from `@shop/billing`.',
  ]);
});
