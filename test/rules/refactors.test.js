import { MODULE, go } from '../languages/go/go-files';
import { crate, manifest } from '../languages/rust/crates';
import { callingFiles, changeList, findingsOf, reportOn } from '../support/pull-request';
import { GO, PYTHON, RUST } from './refactors';

const RULES = ['broken-reference', 'stale-caller'];
const reportOnRow = (rows, name) => {
  const [, base, head] = rows.find(([each]) => each === name);
  return reportOn({ base, head });
};

describe.each([
  ['Python', PYTHON],
  ['Go', GO],
  ['Rust', RUST],
])('%s', (_, rows) => {
  test.each(rows)('%s', async (_, base, head, expected) => {
    const { findings, changes } = await reportOn({ base, head });
    const found = findings.filter(({ rule }) => RULES.includes(rule));
    expect(found.map(({ rule, file }) => `${rule} ${file}`)).toEqual(expected);
    if (expected.length > 0) expect(changes.filter(({ compatible }) => compatible)).toEqual([]);
  });
});

test.each(
  [
    [PYTHON, 'an attribute is renamed', '`Line` of `lines.py` no longer has `price`', 'main.py'],
    [GO, 'an interface loses a method', '`Store` of `lib/a.go` no longer has `Flush`', 'app/app.go'],
    [GO, 'one twin is renamed under shared code', '`lib/a.go` no longer has `size`', 'lib/b.go'],
    [
      RUST,
      'a function is narrowed under another crate',
      '`rate` of `kit/src/lib.rs` is no longer public',
      'app/src/lib.rs',
    ],
    [RUST, 'a field is made private', '`Line.price` of `src/rates.rs` is no longer public', 'src/cart.rs'],
  ].map(([rows, name, ...rest]) => [name, rows, ...rest]),
)('a break is high risk, and names its file and user: %s', async (name, rows, problem, user) => {
  const report = await reportOnRow(rows, name);
  expect(findingsOf(report, 'broken-reference')[0].message).toBe(`${problem}, but this file still uses it.`);
  const { risk, file, symbol } = report.changes.find(({ renamedFrom }) => !renamedFrom);
  expect(risk.level).toBe('high');
  expect(callingFiles(report, `${file}#${symbol}`)).toContain(user);
});

test.each(
  [
    [GO, 'a package is renamed', '`lib/a.go` no longer goes by `lib`'],
    [RUST, 'a module is narrowed', '`rates` of `kit/src/lib.rs` is no longer public'],
    [RUST, 'the file of a module is deleted', '`src/rates.rs` is removed'],
    [PYTHON, 'a command loses its function', '`rates.py` no longer has `rate`'],
  ].map(([rows, name, problem]) => [name, rows, problem]),
)('the message names what was lost: %s', async (name, rows, problem) => {
  const [{ message }] = findingsOf(await reportOnRow(rows, name), 'broken-reference');
  expect(message).toBe(`${problem}, but this file still uses it.`);
});

const GO_LINE = ['type Line struct{ N int }', 'func (l Line) Twice() int { return l.N * 2 }'];
const RUST_LINE = 'pub struct Line { pub n: u32 }\nimpl Line { pub fn twice(&self) -> u32 { self.n * 2 } }\n';

test.each([
  [
    'Go',
    { ...MODULE, 'cart/a.go': go('cart', [], ...GO_LINE) },
    { 'cart/a.go': go('cart', ['/model'], 'type Line = model.Line'), 'model/a.go': go('model', [], ...GO_LINE) },
  ],
  [
    'Rust',
    crate({ cart: RUST_LINE, model: '' }),
    { 'src/cart.rs': 'pub type Line = crate::model::Line;\n', 'src/model.rs': RUST_LINE },
  ],
])('a type that moves and leaves an alias keeps its API in %s', async (_, base, head) => {
  expect((await reportOn({ base, head })).findings).toEqual([]);
});

test('a crate whose manifest cannot be read is one blind spot', async () => {
  const [, base] = RUST[0];
  const { blindSpots } = await reportOn({
    base: { ...base, 'app/Cargo.toml': manifest('app', '[dependencies]\nkit = {') },
    head: { 'kit/src/lib.rs': base['kit/src/lib.rs'].replace('{ a }', '{ a + 1 }') },
  });
  expect(blindSpots.map(({ file }) => file)).toEqual(['app/Cargo.toml']);
});

const comments = (start) => `${start} old_code(1, "was here, and is now commented out")\n`.repeat(2000);

test.each([
  [
    'a.py',
    'defaults of type parameters',
    'def f[T: int = int, *Ts = *tuple[int], **P = [int]](a=1):\n    return OLD\n',
  ],
  ['a.py', 'lines in brackets', 'def f(a):\n    b = (a. # (\nreal +\n  len("""\n(""" ))\n    return OLD\n'],
  [
    'a.py',
    'lazy imports and unpacking',
    'lazy import json\nlazy from os import sep\ndef f(a):\n    return {**b for b in a}, OLD\n',
  ],
  ['a.py', 'comments', `def f(a):\n    a += 1\n${comments('    #')}    return OLD\n${comments('#')}`],
  ['a.go', 'comments', `package a\n${comments('//')}func f() int {\n${comments('//')}return OLD\n}\n`],
  [
    'a.go',
    'new values and generic methods',
    'package a\nfunc (b B) M[T any](c []T) {}\nfunc f() *int { return new(OLD + 1) }\n',
  ],
  ['a.rs', 'comments', `${comments('///')}fn f() -> u8 {\n${comments('//')}OLD\n}\n`],
  [
    'a.rs',
    'patterns',
    'fn f() { let P::<Vec<u8>> { a } = p; let S { 0: b, #[cfg(c)] d: e } = s; S { a, .. } = OLD; }\n',
  ],
  [
    'a.rs',
    'types',
    "struct A where u8: B;\ntype C = D<-1>;\nfn f<T>(a: Box<dyn 'static + E>) where T: , { for<'a> |#[a] b: &'a u8| OLD; }\n",
  ],
])('%s is read in full with %s', async (file, _, text) => {
  const report = await reportOn({
    base: { ...(file === 'a.go' && MODULE), [file]: text.replace('OLD', '1') },
    head: { [file]: text.replace('OLD', '2') },
  });
  expect(report.blindSpots).toEqual([]);
  expect(changeList(report)).toEqual([`${file}#f:body`]);
});

test('a deferred import leads to its module', async () => {
  const report = await reportOn({
    base: {
      'src/tax.ts': 'export const rate = () => 1;\n',
      'src/cart.ts': "export const total = async () => (await import.defer('./tax')).rate();\n",
    },
    head: { 'src/tax.ts': 'export const rate = () => 2;\n' },
  });
  expect(callingFiles(report, 'src/tax.ts#rate')).toEqual(['src/cart.ts']);
});
