import { HOT_RATE, PLAIN_TOTAL, RATE, TOTAL, findingList, rate, reportOn, totalVia } from '../support/pull-request';

const many = (folder, count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${folder}/file${index}.ts`, text]));
const judge = (base, head = { [TOTAL]: totalVia() }) =>
  reportOn({ base: { [RATE]: rate(), [TOTAL]: PLAIN_TOTAL, ...base }, history: HOT_RATE, head });
const layered = many('src/cart', 5, totalVia());
const callingBack = (count) => ({
  'src/cart/sum.ts': PLAIN_TOTAL,
  ...many('src/billing', count, "import { total } from '../cart/sum';\nexport const due = () => total(1);\n"),
});

test('a call along an established layering is a note that names it', async () => {
  const report = await judge({ ...layered, ...callingBack(1) });
  expect([report.verdict, findingList(report)]).toEqual(['pass', [`balance-strain ${TOTAL}:3`]]);
  expect(report.findings[0].message).toContain(
    '5 or more files of `src/cart`, such as `src/cart/file0.ts`, already use `src/billing`',
  );
  expect(report.couplings[0].regression).toBe(false);
});

test('a layering counts through a barrel outside both modules', async () => {
  const base = { 'src/index.ts': "export * from './billing/rate';\n", ...many('src/cart', 5, totalVia('..')) };
  expect((await judge(base)).verdict).toBe('pass');
});

test('between packages, any part of one sets it for the rest', async () => {
  const report = await reportOn({
    base: {
      'package.json': '{ "workspaces": ["src/*"] }',
      'src/billing/package.json': '{ "name": "billing" }',
      'src/cart/package.json': '{ "name": "cart" }',
      [RATE]: rate(),
      ...many('src/cart/lines', 5, totalVia('billing/rate')),
    },
    history: HOT_RATE,
    head: { [TOTAL]: totalVia('billing/rate') },
  });
  expect(findingList(report)).toEqual([`balance-strain ${TOTAL}:3`]);
});

test.each([
  ['four files', many('src/cart', 4, totalVia())],
  ['files of another module', many('src/shop', 5, totalVia())],
  ['tests', many('src/cart/__tests__', 5, totalVia('../../billing/rate'))],
  ['types', many('src/cart', 5, "import { rate } from '../billing/rate';\nexport type Rate = typeof rate;\n")],
  ['use both ways', { ...layered, ...callingBack(4) }],
  ['a declared core', { ...layered, '.counterweight.yml': 'subdomains: { core: [src/billing/**] }' }],
  ['a config that turns it off', { ...layered, '.counterweight.yml': 'precedent: false' }],
])('no precedent: %s', async (_, base) => {
  expect(findingList(await judge(base))).toEqual([`balance-regression ${TOTAL}:3`]);
});

test('a file that calls three files of a module is its own precedent, unless use runs both ways', async () => {
  const imports = [0, 1, 2].map((n) => `import { total as t${n} } from '../billing/lib/file${n}';\n`).join('');
  const old = `${imports}export const all = () => t0(1) + t1(1) + t2(1);\n`;
  const base = { ...many('src/billing/lib', 3, PLAIN_TOTAL), [TOTAL]: old };
  const head = { [TOTAL]: totalVia() + old };
  expect((await judge(base, head)).findings[0].message).toContain('already calls 3 files of `src/billing`');
  expect((await judge({ ...base, ...callingBack(2) }, head)).verdict).toBe('fail');
});

test('a subclass may call a helper beside its base', async () => {
  const subclass = "import { Plan } from '../billing/rate';\nexport class Basic extends Plan {}\n";
  const { findings } = await judge(
    { [RATE]: `export abstract class Plan {}\n${rate()}`, [TOTAL]: subclass },
    { [TOTAL]: totalVia() + subclass },
  );
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining('already extends `Plan`')]);
});

test('a file may do what its counterpart in another module does, and a mere neighbour is none', async () => {
  const plugIn = totalVia('../../billing/rate');
  const report = await judge(
    { 'src/mail/api/routes.ts': plugIn },
    { 'src/cart/api/routes.ts': plugIn, 'src/cart/api/other.ts': plugIn },
  );
  expect(findingList(report)).toEqual([
    'balance-regression src/cart/api/other.ts:3',
    'balance-strain src/cart/api/routes.ts:3',
  ]);
});

test('a change sets no precedent for itself', async () => {
  expect((await judge({}, many('src/cart', 6, totalVia()))).verdict).toBe('fail');
});

describe('past an entry point that many files go round', () => {
  const HIDDEN = 'packages/billing/hidden.ts';
  const using = (use) => `import { Rate, rate } from '../billing/hidden';\nexport const total = ${use};\n`;
  const adding = async (use) =>
    findingList(
      await reportOn({
        base: {
          'package.json': '{ "workspaces": ["packages/*"] }',
          'packages/billing/package.json': '{ "name": "billing", "main": "index.ts" }',
          'packages/billing/index.ts': '',
          'packages/cart/package.json': '{ "name": "cart" }',
          [HIDDEN]: `export type Rate = { cents: number };\n${rate()}`,
          ...many('packages/cart', 10, using('() => rate(1)')),
        },
        history: [[[HIDDEN], 11]],
        head: { 'packages/cart/total.ts': using(use) },
      }),
    );

  test.each([
    ['(given: Rate) => given', 'intrusive-access'],
    ['() => rate(2)', 'balance-regression'],
  ])('%s is %s', async (use, rule) => {
    expect(await adding(use)).toEqual([`${rule} packages/cart/total.ts:2`]);
  });
});
