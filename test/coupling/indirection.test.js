import { HOT_RATE, PLAIN_TOTAL, RATE, TOTAL, findingList, rate, reportOn, totalVia } from '../support/pull-request';

const judge = (base, head) =>
  reportOn({ base: { [RATE]: rate(), [TOTAL]: PLAIN_TOTAL, ...base }, history: HOT_RATE, head });
const BARREL = 'src/api/index.ts';
const barrel = (text) => ({
  [BARREL]: `import { rate } from '../billing/rate';\nimport * as all from '../billing/rate';\n${text}\n`,
});
const calling = (path) => ({
  [TOTAL]: `import * as api from '../api';\nexport function total(amount: number) {\n  return api.${path}(amount);\n}\n`,
});

test.each([
  ['export const levy = rate;', 'levy'],
  ['export const { rate: levy } = all;', 'levy'],
  ['export const billing = Object.freeze({ levy: all.rate });', 'billing.levy'],
  ['export default { tax: { rate } };', 'default.tax.rate'],
  ['export const billing = { ...all };', 'billing.rate'],
  ['export class Billing { static levy = rate; }', 'Billing.levy'],
])('`%s` hides nothing', async (text, path) => {
  const { couplings } = await judge(barrel(text), calling(path));
  expect(couplings.map(({ from, to, regression }) => [from, to, regression])).toEqual([[TOTAL, RATE, true]]);
});

test('putting a barrel in or taking it out is no regression', async () => {
  const through = { ...barrel('export const billing = { rate };'), ...calling('billing.rate') };
  expect(findingList(await judge({ [TOTAL]: totalVia() }, through))).toEqual([]);
  expect(findingList(await judge(through, { [BARREL]: null, [TOTAL]: totalVia() }))).toEqual([]);
});

test('a boundary sees through an object barrel', async () => {
  const config = { '.counterweight.yml': 'boundaries: [{ from: src/cart/**, deny: [src/billing/**] }]' };
  const report = await judge({ ...config, ...barrel('export const billing = { rate };') }, calling('billing.rate'));
  expect(findingList(report)).toEqual([`boundary-violation ${TOTAL}:1`]);
});

test.each([
  ["import { createRequire } from 'node:module';\nconst load = createRequire(import.meta.url);", 'load'],
  ["import { createRequire as make } from 'module';\nconst $r: NodeRequire = make(import.meta.url);", '$r'],
  ["import module from 'node:module';", 'module.createRequire(import.meta.url)'],
])('`createRequire` loads under any name: %j', async (setup, load) => {
  const text = `${setup}\nconst { rate } = ${load}('../billing/rate');\nexport const total = () => rate(1);\n`;
  expect((await judge({}, { [TOTAL]: text })).verdict).toBe('fail');
  expect((await judge({ [TOTAL]: text }, { [RATE]: null })).findings[0].rule).toBe('broken-reference');
});

describe('old debt that comes to light', () => {
  const config = { '.counterweight.yml': 'boundaries: [{ from: src/cart/**, deny: [src/billing/**] }]' };

  test.each([
    ['a mark is dropped', { [TOTAL]: `// @generated\n${totalVia()}` }, {}],
    [
      'a generated file is renamed',
      { [TOTAL]: null, 'src/cart/total.gen.ts': totalVia() },
      { 'src/cart/total.gen.ts': null },
    ],
    ['a path is mended', { [TOTAL]: totalVia('../biling/rate') }, {}],
    ['an alias is mended', { [TOTAL]: totalVia('@biling/rate') }, {}],
    ['a name is mended', { [TOTAL]: totalVia().replace('{ rate }', '{ rat as rate }') }, {}],
  ])('is not new when %s', async (_, { [TOTAL]: old, ...base }, head) => {
    const report = await reportOn({
      base: { ...config, [RATE]: rate(), ...base, ...(old && { [TOTAL]: old }) },
      history: HOT_RATE,
      head: { ...head, [TOTAL]: totalVia() },
    });
    expect(findingList(report)).toEqual([]);
  });

  test('is no cover for a new call, nor for one that leaves a package', async () => {
    const unused = { [TOTAL]: `import { rate } from '../biling/rate';\n${PLAIN_TOTAL}` };
    for (const base of [unused, { [TOTAL]: totalVia('rates') }])
      expect((await judge(base, { [TOTAL]: totalVia() })).verdict).toBe('fail');
  });
});

test.each([
  ['#rate', 8],
  ['shop/rate', 8],
  ['../billing/internal/rate', 10],
])(
  'an internal folder is open by a name that the manifest spells out: %s has strength %i',
  async (specifier, strength) => {
    const path = './src/billing/internal/rate.ts';
    const manifest = JSON.stringify({ name: 'shop', imports: { '#rate': path }, exports: { './rate': path } });
    const { couplings } = await reportOn({
      base: { 'package.json': manifest, [path.slice(2)]: rate() },
      head: { [TOTAL]: totalVia(specifier) },
    });
    expect(couplings.map(({ after }) => after.strength)).toEqual([strength]);
  },
);
