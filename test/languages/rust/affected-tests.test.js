import { analyzeEdits } from '../../support/edited';
import { manifest } from './crates';

const run = (code = '') => `#[test] fn it() { ${code} }`;
const F = 'pub fn f() -> i32 { EDIT }';

/** Each is a crate of its own, in which the files named `yes` reach the edit and those named `no` do not. */
const CRATES = {
  helper: {
    'src/lib.rs': `${F} #[cfg(test)] mod help; #[cfg(test)] mod yes; #[cfg(test)] mod no;`,
    'src/help.rs': 'pub fn help() { crate::f(); }',
    'src/yes.rs': run('crate::help::help()'),
    'src/no.rs': run(),
  },
  shared: {
    'src/lib.rs': F,
    'tests/common/mod.rs': 'pub fn help() { shared::f(); }',
    'tests/yes.rs': `mod common; ${run('common::help()')}`,
    'tests/no.rs': run(),
  },
  implicit: {
    'src/lib.rs': `pub struct V; impl std::fmt::Display for V { fn fmt(&self) { EDIT; } } pub fn make() -> V { V }`,
    'tests/yes.rs': run('implicit::make().to_string();'),
    'tests/no.rs': run(),
  },
  program: {
    'src/main.rs': `mod no; ${F} fn main() { f(); }`,
    'src/no.rs': run(),
    'tests/yes.rs': run('Command::new(path())'),
  },
  documented: {
    'src/lib.rs': `mod yes; mod no; ${F}`,
    'src/yes.rs': '//! ```\n//! documented::f();\n//! ```',
    'src/no.rs': '//! ```text\n//! documented::f();\n//! ```\n//! ```\n//! let x = 1;\n//! ```',
  },
  included: {
    'src/lib.rs': 'pub const TEXT: &str = include_str!("../text.txt");',
    'text.txt': 'EDIT',
    'tests/yes.rs': run('included::TEXT;'),
    'tests/no.rs': run(),
  },
  climbing: {
    'src/lib.rs': 'mod a; mod yes; mod no;',
    'src/a.rs': '#![cfg_attr(EDIT, x)] pub fn f() {}',
    'src/yes.rs': `mod inner { fn g() { {} } } use super::a::f; ${run()}`,
    'src/no.rs': `mod a { pub fn f() { {} } } mod inner { fn g() {} use super::a::f; } ${run()}`,
  },
  data: { 'src/lib.rs': '', 'tests/data/a.json': 'EDIT', 'tests/yes.rs': run() },
  edited: { 'src/lib.rs': 'mod yes; mod no;', 'src/yes.rs': run('EDIT;'), 'src/no.rs': `use crate::yes::*; ${run()}` },
  procedural: {
    'src/lib.rs': `fn f() -> i32 { EDIT } #[proc_macro_derive(Shown)] pub fn derive(input: T) -> T { f() }`,
    'tests/yes.rs': run('t.pass("tests/ui/*.rs")'),
  },
};

test('tests are chosen by what they reach, and given as crates', async () => {
  const files = Object.fromEntries(
    Object.entries(CRATES).flatMap(([name, own]) =>
      Object.entries({ 'Cargo.toml': manifest(name), ...own }).map(([path, text]) => [`${name}/${path}`, text]),
    ),
  );
  const report = await analyzeEdits({ ...files, 'idle/Cargo.toml': manifest('idle'), 'idle/src/lib.rs': run() });
  expect(report.affectedTests).toEqual(
    Object.keys(files)
      .filter((path) => path.endsWith('/yes.rs'))
      .sort(),
  );
  expect(report.editedTests).toEqual(['edited/src/yes.rs']);
  expect([report.runAllTests, report.testTargets.rust]).toEqual([[], Object.keys(CRATES).sort()]);
});

test('a build script or a lockfile may affect any test', async () => {
  const report = await analyzeEdits({
    'Cargo.toml': manifest('shop'),
    'Cargo.lock': 'version = EDIT',
    'build.rs': 'fn main() { EDIT; }',
    'src/lib.rs': run(),
  });
  expect(report.runAllTests.map(({ file }) => file).sort()).toEqual(['Cargo.lock', 'build.rs']);
});
