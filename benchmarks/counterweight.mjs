import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const BUILT_CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

/** The arguments that judge one commit of `sourceCommits`. */
export function commitArguments({ parent, commit }) {
  return ['--base', parent, '--head', commit];
}

/** What the CLI prints. A failed gate is a result; a run that could not finish is thrown. */
export function runCounterweight(dir, args, { cli = BUILT_CLI, format = 'json' } = {}) {
  const options = { cwd: dir, encoding: 'utf8', maxBuffer: 2 ** 30 };
  return outputOf(spawnSync(process.execPath, [cli, ...args, '--format', format], options));
}

export function reportOf(dir, args, options) {
  return JSON.parse(runCounterweight(dir, args, options));
}

export function outputOf({ status, stdout, stderr, error }) {
  if ((status === 0 || status === 1) && stdout) return stdout;
  throw new Error(`counterweight exited with ${status}: ${error?.message ?? stderr.trim().slice(0, 500)}`);
}
