// Checks that two builds give the same bytes, so that no speed is bought with a different answer.
import { resolve } from 'node:path';
import { sourceCommits } from './checkout.mjs';
import { runBenchmark } from './command-line.mjs';
import { commitArguments, runCounterweight } from './counterweight.mjs';

const usage = 'node benchmarks/same-reports.mjs OLD/cli.js NEW/cli.js CHECKOUT [--last 20] [--format json]';

await runBenchmark({ usage, operands: [3], flags: { last: 20, format: 'json' } }, ([old, current, checkout], flags) => {
  const commits = sourceCommits(checkout, flags.last);
  let same = 0;
  for (const commit of commits) {
    const [before, after] = [old, current].map((cli) =>
      runCounterweight(checkout, commitArguments(commit), { cli: resolve(cli), format: flags.format }),
    );
    if (before === after) same++;
    else console.log(`${commit.commit.slice(0, 10)} differs ${firstDifference(before, after)}`);
  }
  console.log(`${same} of ${commits.length} reports are the same.`);
  return same === commits.length;
});

function firstDifference(before, after) {
  let at = 0;
  while (before[at] === after[at]) at++;
  const around = (text) => text.slice(Math.max(at - 80, 0), at + 80).replace(/\s+/g, ' ');
  return `at character ${at}:\n  old: ${around(before)}\n  new: ${around(after)}`;
}
