import { reportOf } from '../support/cli';
import { createRepository } from '../support/repository';

const CORE = 'subdomains: { core: src/billing }\n';
const ACCEPT = '// counterweight-accept: Agreed\n';
const range = (length) => Array.from({ length }, (_, index) => index);
const each = (length, entry) => Object.fromEntries(range(length).map(entry));
const calls = (name, from, own) => `import { ${name} } from '${from}';\nexport const ${own} = () => ${name}();\n`;

function healthOf(files, { history = () => {}, args = [] } = {}) {
  const repository = createRepository();
  repository.commit(files);
  repository.wait(400);
  history(repository);
  return reportOf(repository.dir, ['health', ...args]);
}
const ofKind = ({ problems }, kind) => problems.filter((problem) => problem.kind === kind);
const places = (health, kind) => ofKind(health, kind).map(({ file, line }) => `${file}:${line}`);

describe('couplings', () => {
  const files = {
    '.counterweight.yml': CORE,
    'src/billing/rate.ts': 'export const rate = () => 1;\n',
    'src/cart/total.ts': calls('rate', '../billing/rate', 'total'),
    'src/cart/page.ts': calls('total', './total', 'page'),
    'src/mail/send.ts': ACCEPT + calls('rate', '../billing/rate', 'send'),
  };

  test('an unbalanced one costs points, unless it is accepted', () => {
    const health = healthOf(files);
    expect(places(health, 'coupling')).toEqual(['src/cart/total.ts:2']);
    expect(health.accepted).toEqual([{ kind: 'coupling', file: 'src/mail/send.ts', line: 3, reason: 'Agreed' }]);
    expect(health.deductions[0]).toMatchObject({ points: 5, reason: '1 of 3 couplings have a balance under 5' });
    expect(
      health.modules.map(({ path, afferent, efferent, instability }) => [path, afferent, efferent, instability]),
    ).toEqual([
      ['src/billing', 2, 0, 0],
      ['src/cart', 0, 1, 1],
      ['src/mail', 0, 1, 1],
    ]);
  });

  test('a rule that is off turns its check off', () => {
    const health = healthOf({ ...files, '.counterweight.yml': `${CORE}rules: { balance-regression: off }\n` });
    expect(places(health, 'coupling')).toEqual([]);
  });

  test('a forbidden import is listed once, as that', () => {
    const health = healthOf({
      ...files,
      '.counterweight.yml': `${CORE}boundaries: [{ from: src/cart, deny: src/billing }]\n`,
    });
    expect([places(health, 'boundary'), places(health, 'coupling')]).toEqual([['src/cart/total.ts:1'], []]);
  });

  test('a scope still counts its users elsewhere', () => {
    const { modules, problems } = healthOf(files, { args: ['--scope', 'src/billing'] });
    expect([modules, problems]).toEqual([[expect.objectContaining({ path: 'src/billing', afferent: 2 })], []]);
  });
});

test('cycles are those of run time, each with a cut that ends it', () => {
  const health = healthOf({
    'src/a/index.ts': "export * from './one';\nexport * from './two';\n",
    'src/a/one.ts': calls('two', './index', 'one'),
    'src/a/two.ts': 'export const two = () => 2;\n',
    'src/b/x.ts': `${calls('y', './y', 'x')}export const leaf = () => 1;\n`,
    'src/b/y.ts': calls('leaf', './x', 'y'),
    'src/c/type.ts':
      "import type { V } from './value';\nexport type T = V;\nexport const t = () => import('./value');\n",
    'src/c/value.ts': `${calls('t', './type', 'v')}export type V = 1;\n`,
    'src/d/p.ts': ACCEPT + calls('q', './q', 'p'),
    'src/d/q.ts': calls('p', './p', 'q'),
  });
  expect(health.cycles.map((files) => files.join())).toEqual([
    'src/a/index.ts,src/a/one.ts',
    'src/b/x.ts,src/b/y.ts',
    'src/d/p.ts,src/d/q.ts',
  ]);
  expect(ofKind(health, 'cycle').map(({ fix }) => fix)).toEqual([
    expect.stringMatching(/straight from `src\/a\/two.ts`.* ends the cycle/),
    expect.stringMatching(/`leaf`.* ends the cycle/),
  ]);
  expect(health.accepted).toMatchObject([{ kind: 'cycle', file: 'src/d/p.ts' }]);
});

test('a hotspot is both busy and full of branches', () => {
  const tangled = `export function f(n) {\n${range(60)
    .map((n) => `  if (n === ${n}) return 'x${n}';\n`)
    .join('')}}\n`;
  const health = healthOf(
    { 'src/busy.ts': tangled, 'src/calm.ts': tangled, 'src/plain.ts': 'export const g = 1;\n' },
    { history: ({ churn }) => churn(['src/busy.ts', 'src/plain.ts'], 11) },
  );
  expect(ofKind(health, 'hotspot')).toMatchObject([
    { file: 'src/busy.ts', fix: expect.stringContaining('`f` (60 branches)') },
  ]);
});

