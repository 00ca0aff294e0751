import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { createPullRequest } from './repository';

export const CLI = resolve('dist/cli.js');

/** The environment of a test run, less what would change how the CLI prints. */
export function plainEnvironment(extra = {}) {
  return { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, TERM: 'xterm', ...extra };
}

/** Runs the built CLI. */
export function runCli(cwd, args = [], env = {}) {
  const options = { cwd, env: plainEnvironment(env), encoding: 'utf8', maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
  return { status, stdout, stderr };
}

export function reportOf(cwd, args = [], env = {}) {
  const { status, stdout, stderr } = runCli(cwd, [...args, '--format', 'json'], env);
  if (status !== 0 && status !== 1) throw new Error(`The CLI exited with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

export const changesOf = (report) =>
  report.changes.map(({ file, symbol, change }) => `${file}#${symbol}:${change}`).sort();

/** A pull request that fails the gate: the cart starts to call into billing, which is declared as core. */
export function createRegression(extraBase = {}) {
  return createPullRequest({
    base: {
      '.counterweight.yml': 'subdomains: { core: src/billing }\n',
      'src/billing/rate.ts': 'export function rate() {\n  return 1;\n}\n',
      'src/cart/total.ts': 'export function total() {\n  return 2;\n}\n',
      'src/cart/page.ts': "import { total } from './total';\nexport const page = () => total();\n",
      'src/cart/app.ts': "import { page } from './page';\nexport const app = () => page();\n",
      ...extraBase,
    },
    head: {
      'src/cart/total.ts': "import { rate } from '../billing/rate';\nexport function total() {\n  return rate();\n}\n",
    },
  });
}
