import { join } from 'node:path';
import { reportOf, runCli } from '../../support/cli';
import { createRepository } from '../../support/repository';

const RATE =
  "import { round } from '../money/round';\nimport { z } from 'zod';\nexport const rate = () => round(z.n);\n";
let repository;
beforeAll(() => {
  repository = createRepository();
  repository.commit({
    'package.json': { name: 'shop' },
    'yarn.lock': '',
    'docs/package.json': { name: 'site' },
    'src/log/log.ts':
      'export const a = 1, b = 2;\nexport function log() {\n  return 1;\n}\n\nexport class Sink {\n  open() {}\n\n  close() {}\n}\n',
    CODEOWNERS: 'src/cart/ @shop/cart\n',
    'src/money/round.ts': 'export const round = (n: number) => n;\nexport const format = () => 1;\n',
    'src/billing/rate.ts': RATE,
    'src/billing/index.ts': "export { rate as price } from './rate';\n",
    'src/cart/cart.ts':
      "import { price } from '../billing';\nexport class Cart {\n  total() {\n    return price();\n  }\n  format() {}\n}\n",
    'src/cart/routes.ts':
      "import type { Cart } from './cart';\nexport function mount(app, cart: Cart) {\n  app.get('/cart', () => cart.total());\n}\n",
    'src/mail/format.ts': 'export const format = () => 2;\n',
    'test/rate.test.ts': "import { price } from '../src/billing';\ntest('rate', () => price());\n",
    'test/mail.test.ts': "import { format } from '../src/mail/format';\ntest('mail', () => format());\n",
  });
});

const impactOf = (...args) => reportOf(repository.dir, ['impact', ...args]);

test('gives callers, entry points, tests, owners and dependencies', () => {
  const result = impactOf('rate');
  const [{ callers, entryPoints }] = result.changes;
  expect(callers.map(({ symbol, depth, path }) => [symbol, depth, path.length])).toEqual([
    ['Cart.total', 1, 1],
    ['mount', 2, 2],
  ]);
  expect(entryPoints.map(({ name }) => name)).toEqual(['GET /cart']);
  expect(result).toMatchObject({
    affectedTests: ['test/rate.test.ts'],
    owners: [{ owner: '@shop/cart', files: ['src/cart/cart.ts', 'src/cart/routes.ts'] }],
    dependencies: [{ file: 'src/money/round.ts', symbols: ['round'], score: { strength: 8, distance: 6 } }],
    packages: ['zod'],
  });
});

test('agrees with the report on the same change once it is made', () => {
  const { changes, affectedTests } = impactOf('rate');
  repository.write({ 'src/billing/rate.ts': RATE.replace('z.n', 'z.m') });
  const made = reportOf(repository.dir);
  repository.write({ 'src/billing/rate.ts': RATE });
  // The likelihood is told from an edit, which a plan does not have.
  const foreseen = (change) => ({
    ...change,
    edit: undefined,
    summary: undefined,
    does: undefined,
    risk: change.risk.reach,
  });
  expect([changes.map(foreseen), affectedTests]).toEqual([made.changes.map(foreseen), made.affectedTests]);
});

test.each([
  ['rate.ts', ['rate']],
  ['../cart/cart.ts#total', ['Cart.total']],
  ['src/cart/cart.ts#Cart', ['Cart', 'Cart.format', 'Cart.total']],
  ['index.ts#price', ['rate']],
  ['../money', ['format', 'round']],
  ['Cart.total', ['Cart.total']],
  ['cart::Cart::total', ['Cart.total']],
])('from a subfolder, %s means %j', (target, symbols) => {
  const { changes } = reportOf(join(repository.dir, 'src/billing'), ['impact', target]);
  expect(changes.map(({ symbol }) => symbol).sort()).toEqual(symbols);
});

test('takes each place that a result prints', () => {
  const [change] = impactOf('rate').changes;
  const places = [change, ...change.callers];
  expect(impactOf(...places.map(({ file, line }) => `${file}:${line}`)).targets).toEqual(
    places.map(({ file, symbol }) => ({ file, symbol })),
  );
});

test('a line means the symbol around it, and with none the whole file', () => {
  const { targets } = impactOf(...['3:10', '4', '5', '8'].map((line) => `src/log/log.ts:${line}`), 'package.json:2');
  expect(targets.map(({ file, symbol }) => symbol ?? file)).toEqual([
    'log',
    'log',
    'src/log/log.ts',
    'Sink',
    'package.json',
  ]);
});

test("a manifest or a lockfile asks for all tests, but not a docs site's", () => {
  expect(impactOf('package.json', 'docs/package.json')).toMatchObject({
    runAllTests: [{ file: 'package.json' }],
    affectedTests: ['test/mail.test.ts', 'test/rate.test.ts'],
  });
  expect(impactOf('yarn.lock').runAllTests).toMatchObject([{ file: 'yarn.lock' }]);
});

test('follows a barrel as a whole', () => {
  expect(impactOf('src/billing/index.ts')).toMatchObject({
    changes: [],
    importers: ['src/cart/cart.ts'],
    affectedTests: ['test/rate.test.ts'],
  });
});

test('a changed signature is the greater risk', () => {
  const scoreOf = (...args) => impactOf('rate', ...args).changes[0].risk.score;
  expect(scoreOf('--change', 'signature')).toBeGreaterThan(scoreOf());
});

test.each([
  ['round', 'mount', ['mount:3', 'Cart.total:4', 'rate:3', 'round:1']],
  ['Cart.total', 'src/money/round.ts', ['Cart.total:4', 'rate:3', 'round:1']],
  ['rate', 'src/mail/format.ts', []],
])('the path from %s --to %s', (from, to, steps) => {
  expect(impactOf(from, '--to', to).steps.map(({ symbol, line }) => `${symbol}:${line}`)).toEqual(steps);
});

test('prints text and Markdown', () => {
  const print = (...args) => runCli(repository.dir, ['impact', ...args]).stdout;
  expect(print('rate')).toContain('1 caller at depth 2\n  src/cart/routes.ts:3 `mount` uses `Cart.total` → `rate`');
  expect(print('rate', '-f', 'markdown')).toContain('- `@shop/cart` owns 2 files');
  expect(print('round', '--to', 'mount')).toMatch(/^`mount` depends on `round` in 3 steps/);
});

test.each([
  [['format'], /2 meanings.*`src\/mail\/format.ts#format` and `src\/money\/round.ts#format`/],
  [['rund'], /No file or symbol is called `rund`.*`src\/money\/round.ts#round`/],
  [['src/cart/route.ts'], /The nearest: `src\/cart\/routes.ts`/],
  [['src/cart/cart.ts#totl'], /has no symbol `totl`. It has `Cart.total`/],
  [['src/cart/route.ts:3'], /The nearest: `src\/cart\/routes.ts`/],
  [['src/cart/cart.ts:8'], /has no line 8. Give one from 1 to 7/],
  [['src/log/log.ts:1'], /2 meanings.*#a` and .*#b`/],
  [['../outside.ts'], /No file or symbol/],
  [['rate', '--to', 'rate'], /both ends/],
  [[], /missing required argument/],
])('%j cannot run', (args, message) => {
  expect(runCli(repository.dir, ['impact', ...args])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
