// Replays each checkout's latest commits, and lists the failures and the findings of some rules for a reader to check.
import { basename } from 'node:path';
import { runBenchmark } from './command-line.mjs';
import { reportOf } from './counterweight.mjs';

await runBenchmark(
  {
    usage: 'node benchmarks/findings.mjs CHECKOUT... [--last N] [--rules RULE,RULE]',
    operands: [1, Infinity],
    flags: { last: 50, rules: 'balance-strain,broken-request,stale-name,partial-edit' },
  },
  (checkouts, { last, rules }) => {
    const wanted = rules.split(',');
    const rows = checkouts.map((dir) => {
      const { commits, totals } = reportOf(dir, ['replay', '--last', String(last)]);
      for (const { id, findings, problem } of commits) {
        const start = `${basename(dir)} ${id.slice(0, 9)}`;
        if (problem) console.log(`${start} skipped: ${problem}`);
        for (const { rule, severity, file, line, message } of findings)
          if (severity === 'error' || wanted.includes(rule)) console.log(`${start} ${rule} ${file}:${line} ${message}`);
      }
      const speaking = (rule) => commits.filter(({ findings }) => findings.some((each) => each.rule === rule)).length;
      const counts = Object.fromEntries(wanted.map((rule) => [rule, speaking(rule)]));
      return { repository: basename(dir), commits: commits.length - totals.skipped, failed: totals.fail, ...counts };
    });
    console.table(rows);
  },
);
