import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { insert } from '../accuracy/grammar.mjs';
import { listItems } from '../accuracy/rust-items.mjs';
import { idOf } from '../accuracy/symbols.mjs';
import { scratchFolder } from '../checkout.mjs';
import { observeProbes, printedBy, succeeds } from './probed.mjs';

const PROBE = `use std::{collections::BTreeSet, env, fs::File, io::Write, sync::{LazyLock, Mutex}};
static LOG: LazyLock<Option<String>> = LazyLock::new(|| env::var("PROBE_LOG").ok());
static BROKEN: LazyLock<String> = LazyLock::new(|| env::var("PROBE_BREAK").unwrap_or_default());
static SEEN: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());
pub fn ran(name: &'static str) {
    if name == *BROKEN { panic!("Broken on purpose") }
    if let Some(log) = LOG.as_ref().filter(|_| SEEN.lock().unwrap().insert(name)) {
        File::options().append(true).open(log).unwrap().write_all(format!("{name}\\n").as_bytes()).unwrap();
    }
}`;

export const manifest = 'Cargo.toml';
export const testFiles = '**/*.rs';

/** A constant function cannot call the probe. */
export const listCallables = async (dir) => (await listItems(dir)).functions.filter(({ isConstant }) => !isConstant);

export const makeThrow = (dir, callable) => insert(dir, [callable], () => 'panic!("Broken on purpose")');

/** Builds the workspace once, and runs the tests of one file at a time, those in its documentation included. */
export function observe({ dir, callables, tests }) {
  const probes = scratchFolder();
  writeFileSync(join(probes, 'probe.rs'), PROBE);
  printedBy(['rustc', '-O', '--edition=2021', '--crate-type=rlib', 'probe.rs'], probes);
  insert(dir, callables, (callable) => `::probe::ran(${JSON.stringify(idOf(callable))})`);
  const flags = `--extern probe=${probes}/libprobe.rlib -L ${probes} --cap-lints allow -C debuginfo=0`;
  const building = { RUSTFLAGS: flags, RUSTDOCFLAGS: flags };
  const runs = new Map();
  const add = (file, run) => runs.set(file, [...(runs.get(file) ?? []), run]);

  const built = printedBy(['cargo', 'test', '--workspace', '--no-run', '--message-format=json'], dir, building);
  for (const { executable, profile, target, manifest_path: path } of built
    .match(/.+/g)
    .map((line) => JSON.parse(line))) {
    if (!executable || !profile.test) continue;
    const names = printedBy([executable, '--list'], dir).match(/^\S+(?=: test$)/gm) ?? [];
    const files = names.map((name) => relative(dir, fileOfTest(target.src_path, name)));
    for (const file of new Set(files))
      add(file, [[executable, '--exact', ...names.filter((_, at) => files[at] === file)], dirname(path)]);
    const documented = ['cargo', 'test', '--doc', '--manifest-path', path, '--'];
    const listed = target.doctest ? printedBy([...documented, '--list'], dir, building) : '';
    for (const file of new Set(listed.match(/^\S+(?= - )/gm))) add(file, [[...documented, file], dir]);
  }
  return observeProbes(
    tests.filter((test) => runs.has(test)),
    (test, env) => runs.get(test).every(([command, cwd]) => succeeds(command, cwd, { ...building, ...env })),
  );
}

/** A test is named by its path of modules, the last of which may be inline. */
function fileOfTest(root, name) {
  const paths = name.split('::').map((_, depth, modules) => join(dirname(root), ...modules.slice(0, depth + 1)));
  return paths.flatMap((path) => [`${path}.rs`, `${path}/mod.rs`]).findLast(existsSync) ?? root;
}
