// One build serves every run. A probe in each function logs it to the file PROBE_LOG, and fails if PROBE_BREAK names it.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { idOf } from '../accuracy/symbols.mjs';
import { scratchFolder } from '../checkout.mjs';

const TIME_LIMIT = 180_000;

export function succeeds([program, ...args], cwd, env) {
  const options = { cwd, env: { ...process.env, ...env }, stdio: 'ignore', timeout: TIME_LIMIT, killSignal: 'SIGKILL' };
  return spawnSync(program, args, options).status === 0;
}

export function printedBy([program, ...args], cwd, env) {
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8', maxBuffer: 2 ** 30 };
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? stderr.slice(-2000)}`);
  return stdout;
}

/** Traces the test files that pass. One that never runs a function cannot notice it fail, so it is not run again. */
export function observeProbes(tests, passes) {
  const log = join(scratchFolder(), 'log');
  const traces = {};
  for (const test of tests) {
    console.error(`Tracing ${test}`);
    writeFileSync(log, '');
    if (passes(test, { PROBE_LOG: log })) traces[test] = [...new Set(readFileSync(log, 'utf8').match(/.+/g))];
    else console.error('  It fails as it is, and is left out.');
  }
  const failingTests = (callable) =>
    Object.keys(traces).filter(
      (test) => traces[test].includes(idOf(callable)) && !passes(test, { PROBE_BREAK: idOf(callable) }),
    );
  return { traces, failingTests };
}
