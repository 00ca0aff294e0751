// Needs no oracle. It gives the share of files with an unresolved import of the repository's own, and lists what is
// said to be broken in merged commits. Such a commit seldom breaks anything, so each claim is worth reading.
import { basename, resolve } from 'node:path';
import { sourceCommits } from './checkout.mjs';
import { runBenchmark } from './command-line.mjs';
import { reportsOn } from './reports.mjs';
import { loadSource } from './source-modules.mjs';

const MOST_UNSEEN = 0.03;
const BREAKING_RULES = ['broken-reference', 'stale-caller', 'unhandled-member'];
/** Other effects tell a caller of something new. These say that it no longer fits. */
const BREAKING_EFFECTS = ['parameters', 'members', 'async'];

await runBenchmark(
  {
    usage: 'node benchmarks/sight.mjs CHECKOUT... [--last N] [--files] [--no-claims]',
    operands: [1, Infinity],
    flags: { last: 20, files: false, 'no-claims': false },
  },
  async (checkouts, flags) => {
    const { measureSight, openSession, readSnapshot } = loadSource('graph/sight', 'engine/session', 'engine/snapshot');
    const rows = {};
    let isMet = true;
    for (const checkout of checkouts) {
      const name = basename(resolve(checkout));
      const { graph } = await readSnapshot(await openSession({ cwd: checkout }), 'HEAD');
      const { files, unseen } = measureSight(graph, '');
      for (const { file, imports } of flags.files ? unseen : [])
        console.log(`${name} ${file}: ${imports.map(({ specifier }) => specifier).join(' ')}`);
      const share = unseen.length / (files || 1);
      rows[name] = { files, 'partly unseen': unseen.length, '%': Number((100 * share).toFixed(1)) };
      if (!flags['no-claims']) Object.assign(rows[name], await listClaims(name, checkout, flags.last));
      isMet &&= share <= MOST_UNSEEN && !rows[name].errors;
    }
    console.table(rows);
    return isMet;
  },
);

async function listClaims(name, checkout, last) {
  const totals = { commits: 0, errors: 0, claims: 0 };
  for await (const { commit, report, error } of reportsOn(checkout, sourceCommits(checkout, last))) {
    const claims = report ? claimsOf(report) : [];
    for (const line of error ? [error.stack] : claims) console.log(`${name} ${commit.slice(0, 9)} ${line}`);
    totals.commits++;
    totals.errors += Number(error !== undefined);
    totals.claims += claims.length;
  }
  return totals;
}

function claimsOf({ findings, changes }) {
  const places = (users) => users.map(({ file, line }) => `${file}:${line}`).join(' ');
  return [
    ...findings
      .filter(({ rule }) => BREAKING_RULES.includes(rule))
      .map(({ rule, file, line, message }) => `${rule} ${file}:${line} ${message}`),
    ...changes.flatMap(({ file, symbol, change, callers, effects }) => {
      const left = change === 'removed' ? callers.filter(({ depth }) => depth === 1) : [];
      return [
        ...(left.length > 0 ? [`${file}#${symbol} is removed but still used: ${places(left)}`] : []),
        ...effects
          .filter(({ kind, exposed }) => BREAKING_EFFECTS.includes(kind) && exposed.length > 0)
          .map(({ kind, detail, exposed }) => `${file}#${symbol} ${kind} (${detail}) exposes ${places(exposed)}`),
      ];
    }),
  ];
}
