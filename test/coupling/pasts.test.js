import { analyze, health, replay } from '../../src/api';
import { renderComment } from '../../src/render/markdown/comment';
import { PLAIN_TOTAL, RATE, TOTAL, findingsOf, rate, reportOn, totalVia } from '../support/pull-request';
import { createRepository } from '../support/repository';

const SHIP = 'src/post/ship.ts';
const SETTLED = 'export function round(amount: number) {\n  return Math.round(amount);\n}\n';
const ship = (fee) =>
  `import { rate } from '../billing/rate';\nexport const ship = () =>\n  rate(\n    ${fee},\n  );\n`;

/** The report on a last commit that writes `head`, after one commit for each of `steps`. */
function after(steps, head) {
  const repository = createRepository();
  for (const [index, files] of [{ [TOTAL]: PLAIN_TOTAL, ...steps[0] }, ...steps.slice(1), head].entries())
    repository.commit(files, `Step ${index}`);
  return Object.assign(analyze({ cwd: repository.dir, base: 'HEAD~1', head: 'HEAD' }), { cwd: repository.dir });
}
const times = (length, make) => Array.from({ length }, (_, step) => make(step));
const CALL = { [TOTAL]: totalVia() };
const CASCADE = times(4, (step) => ({ [RATE]: rate(step), [SHIP]: ship(step) }));

