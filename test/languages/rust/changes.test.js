import { bySymbol } from '../../support/edited';
import { changeList, reportOn } from '../../support/pull-request';
import { crate, sources } from './crates';

const edit = (before, after) => reportOn({ base: crate({ a: before }), head: sources({ a: after }) });

test('what the formatter and the linter do is no change', async () => {
  const report = await edit(
    `use std::{fs, io};\npub fn f(x: Option<u32>) -> u32 { println!("a b {}", [1000, 2][0]); match x { Some(n) => { n } None => x.map(|n| { n + 1000 }).unwrap() } }
     pub struct S; impl S { fn a() -> S { S::a() } fn b() {} }`,
    `\uFEFFuse std::io;\r\nuse std::fs;\r\n/// Docs.\r\n#[inline]\r\n#[allow(unused)]\r\npub fn f(\r\n\tx: Option<u32>,\r\n) -> u32 {
       println!(\n"a \\\n   b {}", /* why /* nested */ */\n[1000, 2,][0],\n);
       match x { Some(n) => n, None => x.map(|n| n + 1_000).unwrap(), } }
     pub struct S; impl S { fn b() {} } impl S { fn a() -> Self { Self::a() } }`,
  );
  expect([changeList(report), report.blindSpots]).toEqual([[], []]);
});

test('a new field is not called optional, nor does a first private one make the others so', async () => {
  const report = await edit(
    'pub struct Open { pub a: u8 } pub struct Sealed { a: u8 }',
    'pub struct Open { pub a: u8, b: u8 } pub struct Sealed { a: u16, b: u8 }',
  );
  expect(bySymbol(report, ({ summary }) => summary)).toEqual({
    Open: '`b` added',
    Sealed: '`a` retyped; `b` added',
  });
});

test('each edit is laid to its own item', async () => {
  const text = (n, bound, more) =>
    `pub struct S<T>(T); impl<T: ${bound}> S<T> { pub fn bounded(&self) {} }
     #[derive(${bound})] pub struct D; pub struct M; ${more ? 'unsafe impl Send for M {}' : ''}
     impl From<u8> for M { fn from(_: u8) -> M { M } } ${more ? 'impl From<u16> for M { fn from(_: u16) -> M { M } }' : ''}
     pub fn renamed(x${n}: u8) {} pub fn args() { m!(1${more ? ',' : ''} -2); }
     pin_project! { struct Pinned { #[pin] inner: [u8; ${n}] } }
     #[cfg(all(test, unix))] fn helper() { ${n}; } #[cfg(any(test, unix))] fn shared() { ${n}; }`;
  const report = await edit(text(1, 'Clone', false), text(2, 'Copy', true));
  expect(bySymbol(report, ({ change }) => change)).toEqual({
    'S.bounded': 'signature',
    D: 'body',
    M: 'body',
    'M.from': 'body',
    renamed: 'body',
    args: 'body',
    Pinned: 'signature',
    shared: 'body',
  });
});

test('effects are worded as Rust words them', async () => {
  const user = 'fn user(s: S) { checked(); later(); found().count_ones(); s.old; LIMIT; }';
  const report = await edit(
    `fn checked() {} fn later() {} fn found() -> u8 { 1 } struct S { old: u8 } const LIMIT: u8 = 1; ${user}`,
    `fn checked() { panic!("no {x}") } async fn later() {} fn found() -> Option<u8> { None } struct S { new: u8 } const LIMIT: u8 = 2; ${user}`,
  );
  expect(
    bySymbol(report, ({ effects }) => effects.map(({ detail, exposed }) => `${detail}: ${exposed[0]?.symbol}`)),
  ).toEqual({
    checked: ['may now panic with `no …`: user'],
    later: ['now returns a future: user'],
    found: ['may now return `None`: user'],
    S: ['no longer has `old`: user'],
    LIMIT: ['value: `1` → `2`: user'],
  });
});

test('programs and routes are entry points', async () => {
  const main = (n) => `fn rate() { ${n}; } fn quote() { rate() } #[get("/ping")] fn ping() { rate() }
    fn cart() -> Router { Router::new().route("/quote", get(show).post(quote)) }
    fn main() { Router::new().nest("/cart", cart()); }`;
  const report = await reportOn({ base: crate({ lib: '', main: main(1) }), head: sources({ main: main(2) }) });
  expect(report.changes[0].entryPoints.map(({ name }) => name).sort()).toEqual([
    'GET /ping',
    'POST /cart/quote',
    'shop',
  ]);
});

test('bad input is a blind spot, and types or modules that contain themselves end', async () => {
  const loops = (n) => `pub use crate::loops::*; use self::x as y; use self::y as x; type A = (A, A); trait T: T {}
    #[path = "loops.rs"] mod again; struct S; impl std::ops::Deref for S { type Target = S; }
    impl S { fn m(&self) { ${n}; } } fn f(a: A, s: S, t: &dyn T) { a.0.m(); t.m(); x::m(); s.m(); }`;
  const report = await reportOn({
    base: crate({ deep: 'fn f() {}', open: 'fn f() {}\nfn g() {}', loops: loops(1) }),
    head: sources({
      deep: `fn f() { m!${'('.repeat(5000)}${')'.repeat(5000)} }`,
      open: 'fn f() {\nfn g() {}',
      loops: loops(2),
    }),
  });
  expect(report.blindSpots.map(({ file }) => file).sort()).toEqual(['src/deep.rs', 'src/open.rs']);
  expect(bySymbol(report, ({ callers }) => callers.map(({ symbol }) => symbol))).toEqual({ 'S.m': ['f'] });
});

test('a manifest that is no TOML is named', async () => {
  const report = await reportOn({
    base: crate({ a: 'fn f() {}' }),
    head: { 'Cargo.toml': '[package\n', ...sources({ a: 'fn f() { 1; }' }) },
  });
  expect(report.blindSpots).toEqual([
    { file: 'Cargo.toml', reason: expect.stringContaining('not valid TOML at line 1') },
  ]);
});
