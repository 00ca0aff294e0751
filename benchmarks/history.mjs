// Builds the whole report and comment for past commits, and counts what they say. An internal error misses the target.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sourceCommits } from './checkout.mjs';
import { runBenchmark } from './command-line.mjs';
import { reportsOn } from './reports.mjs';
import { loadSource } from './source-modules.mjs';

const MOST_FAILING = 0.01;
const COUNTS = {
  fail: ({ verdict }) => verdict === 'fail',
  warn: ({ verdict }) => verdict === 'warn',
  'high risk': ({ risk }) => risk === 'high' || risk === 'critical',
  'with an effect': ({ changes }) => changes.some(({ effects }) => effects.length > 0),
  'with a blind spot': ({ blindSpots }) => blindSpots.length > 0,
};

await runBenchmark(
  {
    usage: 'node benchmarks/history.mjs CHECKOUT [--last N] [--save FOLDER]',
    operands: [1],
    flags: { last: 450, save: '' },
  },
  async ([checkout], { last, save }) => {
    const { renderComment } = loadSource('render/markdown/comment');
    const totals = Object.fromEntries(['commits', 'errors', ...Object.keys(COUNTS)].map((name) => [name, 0]));
    if (save) mkdirSync(save, { recursive: true });
    for await (const { commit, report, error } of reportsOn(checkout, sourceCommits(checkout, last))) {
      totals.commits++;
      if (error) {
        totals.errors++;
        console.log(`${commit}: ${error.stack}`);
        continue;
      }
      const comment = renderComment(report, {});
      for (const [name, holds] of Object.entries(COUNTS)) totals[name] += Number(holds(report));
      for (const { rule, file, line } of report.findings.filter(({ severity }) => severity === 'error'))
        console.log(`${commit.slice(0, 9)} ${rule} ${file}:${line}`);
      for (const [end, text] of save ? Object.entries({ md: comment, json: JSON.stringify(report) }) : [])
        writeFileSync(join(save, `${commit.slice(0, 9)}.${end}`), text);
    }
    console.table([totals]);
    return totals.errors === 0 && totals.fail <= MOST_FAILING * totals.commits;
  },
);
