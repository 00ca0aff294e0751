import { directCallers } from '../../support/edited';
import { crate, manifest } from './crates';

const f = (name) => `pub fn ${name}() -> i32 { EDIT }\n`;

test('paths lead through modules, re-exports, globs, twins and macros', async () => {
  const files = crate({
    lib: `#[macro_use] mod macros; mod a; mod user; mod shadow; mod sys;
          cfg_if! { if #[cfg(unix)] { mod chosen; } else { fn otherwise() {} } }
          pub use a::renamed as other; include!("pasted.rs");`,
    macros: 'macro_rules! twice { ($($x:expr),*) => { $($crate::a::in_macro($x) + EDIT;)* } }',
    a: `${['renamed', 'globbed', 'in_block', 'in_macro', 'in_own_syntax', 'in_attribute', 'r#type'].map(f).join('')}
        pub mod inner { ${f('nested')} fn near() { nested(); } } pub const LIMIT: i32 = EDIT;`,
    chosen: f('conditional'),
    pasted: f('included'),
    sys: '#[cfg(unix)] mod unix; #[cfg(windows)] mod windows;\n#[cfg(unix)] pub use unix::*;\n#[cfg(windows)] pub use windows::*;',
    'sys/unix': 'pub fn twin() {}',
    'sys/windows': f('twin'),
    user: `use crate::a::*;
      fn one() { crate::other(); globbed(); inner::nested(); r#type(); }
      fn two() { use crate::a::in_block as local; local(); crate::chosen::conditional(); crate::included(); }
      fn three() { twice!(1); info!(size = %in_own_syntax(), "{LIMIT}"); crate::sys::twin(); }
      struct Settings { #[serde(default = "in_attribute")] size: i32 }`,
    shadow: `use crate::a::*;
      fn parameter(globbed: fn()) { globbed(); }
      fn item() { fn globbed() {} globbed(); }
      fn arm(x: Option<fn()>) { if let Some(globbed) = x { globbed() } }
      fn quoted() { quote! { globbed() }; }
      fn before() { let globbed = globbed(); }`,
  });
  expect(await directCallers(files)).toEqual({
    renamed: 'one',
    globbed: 'before one',
    'inner.nested': 'inner.near one',
    type: 'one',
    in_block: 'two',
    conditional: 'two',
    included: 'two',
    twice: 'three',
    in_macro: 'twice',
    in_own_syntax: 'three',
    LIMIT: 'three',
    twin: 'three',
    in_attribute: 'Settings',
  });
});

/** Each is the parameters and body of a function in which `x.save()` is the method of `Store`. */
const RECEIVERS = {
  loop_item: ['all: &[Store]', 'for x in all.iter().rev() { x.save(); }'],
  closure: ['all: Vec<Store>', 'all.iter().enumerate().for_each(|(_, x)| { x.save(); })'],
  mapped: ['all: Vec<u8>', 'let y: Vec<_> = all.iter().map(|_| Store::new()).collect(); y[0].save();'],
  map_value: ['all: HashMap<Draft, Store>', 'if let Some(x) = all.get(&Draft) { x.save(); }'],
  locked: ['x: Arc<Mutex<Store>>', 'x.lock().unwrap().save();'],
  variant: ['x: Either', 'match x { Either::Kept { store } => store.save(), Either::Lost(x) => x.save() };'],
  generic_field: ['x: Holder<Store>', 'x.0.save();'],
  generic_result: ['', 'same(Store::new()).save();'],
  own_closure: ['', 'with(|x| x.save());'],
  dereferenced: ['x: Handle', 'x.save();'],
  aliased: ['x: Outcome<Store>', 'x.unwrap().save();'],
  awaited: ['', 'later().await.save();'],
  filled_later: ['', 'let mut all = Vec::new(); all.push(Store::new()); all[0].save();'],
  in_macro: ['x: Store', 'assert_eq!(x.save(), 1);'],
  as_path: ['x: Store', 'Store::save(&x);'],
};

test('a method follows the type of its receiver', async () => {
  const users = (type) =>
    Object.entries(RECEIVERS)
      .map(([name, [parameters, body]]) => `fn ${name}(${parameters}) { ${body} }`.replaceAll('Store', type))
      .join('\n');
  const types = `use std::{collections::HashMap, ops::Deref, sync::{Arc, Mutex}};
    enum Either { Kept { store: Store }, Lost(Draft) } struct Holder<T>(T); struct Handle; type Outcome<T> = Result<T, Draft>;
    impl Deref for Handle { type Target = Store; }
    fn same<T>(x: T) -> T { x } fn with<F>(f: F) where F: FnOnce(&Store) -> i32 {} async fn later() -> Store { Store }\n`;
  const files = crate({
    store: `pub struct Store; impl Store { pub fn new() -> Self { Store } }
            pub struct Draft; impl Draft { pub fn new() -> Self { Draft } pub fn save(&self) -> i32 { 0 } }`,
    saving: 'impl crate::store::Store { pub fn save(&self) -> i32 { EDIT } }',
    users: `use crate::store::*; ${types}${users('Store')}`,
    namesakes: `use crate::store::*; ${types.replaceAll('Store', 'Draft')}${users('Draft')}
                fn foreign(x: std::fs::File) { x.metadata().unwrap().save(); }`,
  });
  expect(await directCallers(files)).toEqual({ 'Store.save': Object.keys(RECEIVERS).sort().join(' ') });
});