test('a settled function in a busy file is not volatile', async () => {
  const report = await after(
    times(13, (step) => ({ [RATE]: rate(step) + SETTLED })),
    { [TOTAL]: totalVia().replaceAll(/\brate(?!')/g, 'round') },
  );
  expect(report).toMatchObject({
    findings: [],
    couplings: [{ after: { volatility: 1 }, volatilityFrom: 'symbols', past: { commitsTo: 13, changes: 0 } }],
  });
});

test('comments and layout are no change', async () => {
  const steps = times(13, (step) => ({
    [RATE]: rate().replace('  return', `  // Note ${step}.\n${' '.repeat(step)}return`),
  }));
  expect((await after(steps, CALL)).couplings[0].past.changes).toBe(0);
});

test('three changes that callers had to follow fail a new call, with the commits to show for it', async () => {
  const report = await after(CASCADE, CALL);
  const [{ message, commits }] = findingsOf(report, 'balance-regression');
  expect(message).toContain(
    '`rate` changed 3 times in six months, and 3 of those also edited its callers in other modules.',
  );
  expect(commits.map(({ subject }) => subject)).toEqual(['Step 3', 'Step 2', 'Step 1']);
  expect(renderComment(report, { repositoryUrl: 'https://git.example/shop' })).toContain(`/commit/${commits[0].id})`);
});

test('as many that no caller had to follow raise nothing', async () => {
  const report = await after(
    times(4, (step) => ({ [RATE]: rate(step), [SHIP]: `${ship(0)}export const other = ${step};\n` })),
    CALL,
  );
  expect(report).toMatchObject({
    findings: [],
    couplings: [{ after: { volatility: 6 }, past: { changes: 3, followed: 0 } }],
  });
});

test('the history of a symbol is followed through a rename of its file, and past lines that come before it', async () => {
  const old = times(12, (step) => ({
    'src/billing/old.ts': `${'export type Unused = never;\n'.repeat(step % 3)}${rate(step)}`,
  }));
  const report = await after([...old, { 'src/billing/old.ts': null, [RATE]: old.at(-1)['src/billing/old.ts'] }], CALL);
  expect(report).toMatchObject({ verdict: 'fail', couplings: [{ past: { changes: 11 } }] });
});

test('what many modules use is common ground, and so is a component that a page renders', async () => {
  const users = Object.fromEntries(times(4, (index) => [`src/user${index}/user.ts`, totalVia()]));
  const history = [[[RATE], 12]];
  expect((await reportOn({ base: { [RATE]: rate(), ...users }, head: CALL, history })).findings).toEqual([]);
  const page = "import { rate as Rate } from '../billing/rate';\nexport const Page = () => <Rate />;\n";
  const verdicts = ['pages', 'cart'].map(
    async (folder) =>
      (await reportOn({ base: { [RATE]: rate() }, head: { [`src/${folder}/page.tsx`]: page }, history })).verdict,
  );
  expect(await Promise.all(verdicts)).toEqual(['pass', 'fail']);
});

test('an old call is not new because its receiver gets a type', async () => {
  const till = 'export class Till {\n  sum() {\n    return 1;\n  }\n}\n';
  const report = await reportOn({
    base: { [RATE]: till, [TOTAL]: 'export const total = (shop) => shop.till.sum();\n' },
    head: {
      [TOTAL]:
        "import type { Till } from '../billing/rate';\nconst sumOf = (till: Till) => till.sum();\nexport const total = (shop) => sumOf(shop.till);\n",
    },
    history: [[[RATE], 12]],
  });
  expect(report).toMatchObject({ findings: [], couplings: [{ after: { balance: 3 } }] });
});

test.each([
  ['init', 3],
  ['bump', 8],
])('a variable that only `%s` sets has strength %i', async (writer, strength) => {
  const report = await reportOn({
    base: { [RATE]: `export let rate = 0;\nexport function ${writer}(value) { rate = value; }\n` },
    head: { [TOTAL]: "import { rate } from '../billing/rate';\nexport const total = () => rate;\n" },
  });
  expect(report.couplings[0].after.strength).toBe(strength);
});

describe('in Python', () => {
  const PACKAGE = Object.fromEntries(
    ['', 'cart/', 'billing/', 'post/'].map((folder) => [`shop/${folder}__init__.py`, '']),
  );
  const rulesOn = async (base, head) =>
    (await reportOn({ base: { ...PACKAGE, ...base }, head })).findings.map(
      ({ rule, severity }) => `${severity} ${rule}`,
    );

  test('private modules are no boundary to a library that imports them throughout', async () => {
    const [user, hidden] = [
      'from shop.billing._rates import rate\ndef use():\n    return rate()\n',
      { 'shop/billing/_rates.py': 'def rate():\n    return 1\n' },
    ];
    const habit = Object.fromEntries(times(3, (index) => [`shop/post/user${index}.py`, user]));
    expect(await rulesOn(hidden, { 'shop/cart/total.py': user })).toEqual(['warning intrusive-access']);
    expect(await rulesOn({ ...hidden, ...habit }, { 'shop/cart/total.py': user })).toEqual([]);
  });

  test('a private attribute of another module’s object is an intrusion', async () => {
    const base = { 'shop/billing/till.py': 'class Till:\n    def __init__(self):\n        self._cash = 0\n' };
    const head = {
      'shop/cart/total.py': 'from shop.billing.till import Till\ndef total(till: Till):\n    return till._cash\n',
    };
    expect(await rulesOn(base, head)).toEqual(['warning intrusive-access']);
  });

  test('an import inside a function that hides a new loop gets a note', async () => {
    const base = {
      'shop/cart/a.py': 'from shop.cart.b import b\ndef a():\n    return b()\n',
      'shop/cart/b.py': 'def b():\n    return 1\n',
    };
    expect(
      await rulesOn(base, { 'shop/cart/b.py': 'def b():\n    from shop.cart.a import a\n    return a()\n' }),
    ).toEqual(['note new-cycle']);
  });
});

test('a removed cycle gets credit', async () => {
  const base = {
    'a.ts': "import { b } from './b';\nexport const a = () => b();\n",
    'b.ts': "import { a } from './a';\nexport const b = () => a();\n",
  };
  const report = await reportOn({ base, head: { 'b.ts': 'export const b = () => 1;\n' } });
  expect(report.design.removedCycles).toEqual([['b.ts', 'a.ts', 'b.ts']]);
  expect(renderComment(report, {}).split('<details')[0]).toContain(
    'the import cycle through `b.ts` and `a.ts` is gone',
  );
});

test('deleting code that is still used gets none', async () => {
  const report = await reportOn({
    base: { [RATE]: rate(), ...CALL, 'src/cart/page.ts': "import { total } from './total';\ntotal(1);\n" },
    head: { [TOTAL]: null },
    history: [[[RATE], 12]],
  });
  expect(report).toMatchObject({ verdict: 'fail', couplings: [{ before: { balance: 3 }, improvement: false }] });
});

test('health ranks by cost, and replay adds up how each commit moved it', async () => {
  const pending = after(CASCADE, CALL);
  const { design } = await pending;
  const { couplings } = await health({ cwd: pending.cwd, head: 'HEAD' });
  expect(couplings.map(({ from }) => from)).toEqual([SHIP, TOTAL]);
  expect(couplings[0].cost).toBeGreaterThan(couplings[1].cost);
  expect(design.cost.delta).toBeGreaterThan(0);
  expect((await replay({ cwd: pending.cwd, last: 1 })).cost).toEqual({
    added: design.cost.delta,
    removed: 0,
    delta: design.cost.delta,
  });
});
