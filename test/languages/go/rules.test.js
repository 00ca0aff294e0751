import { openWorkbench } from '../../../src/engine/workbench';
import { findingList, findingsOf, reportOn } from '../../support/pull-request';
import { createRepository } from '../../support/repository';
import { MODULE, go } from './go-files';

const lib = (...declarations) => go('lib', [], ...declarations);

test('only what certainly no longer compiles is a broken reference', async () => {
  const kept = ['type T struct{ Base }', 'type U struct{}', 'type Base struct{}'];
  const report = await reportOn({
    base: {
      ...MODULE,
      'lib/a.go': lib(
        ...kept,
        'func Gone() {}',
        'func gone() {}',
        'func min() {}',
        'func Moved() {}',
        'func (T) Up() {}',
        'func (U) Lost() {}',
      ),
      'lib/b.go': lib('func beside() { gone(); min() }'),
      'old/old.go': go('old', []),
      'app/blank.go': go('app', ['_ /old']),
      'app/function.go': go('app', ['/lib'], 'func A() { lib.Gone() }'),
      'app/method.go': go('app', ['/lib'], 'func B(u lib.U) { u.Lost() }'),
      'app/fine.go': go('app', ['/lib'], 'func C(t lib.T) { t.Up(); lib.Moved() }'),
      'app/testdata/bad.go': go('bad', ['/lib'], 'func D() { lib.Gone() }'),
    },
    head: {
      'lib/a.go': lib(...kept, 'func (Base) Up() {}'),
      'lib/c.go': lib('var Moved = func() {}'),
      'old/old.go': null,
    },
  });
  expect(
    findingsOf(report, 'broken-reference')
      .map(({ file }) => file)
      .sort(),
  ).toEqual(['app/blank.go', 'app/function.go', 'app/method.go', 'lib/b.go']);
});

test('a stale caller is one whose arguments can be counted', async () => {
  const names = ['Plain', 'Spread', 'Paired', 'Variadic'];
  const report = await reportOn({
    base: {
      ...MODULE,
      'internal/lib/a.go': lib(...names.map((name) => `func ${name}(a int) {}`)),
      'internal/lib/b.go': lib('func b() {', 'Spread(all...)', 'Paired(pair())', 'Variadic(1)', 'Plain(1)', '}'),
    },
    head: {
      'internal/lib/a.go': lib(
        ...names.map((name) => `func ${name}(a int, b ${name === 'Variadic' ? '...' : ''}int) {}`),
      ),
    },
  });
  expect(findingList(report)).toEqual(['stale-caller internal/lib/b.go:6']);
});

test('an unexported field is no part of the public API', async () => {
  const types = (field) => lib(`type Open struct{ ${field.toUpperCase()} int }`, `type Closed struct{ ${field} int }`);
  const report = await reportOn({ base: { ...MODULE, 'lib/a.go': types('a') }, head: { 'lib/a.go': types('b') } });
  expect(report.findings.map(({ message }) => message)).toEqual([
    '`example.com/shop/lib` changes the declaration of `Open`.',
  ]);
});

test('strength follows the use, and main may wire what it likes', async () => {
  const uses = {
    contract: 'func F(p billing.Port) { p.Run() }',
    model: 'var F = billing.Row{N: billing.Percent}',
    call: 'func F() { billing.Rate() }',
    write: 'func F() { billing.Percent++ }',
    link: '//go:linkname f example.com/shop/internal/billing.Rate\nfunc f()',
  };
  const RATE = 'internal/billing/rate.go';
  const report = await reportOn({
    base: {
      ...MODULE,
      [RATE]: go(
        'billing',
        [],
        'type Port interface{ Run() }',
        'type Row struct{ N int }',
        'var Percent = 1',
        'func Rate() { print(1) }',
      ),
    },
    history: [[[RATE], 11]],
    head: {
      ...Object.fromEntries(
        Object.entries(uses).map(([name, use]) => [`pkg/${name}/a.go`, go(name, ['/internal/billing'], use)]),
      ),
      'cmd/main/a.go': go('main', ['/internal/billing'], uses.call),
    },
  });
  const describe = ({ from, after, regression }) =>
    `${from.split('/')[1]} ${after.strength}×${after.distance}${regression ? '!' : ''}`;
  expect(report.couplings.map(describe).sort()).toEqual([
    'call 8×6!',
    'contract 1×6',
    'link 10×6!',
    'main 8×6',
    'model 3×6',
    'write 10×6!',
  ]);
});

