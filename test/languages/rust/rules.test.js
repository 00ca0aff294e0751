import { findingsOf, reportOn } from '../../support/pull-request';
import { crate, manifest, sources } from './crates';

/** Each case is `[before, after, user]`: a module, and another that uses all of it. Gives the findings of a rule by case. */
async function findingsBy(rule, cases) {
  const entries = Object.entries(cases);
  const modules = entries.flatMap(([name, [before, , user]]) => [
    [name, before],
    [`${name}_user`, `use crate::${name}::*;\n${user}`],
  ]);
  const report = await reportOn({
    base: crate(Object.fromEntries(modules)),
    head: sources(Object.fromEntries(entries.map(([name, [, after]]) => [name, after]))),
  });
  return Object.fromEntries(
    findingsOf(report, rule).map(({ file, message, fix }) => [/(\w+?)(_user)?\.rs/.exec(file)[1], `${message} ${fix}`]),
  );
}

test('broken-reference speaks only where nothing can have taken the name', async () => {
  const method = 'pub struct S; impl S { pub fn m(&self) {} }';
  const call = 'fn user(s: S) { s.m() }';
  const found = await findingsBy('broken-reference', {
    gone: ['pub fn a() {}', '', 'fn user() { a() }'],
    hidden: ['pub fn b() {}', 'fn b() {}', 'fn user() { b() }'],
    variant: ['pub enum E { One, Two }', 'pub enum E { One }', 'fn user() { E::Two; }'],
    method: [method, 'pub struct S;', call],
    bound: ['pub trait T { fn n(&self); }', 'pub trait T {}', 'fn user(t: Box<dyn T>) { t.n() }'],
    derived: [method, '#[derive(Getters)] pub struct S;', call],
    by_trait: [method, 'pub struct S; pub trait T { fn m(&self) {} } impl T for S {}', call],
    by_foreign_trait: [method, 'pub struct S; impl Iterator for S {}', call],
    by_macro: ['pub fn c() {}', 'make!(c);', 'fn user() { c() }'],
    by_attribute: ['pub struct Builder;', '#[derive(Build)] pub struct S;', 'fn user(_: Builder) {}'],
    by_build_script: ['pub fn d() {}', 'include!(concat!(env!("OUT_DIR"), "/d.rs"));', 'fn user() { d() }'],
    by_glob: ['pub fn swap() {}', 'pub use std::mem::*;', 'fn user() { swap() }'],
    by_prelude: ['pub struct Result;', '', 'fn user(_: Result) {}'],
  });
  expect(found).toEqual({
    gone: '`src/gone.rs` no longer has `a`, but this file still uses it. Restore `a` in `src/gone.rs`, or remove its uses.',
    hidden: expect.stringMatching(/^`b` of `src\/hidden.rs` is no longer public.*pub\(crate\)/),
    variant: expect.stringContaining('`E` of `src/variant.rs` no longer has `Two`'),
    method: expect.stringContaining('`S` of `src/method.rs` no longer has `m`'),
    bound: expect.stringContaining('`T` of `src/bound.rs` no longer has `n`'),
  });
});

test('stale-caller counts no receiver', async () => {
  const method = (parameters) => `pub struct S; impl S { pub fn m(&self${parameters}) {} }`;
  expect(
    await findingsBy('stale-caller', {
      method: [method(''), method(', n: u8'), 'fn user(s: S) { s.m() }'],
      same: [method(', n: u8'), method(', n: u16'), 'fn user(s: S) { S::m(&s, 1) }'],
    }),
  ).toEqual({ method: '`S.m` now needs 1 argument, but this call still passes 0. Pass the new argument.' });
});

test('unhandled-member spares a match with an arm for all else', async () => {
  const grown = ['pub enum E { A, B(u8) }', 'pub enum E { A, B(u8), C }'];
  expect(
    await findingsBy('unhandled-member', {
      full: [...grown, 'fn user(e: E) { match e { E::A | E::B(_) => {} } }'],
      open: [...grown, 'fn user(e: E) { match e { E::A => {} E::B(1) => {} _ => {} } }'],
    }),
  ).toEqual({
    full: '`E` gains `C`. This `match` names every other member, but not that one. Add an arm for `C` in `user`.',
  });
});

test('the public API is what the root of a library leads to', async () => {
  const inner = (
    type,
  ) => `pub fn offered(_: ${type}) {} pub fn kept(_: ${type}) {} #[doc(hidden)] pub fn secret(_: ${type}) {}
    pub struct S { pub open: u8, closed: ${type} } impl S { pub(crate) fn within(_: ${type}) {} }
    ${type === 'u8' ? 'pub struct D; impl Default for D { fn default() -> D { D } }' : '#[derive(Default)] pub struct D;'}`;
  const report = await reportOn({
    base: crate({
      lib: 'mod inner; pub mod api { pub use crate::inner::{offered, secret, D, S}; }',
      inner: inner('u8'),
    }),
    head: sources({ inner: inner('u16') }),
  });
  expect(findingsOf(report, 'public-api-change').map(({ message }) => message)).toEqual([
    '`shop::api` changes the signature of `offered`.',
  ]);
});

test('a boundary holds for a path with no import, and another crate’s file is intrusive', async () => {
  const report = await reportOn({
    base: crate(
      { ui: '', db: 'pub fn query() {}' },
      {
        'Cargo.toml': manifest('shop', '[dependencies]\nsqlx = "1"'),
        'tool/Cargo.toml': manifest('tool'),
        'tool/src/lib.rs': '',
        '.counterweight.yml': 'boundaries: [{ from: src/ui.rs, deny: [src/db.rs, sqlx] }]',
      },
    ),
    head: {
      'src/ui.rs': 'fn show() {\n  crate::db::query();\n  sqlx::query();\n}',
      'tool/src/lib.rs': '#[path = "../../src/db.rs"]\nmod db;',
    },
  });
  expect(report.findings.map(({ rule, file, line }) => `${rule} ${file}:${line}`).sort()).toEqual([
    'boundary-violation src/ui.rs:2',
    'boundary-violation src/ui.rs:3',
    'intrusive-access tool/src/lib.rs:2',
  ]);
});