test('traits dispatch, and only an unknown type gives a guess', async () => {
  const files = crate({
    port: `pub trait Port { fn send(&self) -> i32; fn flush(&self) -> i32 { EDIT } } pub trait Wide: Port {}
      pub struct A; impl Port for A { fn send(&self) -> i32 { EDIT } } pub struct B; impl Port for B { fn send(&self) -> i32 { 0 } }
      impl Default for A { fn default() -> Self { EDIT; A } } impl A { pub fn drain_queue(&self) { EDIT; } }
      pub trait Ext { fn extra(&self); } impl<T: Port> Ext for T { fn extra(&self) { EDIT; } }`,
    users: `use crate::port::{A, B, Ext as _, Port, Wide};
      fn wide<W>(x: W) where W: Wide { x.send(); }
      fn boxed(x: Box<dyn Port + Send>) { x.send(); }
      fn qualified(x: A) { <A as Port>::send(&x); }
      fn other(x: B) { x.send(); Port::send(&x); x.flush(); x.extra(); }
      fn unrelated(x: String) { x.extra(); }
      fn expected() -> A { Default::default() }
      fn unknown() { made!().drain_queue(); }
      fn unfilled() { let mut all = Vec::new(); fill!(all); for x in all { x.drain_queue(); } }`,
  });
  expect(await directCallers(files)).toEqual({
    'A.send': 'boxed qualified wide',
    'Port.flush': 'other',
    'T.extra': 'other',
    'A.default': 'expected',
    'A.drain_queue': 'unfilled? unknown?',
  });
});

test('crates are found by inherited, patched and renamed dependencies', async () => {
  const user = (name, dependencies, code) => ({
    [`${name}/Cargo.toml`]: manifest(name, dependencies),
    [`${name}/src/main.rs`]: `fn ${name}() { ${code} }`,
  });
  const files = {
    'Cargo.toml': `[workspace.dependencies]\nfees = { package = "fee-rules", path = "fees" }\n[patch.crates-io]\nfee-rules = { path = "fees" }`,
    'fees/Cargo.toml': manifest('fee-rules', '[lib]\nname = "rules"\npath = "root.rs"'),
    'fees/root.rs': f('rate'),
    ...user('inherited', '[dependencies]\nfees.workspace = true', 'fees::rate();'),
    ...user('patched', '[target."cfg(unix)".dependencies]\nfee-rules = "1"', '::rules::rate();'),
    ...user('namesake', '[dependencies]\nrules = "1"', 'rules::rate();'),
  };
  expect(await directCallers(files)).toEqual({ rate: 'inherited patched' });
});

test('bodies that are parsed on demand, or only look like bodies, give the same callers', async () => {
  const body = (indent) =>
    `{\n${indent}    let x = S; // long enough to be cut out of the first parse\n${indent}    x.m();\n${indent}}`;
  const files = crate({
    a: 'pub struct S; impl S { pub fn m(&self) { EDIT; } }',
    b: `use crate::a::S;\nstruct T;\nimpl T {\n    pub(crate) fn method() ${body('    ')}\n}\nmacro_rules! made { () => {\n    fn inner() ${body('    ')}\n} }\nconst TEXT: &str = "\nfn quoted() ${body('')}";\n`,
  });
  expect(await directCallers(files)).toEqual({ 'S.m': 'T.method made' });
});

test('a use that looks like another type’s, a field or prose is still found', async () => {
  const uses = {
    by_alias: 'type Shop = crate::a::S; fn by_alias() { Shop::new(); }',
    by_import: 'use crate::a::S as Till; fn by_import() { Till::new(); }',
    by_self: 'impl crate::a::S { fn by_self() { Self::new(); } }',
    by_trait:
      'trait Has { type Out; } struct H; impl Has for H { type Out = crate::a::S; } fn by_trait() { <H>::Out::new(); }',
    in_range: 'use crate::a::*; fn in_range() { for _ in 0..LIMIT {} }',
    after_prose: `fn after_prose() { let _ = ('"', "\n// ", r#"""#); /* /* " */ */ crate::a::S::new().m::<u8>(); }`,
    past_comment: 'fn past_comment(s: crate::a::S) { s // m\n .\n m::<u8>(); }',
    in_string: 'use crate::a::*; struct T { #[serde(default = "S::new")] s: S }',
    unused: 'use crate::a::S; struct O; fn unused(s: S) { O::new(); s.m; "S::new()"; } // S::new()',
  };
  const a =
    'pub struct S; impl S { pub fn new() -> S { EDIT; S } pub fn m<T>(&self) { EDIT; } } pub const LIMIT: i32 = EDIT;';
  expect(await directCallers(crate({ a, ...uses }))).toEqual({
    'S.new': 'S.by_self T after_prose by_alias by_import by_trait',
    'S.m': 'after_prose past_comment',
    LIMIT: 'in_range',
  });
});