test('a cycle is one between packages, whichever of their files close it', async () => {
  const report = await reportOn({
    base: {
      ...MODULE,
      'internal/a/a.go': go('a', [], 'const A = 1'),
      'internal/a/z.go': go('a', ['/internal/b'], 'const Z = b.B'),
      'internal/b/b.go': go('b', [], 'const B = 1'),
    },
    head: {
      'internal/b/y.go': go('b', ['/internal/a'], 'const Y = a.A'),
      'internal/b/y_test.go': go('b_test', ['/internal/a'], 'const X = a.A'),
    },
  });
  expect(findingList(report)).toEqual(['new-cycle internal/b/y.go:2']);
  expect(report.findings[0]).toMatchObject({
    message:
      'This import closes a loop of packages, which does not compile: `internal/b` → `internal/a` → `internal/b`.',
    fix: expect.stringContaining('Move `A` out of `internal/a` into a package outside the loop'),
  });
});

test('a use that is not yet written is judged as it would be', async () => {
  const repository = createRepository();
  repository.commit({
    ...MODULE,
    '.counterweight.yml': 'subdomains: { core: billing }\n',
    'billing/rate.go': go('billing', [], 'type Rates struct{}', 'func (Rates) Find() {}', 'func rate() {}'),
    'billing/internal/table/table.go': go('table', [], 'func Load() {}'),
    'cart/total.go': go('cart', [], 'func Total() {}'),
  });
  const { checkUse } = openWorkbench(repository.dir);
  const check = async (file, symbol) => {
    const { allowed, score, import: statement } = await checkUse({ file, symbol });
    return [allowed, score?.strength, statement];
  };
  expect(await check('cart/total.go', 'Rates.Find')).toEqual([false, 8, 'import "example.com/shop/billing"']);
  expect(await check('cart/new.go', 'Rates')).toEqual([true, 3, 'import "example.com/shop/billing"']);
  expect(await check('billing/new.go', 'billing/rate.go#rate')).toEqual([true, 8, '']);
  expect(await check('cart/total.go', 'Load')).toEqual([false, undefined, null]);
});

test('a new constant of a type is missed by a switch that named all the others', async () => {
  const states = (more) => lib('type State int', `const (\n\tOpen State = iota\n\tPaid\n${more})`);
  const choose = (name, rest) => `func ${name}(o Order) { switch o.State() { case lib.Open${rest}: } }`;
  const report = await reportOn({
    base: {
      ...MODULE,
      'lib/a.go': states(''),
      'app/a.go': go(
        'app',
        ['/lib'],
        'type Order interface{ State() lib.State }',
        choose('Full', ', lib.Paid'),
        choose('Partial', ''),
      ),
    },
    head: { 'lib/a.go': states('\tHeld\n') },
  });
  expect(findingList(report)).toEqual(['unhandled-member app/a.go:4']);
});

test('the fix for calls of a method is an interface of the caller’s own', async () => {
  const user = (name) => go(name, ['/billing'], 'func total(r *billing.Rates) { r.Find() }');
  const { findings } = await reportOn({
    base: {
      ...MODULE,
      '.counterweight.yml': 'subdomains: { core: billing }\n',
      'billing/a.go': go('billing', [], 'type Rates struct{}', 'func (*Rates) Find() {}'),
    },
    head: { 'cart/a.go': user('cart') },
  });
  expect(findings.map(({ fix }) => fix)).toEqual([
    'Declare an interface with `Find` in `cart/a.go`, and have `total` take that instead of `Rates`.',
  ]);
});

test('checks for errors are no logic that can be copied', async () => {
  const steps = (check) =>
    ['open', 'read', 'parse', 'check', 'store', 'close']
      .map((name) => `v, err = v.${name}("${name}", 1)\nif ${check} { return nil, err }`)
      .join('\n');
  const file = (name, check) => go(name, [], `func run(v T) (T, error) {\n${steps(check)}\nreturn v, nil\n}`);
  const report = await reportOn({
    base: { ...MODULE, 'a/a.go': file('a', 'err != nil'), 'b/b.go': file('b', 'v.size > v.limit+1') },
    head: { 'c/c.go': file('c', 'err != nil'), 'd/d.go': file('d', 'v.size > v.limit+1') },
  });
  expect(findingList(report)).toEqual(['duplicated-logic d/d.go:2']);
});

test('a renamed method breaks the calls that keep its old name', async () => {
  const store = (name) => lib('type T struct{}', `func (T) ${name}() int { return 6 * 7 }`);
  const report = await reportOn({
    base: { ...MODULE, 'lib/a.go': store('old'), 'lib/b.go': lib('func use(t T) { t.old() }') },
    head: { 'lib/a.go': store('fresh') },
  });
  expect(report.findings).toMatchObject([
    { rule: 'broken-reference', file: 'lib/b.go', fix: 'Use `T.fresh`, which takes its place.' },
  ]);
});

test('a renamed function is missed in the file that had it', async () => {
  const own = (name) => lib(`func ${name}() int { return 6 * 7 }`);
  const report = await reportOn({
    base: { ...MODULE, 'lib/z.go': own('old'), 'lib/a.go': lib('func use() { old() }') },
    head: { 'lib/z.go': own('fresh') },
  });
  expect(report.findings).toMatchObject([
    { file: 'lib/a.go', message: expect.stringContaining('`lib/z.go` no longer has `old`') },
  ]);
});
