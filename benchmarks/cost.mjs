// Ranks a checkout's couplings as they were a year ago, and counts those whose two files then changed together.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { git } from './checkout.mjs';
import { runBenchmark } from './command-line.mjs';
import { reportOf } from './counterweight.mjs';
import { loadSource } from './source-modules.mjs';

const YEAR = 365 * 86_400;
const [TOP, FAR, CASCADED, LARGEST_COMMIT] = [20, 4, 3, 20];
const { costOf, termsOf } = loadSource('coupling/cost');

/** For each file, the commits of a range that edit it. */
function commitsByFile(dir, ...range) {
  const byFile = new Map();
  const log = git(dir, ['log', '--no-merges', '--no-renames', '--name-only', '--format=%x01', ...range]);
  for (const [id, entry] of log.split('\x01').entries()) {
    const files = entry.split('\n').filter(Boolean);
    for (const file of files.length <= LARGEST_COMMIT ? files : [])
      byFile.set(file, (byFile.get(file) ?? new Set()).add(id));
  }
  return (file) => byFile.get(file) ?? new Set();
}

function couplingsOf(dir) {
  const now = Number(git(dir, ['log', '-1', '--format=%ct']));
  const then = git(dir, ['rev-list', '-1', '--first-parent', `--before=${now - YEAR}`, 'HEAD']);
  if (!then) throw new Error(`${dir} has less than a year of history.`);
  const [past, future] = [commitsByFile(dir, `--since=${now - 2 * YEAR}`, then), commitsByFile(dir, `${then}..HEAD`)];
  const shared = (commitsTo, { from, to }) => [...commitsTo(from)].filter((id) => commitsTo(to).has(id)).length;
  return reportOf(dir, ['health', '--head', then]).couplings.map((each) => ({
    ...each,
    uses: undefined,
    before: shared(past, each),
    product: past(each.from).size * past(each.to).size,
    after: shared(future, each),
  }));
}

/** The share of the top that cascaded. Couplings that tie for its last places share them. */
function precision(couplings, rankOf) {
  const ranks = couplings.map(rankOf).sort((a, b) => b - a);
  const [size, last] = [Math.min(TOP, ranks.length), ranks[Math.min(TOP, ranks.length) - 1]];
  const [above, tied] = [
    couplings.filter((each) => rankOf(each) > last),
    couplings.filter((each) => rankOf(each) === last),
  ];
  const hits = (list) => list.filter(({ after }) => after >= CASCADED).length;
  return (hits(above) + (hits(tied) / tied.length) * (size - above.length)) / size;
}

/** Poisson regression by Newton's method on one weight at a time. Each repository counts the same. */
function fit(repositories) {
  const rows = repositories.flatMap((couplings) =>
    couplings.map((each) => ({
      terms: termsOf(each, each.past),
      seen: each.after,
      share: 1 / couplings.length,
      sum: 0,
    })),
  );
  const weights = Object.fromEntries(Object.keys(rows[0].terms).map((term) => [term, 0]));
  for (let round = 0; round < 400; round++)
    for (const term of Object.keys(weights)) {
      let [slope, curve] = [0, 1e-9];
      for (const { terms, seen, share, sum } of rows) {
        slope += share * terms[term] * (seen - Math.exp(sum));
        curve += share * terms[term] ** 2 * Math.exp(sum);
      }
      const step = Math.max(-0.3, Math.min(0.3, slope / curve));
      weights[term] += step;
      for (const row of rows) row.sum += step * row.terms[term];
    }
  return Object.fromEntries(Object.entries(weights).map(([term, weight]) => [term, Number(weight.toFixed(2))]));
}

await runBenchmark(
  {
    usage: 'node benchmarks/cost.mjs CHECKOUT... [--fit] [--keep FOLDER]',
    operands: [1, Infinity],
    flags: { fit: false, keep: '' },
  },
  (checkouts, flags) => {
    if (flags.keep) mkdirSync(flags.keep, { recursive: true });
    const all = checkouts.map((dir) => {
      const kept = join(flags.keep, `${basename(dir)}.json`);
      if (flags.keep && !existsSync(kept)) writeFileSync(kept, JSON.stringify(couplingsOf(dir)));
      return flags.keep ? JSON.parse(readFileSync(kept, 'utf8')) : couplingsOf(dir);
    });
    if (flags.fit) return console.log(fit(all.filter(({ length }) => length > 0)));
    const rankings = {
      chance: () => 0,
      balance: ({ balance }) => -balance,
      together: ({ before }) => before,
      product: ({ product }) => product,
      cost: (each) => costOf(each, each.past),
    };
    const rows = all
      .map((couplings, index) => [basename(checkouts[index]), couplings.filter(({ distance }) => distance >= FAR)])
      .filter(([, far]) => far.length >= TOP)
      .map(([name, far]) => [name, Object.values(rankings).map((rankOf) => precision(far, rankOf))]);
    const means = Object.keys(rankings).map(
      (_, at) => rows.reduce((sum, [, shares]) => sum + shares[at], 0) / rows.length,
    );
    const percents = (shares) =>
      Object.fromEntries(Object.keys(rankings).map((name, at) => [name, Number((100 * shares[at]).toFixed(1))]));
    console.table(Object.fromEntries([...rows, ['mean', means]].map(([name, shares]) => [name, percents(shares)])));
    return means[4] > Math.max(means[2], means[3]);
  },
);
