import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { startGitHub } from '../stand-in/github.mjs';
import { pushPullRequest } from '../stand-in/pull-request.mjs';
import { runAction } from '../stand-in/runner.mjs';
import { createRepository, scratchFolder } from '../support/repository.js';

export const RATES = 'src/pricing/rates.ts';
export const RECEIPT = 'src/emails/receipt.ts';

export const APPLICATION = {
  [RATES]: 'export function rate(country: string) {\n  return country === "DE" ? 0.19 : 0.2;\n}\n',
  [RECEIPT]: 'export function receipt(total: number) {\n  return `Total: ${total}`;\n}\n',
  'test/receipt.test.ts': 'import { receipt } from "../src/emails/receipt";\nreceipt(1);\n',
};

/** A call across modules into a volatile file. */
export const REGRESSION = {
  [RECEIPT]:
    'import { rate } from "../pricing/rates";\nexport function receipt(total: number) {\n  return `Tax: ${total * rate("DE")}`;\n}\n',
};

export const HARMLESS = { [RECEIPT]: 'export function receipt(total: number) {\n  return `Sum: ${total}`;\n}\n' };

const hubs = [];
afterAll(() => hubs.forEach((hub) => hub.close()));

/** The application on `main`, with `RATES` volatile, and a branch off it for each entry of `branches`. */
export function createOrigin(branches, { files = {}, init } = {}) {
  const origin = createRepository(init);
  origin.commit({ ...APPLICATION, ...files });
  origin.churn([RATES], 11);
  for (const [name, edits] of Object.entries(branches)) {
    origin.git('checkout', '-q', '-b', name, 'main');
    origin.commit(edits);
  }
  origin.git('checkout', '-q', 'main');
  return origin;
}

/** A stand-in that serves `origin` with one pull request open, and a way to run the bundle against it. */
export async function openScene(origin, pull) {
  const hub = await startGitHub(origin.dir);
  hubs.push(hub);
  const scene = {
    hub,
    push: (options) => (scene.event = pushPullRequest(hub, origin.git, options)),
    async run(options = {}) {
      const env = {
        NODE_OPTIONS: `--require ${JSON.stringify(resolve('test/stand-in/no-waiting.cjs'))}`,
        ...options.env,
      };
      const run = await runAction({ hub, event: scene.event, folder: scratchFolder(), ...options, env });
      const path = run.outputs['report-path'];
      const said = (kind) => run.commands.filter(({ command }) => command === kind);
      const report = path && JSON.parse(readFileSync(path, 'utf8'));
      const waits = [...run.log.matchAll(/Trying again in (\d+) s/g)].map(([, seconds]) => Number(seconds));
      return { ...run, report, waits, errors: said('error'), warnings: said('warning'), notices: said('notice') };
    },
    /** Runs in a full clone, which spares the fetching that `checkouts.test.js` covers. */
    runInClone: (options) => scene.run({ workspace: origin.dir, ...options }),
    writes: () =>
      hub.requests.filter((line) => /^(POST|PATCH|DELETE) .*\/comments/.test(line)).map((line) => line.split(' ')[0]),
  };
  if (pull !== null) scene.push(pull);
  return scene;
}

/** A comment as an earlier run would have left it. */
export function earlierComment({ key = '.', head = 'a'.repeat(40), run = 900 } = {}) {
  return `<!-- counterweight key=${key} head=${head} run=${run} -->\n\nAn earlier verdict`;
}

export function changedFiles({ report }) {
  return [...new Set(report.changes.map(({ file }) => file))].sort();
}
