import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { idOf, prepend } from '../accuracy/symbols.mjs';
import { scratchFolder } from '../checkout.mjs';
import { succeeds } from './probed.mjs';

export { importerFinder } from '../accuracy/modules.mjs';
export { listCallables } from '../accuracy/symbols.mjs';
export const manifest = 'package.json';
export const testFiles = '**/*.{test,spec}.?([cm])[jt]s?(x)';

/** The clone borrows the checkout's installed packages. */
export function observe({ checkout, dir, callables, tests, command }) {
  const packages = resolve(checkout, 'node_modules');
  if (!command) throw new Error('Give the COMMAND that runs a test file.');
  if (!existsSync(packages)) throw new Error(`${checkout} has no node_modules. Install its dependencies first.`);
  symlinkSync(packages, join(dir, 'node_modules'));
  const bed = { dir, passes: (test, env) => succeeds(['sh', '-c', `exec ${command} "$0"`, test], dir, env) };
  const traces = traceTests(bed, tests, callables);
  return { traces, failingTests: (callable) => failingTests(bed, traces, callable) };
}

/**
 * For each test file that passes, the callables that it runs, found by a probe in each of them. A test that passes
 * only without the probes gets `null`, as it may run any.
 */
function traceTests({ dir, passes }, tests, callables) {
  const [log, probe] = ['log', 'probe.cjs'].map((name) => join(scratchFolder(), name));
  writeFileSync(
    probe,
    `const { appendFileSync } = require('node:fs');
     const seen = new Set();
     const value = (id) => seen.has(id) || (seen.add(id), appendFileSync(${JSON.stringify(log)}, id + '\\n'));
     Object.defineProperty(globalThis, '__ran', { value });`,
  );
  const restore = prepend(dir, callables, (callable) => `globalThis.__ran(${JSON.stringify(idOf(callable))})`);
  const traces = tests.map((test) => {
    console.error(`Tracing ${test}`);
    writeFileSync(log, '');
    const passed = passes(test, { NODE_OPTIONS: `--require ${JSON.stringify(probe)}` });
    return [test, passed ? readFileSync(log, 'utf8').split('\n').filter(Boolean) : null];
  });
  restore();
  return Object.fromEntries(traces.filter(([test, ran]) => ran || passes(test)));
}

export const makeThrow = (dir, callable) => prepend(dir, [callable], () => `throw new Error('Broken on purpose')`);

/** A test that never runs the callable cannot notice that it throws, so only the others are run. */
function failingTests({ dir, passes }, traces, callable) {
  const restore = makeThrow(dir, callable);
  const failing = Object.keys(traces).filter(
    (test) => (traces[test]?.includes(idOf(callable)) ?? true) && !passes(test),
  );
  restore();
  return failing;
}