test('files change together by commit or by ticket, and an import explains it', () => {
  const files = {
    ...each(5, (n) => [`src/f${n}.ts`, `export const f${n} = () => 1;\n`]),
    'src/f5.ts': calls('f4', './f4', 'f5'),
  };
  const history = ({ churn, commit }) => {
    churn(['src/f0.ts', 'src/f1.ts'], 6);
    churn(['src/f4.ts', 'src/f5.ts'], 6);
    for (const ticket of range(5))
      for (const n of [2, 3]) commit({ [`src/f${n}.ts`]: `export const f${n} = ${ticket};\n` }, `SHOP-${ticket} Work`);
  };
  const health = healthOf(files, { history });
  expect(health.coChanges).toEqual([
    { files: ['src/f0.ts', 'src/f1.ts'], by: 'commit', together: 6, degree: 1 },
    { files: ['src/f2.ts', 'src/f3.ts'], by: 'ticket', together: 5, degree: 1 },
  ]);
  expect(health.files.map(({ sumOfCoupling }) => sumOfCoupling)).toEqual([6, 6, 0, 0, 6, 6]);
});

test('three copies are one duplicate', () => {
  const logic = (name) => `export function ${name}(order) {
  let sum = 0;
  for (const item of order.items) {
    if (item.quantity > 10 && item.price > 5) sum += item.price * item.quantity * 0.9;
    else sum += item.price * item.quantity;
  }
  if (order.coupon) sum -= order.coupon.amount / 100;
  return Math.max(sum - order.credit, 0);
}\n`;
  const health = healthOf(each(3, (n) => [`src/m${n}/sum.ts`, logic(`sum${n}`)]));
  expect(ofKind(health, 'duplicate').map(({ related }) => related.length)).toEqual([2]);
});

test('an export is dead only if no code, test, page, package user or framework can use it', () => {
  const health = healthOf({
    'package.json': { name: 'shop', main: 'src/index.ts' },
    'src/index.ts': "export { open } from './all';\n",
    'src/all.ts': `${['open', 'tested', 'shown', 'dead'].map((name) => `export const ${name} = 1;\n`).join('')}${ACCEPT}export const kept = 1;\n`,
    'src/all.test.ts': "import { tested } from './all';\ntest('it', () => tested);\n",
    'src/guide.mdx': "import { shown } from './all';\n",
    'src/worker.ts': 'export default function run() {}\n',
    'src/app/cart/route.ts': "export const GET = () => 1;\nexport const runtime = 'edge';\n",
  });
  expect(ofKind(health, 'dead-export')).toMatchObject([{ file: 'src/all.ts', line: 4, fix: 'Delete it.' }]);
  expect(health.accepted).toMatchObject([{ kind: 'dead-export', line: 6 }]);
});

test('shared state is written after loading, and scattered variables are no build flags', () => {
  const health = healthOf({
    'src/state.ts':
      "export const cache = new Map();\nexport const api = make();\nexport const View = memo();\nView.displayName = 'View';\n",
    ...each(3, (n) => [
      `src/user${n}.ts`,
      "import { api, cache, View } from './state';\nexport const use = () => [cache.set(1, process.env.PORT), api.delete(View, process.env.NODE_ENV)];\n",
    ]),
  });
  expect(places(health, 'shared-state')).toEqual(['src/state.ts:1']);
  expect(ofKind(health, 'environment').map(({ message }) => message)).toEqual([
    expect.stringMatching(/^`PORT`.* 3 files/),
  ]);
});

test('god modules, catch-alls and unrelated files get a move that the graph supports', () => {
  const health = healthOf({
    'src/base/utils.ts': range(15)
      .map((n) => `export const u${n} = () => ${n};\n`)
      .join(''),
    ...each(15, (n) => [`src/parts/p${n}.ts`, calls(`u${n}`, '../base/utils', `p${n}`)]),
    'src/core/hub.ts': `${range(15)
      .map((n) => calls(`p${n}`, `../parts/p${n}`, `h${n}`))
      .join('')}${'//\n'.repeat(1000)}`,
    ...each(10, (n) => [`src/core/c${n}.ts`, calls(`h${n}`, './hub', `c${n}`)]),
  });
  expect(['god-module', 'utility-module', 'low-cohesion'].flatMap((kind) => ofKind(health, kind))).toMatchObject([
    { file: 'src/core/hub.ts', fix: expect.stringMatching(/^Only `h\d+` uses `src\/parts\/p\d+.ts`/) },
    { file: 'src/base/utils.ts', fix: expect.stringContaining('`u0` to `src/parts/p0.ts`') },
    { file: 'src/parts/p0.ts', fix: expect.stringContaining('`src/parts/p0.ts` to `src/core/`') },
  ]);
});

test('a file that cannot be parsed is a blind spot', () => {
  expect(healthOf({ 'src/a.ts': 'export const = ;\n' }).blindSpots).toEqual([
    { file: 'src/a.ts', reason: expect.stringContaining('syntax error') },
  ]);
});

test('a busy dependency is described by its commits', () => {
  const rate = (factor) => ({ 'src/billing/rate.ts': `export const rate = () => ${factor};\n` });
  const health = healthOf(
    { ...rate(0), 'src/cart/total.ts': calls('rate', '../billing/rate', 'total') },
    { history: (repository) => range(11).forEach((index) => repository.commit(rate(index + 1))) },
  );
  expect(ofKind(health, 'coupling')[0].message).toContain('`rate` changed 11 times in six months');
});
