// What the real tests do when a function throws.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { scratchClone, scratchFolder } from '../checkout.mjs';
import { idOf, prepend } from './symbols.mjs';

const TIME_LIMIT = 180_000;

/** A scratch clone that borrows the checkout's installed packages, and runs one test file at a time. */
export function openTestBed(checkout, command) {
  const packages = resolve(checkout, 'node_modules');
  if (!existsSync(packages)) throw new Error(`${checkout} has no node_modules. Install its dependencies first.`);
  const dir = scratchClone(checkout);
  symlinkSync(packages, join(dir, 'node_modules'));
  const passes = (test, env) => {
    const options = { cwd: dir, env: { ...process.env, ...env }, stdio: 'ignore', timeout: TIME_LIMIT };
    return spawnSync('sh', ['-c', `exec ${command} "$0"`, test], options).status === 0;
  };
  return { dir, passes };
}

/**
 * For each test file that passes, the callables that it runs, found by a probe in each of them. A test that passes
 * only without the probes gets `null`, as it may run any.
 */
export function traceTests({ dir, passes }, tests, callables) {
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
export function failingTests({ dir, passes }, traces, callable) {
  console.error(`Breaking ${idOf(callable)}`);
  const restore = makeThrow(dir, callable);
  const failing = Object.keys(traces).filter(
    (test) => (traces[test]?.includes(idOf(callable)) ?? true) && !passes(test),
  );
  restore();
  return failing;
}
