import { HOT_RATE, PLAIN_TOTAL, RATE, TOTAL, findingList, rate, reportOn, totalVia } from '../support/pull-request';

const regress = (head, config, request) =>
  reportOn(
    {
      base: { [RATE]: rate(), [TOTAL]: PLAIN_TOTAL, ...(config && { '.counterweight.yml': config }) },
      history: HOT_RATE,
      head,
    },
    request,
  );

test('a regression is explained without the model’s terms', async () => {
  const { verdict, findings } = await regress({ [TOTAL]: totalVia() });
  expect(verdict).toBe('fail');
  expect(findings[0].message).toBe(
    '`total` calls `rate`. That is in `src/billing/rate.ts`, in another module. `rate` changed 11 times in six months. Balance is 3 of 10; the minimum is 5.',
  );
});

test.each([
  ['rules: { balance-regression: warning }', 'error', 'warn'],
  ['rules: { balance-regression: warning }', 'warning', 'fail'],
  ['rules: { balance-regression: note }', 'warning', 'pass'],
  ['minBalance: 5', 'never', 'warn'],
])('%s with fail-on %s gives %s', async (config, failOn, verdict) => {
  expect((await regress({ [TOTAL]: totalVia() }, config, { failOn })).verdict).toBe(verdict);
});

test('a coupling at exactly the minimum is a note', async () => {
  expect(findingList(await regress({ [TOTAL]: totalVia() }, 'minBalance: 3'))).toEqual([`balance-strain ${TOTAL}:3`]);
});

test('one cause gives one finding', async () => {
  const report = await regress({ [TOTAL]: totalVia() }, 'boundaries: [{ from: src/cart, deny: src/billing }]');
  expect(findingList(report)).toEqual([`boundary-violation ${TOTAL}:1`]);
});

test('an accept comment counts on or above the import or the use, and needs a reason', async () => {
  const accept = '// counterweight-accept: merging soon';
  const report = await regress({
    'src/cart/above-import.ts': `${accept}\n// eslint-disable-next-line\n${totalVia()}`,
    'src/cart/in-import.ts': totalVia().replace('{ rate }', `{\n  rate, ${accept}\n}`),
    'src/cart/above-use.ts': totalVia().replace('  return', '  /* counterweight-accept: merging soon */\n  return'),
    'src/cart/on-use.ts': totalVia().replace('(amount);', `(amount); ${accept}`),
    'src/cart/elsewhere.ts': `${totalVia()}${accept}\nexport const other = 1;\n`,
    'src/cart/in-text.ts': totalVia().replace('(amount);', `(amount) + '${accept}';`),
    'src/cart/no-reason.ts': `// counterweight-accept:\n${totalVia()}`,
  });
  expect(report.accepted.map(({ file, reason }) => `${file.slice(9)} ${reason}`)).toEqual(
    ['above-import', 'above-use', 'in-import', 'on-use'].map((name) => `${name}.ts merging soon`),
  );
  expect(report.findings.map(({ file }) => file.slice(9))).toEqual(['elsewhere.ts', 'in-text.ts', 'no-reason.ts']);
  expect(report.findings[2].fix).toContain('the comment needs a reason');
});

test('an accept covers a statement that is wrapped over lines, but not a whole function', async () => {
  const user = (code) =>
    `import { rate } from '../billing/rate';\n\n// counterweight-accept: they merge soon\n${code}\n`;
  const { accepted, findings } = await reportOn({
    base: { [RATE]: rate() },
    history: HOT_RATE,
    head: {
      'src/cart/fee.ts': user('export const fee = Math.round(\n  rate(1),\n);'),
      'src/cart/tax.ts': user('export const tax = () => {\n  return rate(1);\n};'),
    },
  });
  expect([accepted, findings]).toMatchObject([[{ file: 'src/cart/fee.ts' }], [{ file: 'src/cart/tax.ts' }]]);
});
