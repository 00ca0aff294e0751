// Labels past changes by later fixes, and scores each repository with weights fitted to the others.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { runBenchmark } from './command-line.mjs';
import { reportsOn } from './reports.mjs';
import { fitWeights, predictor, rankingChance } from './risk/fit.mjs';
import { labelCommits } from './risk/labels.mjs';
import { loadSource } from './source-modules.mjs';

const LARGEST_COMMIT = 30;
const [LEAST_LEAD, MOST_LAG] = [0.02, 0.04];
const isMixed = (changes) => changes.some(({ faulty }) => faulty) && changes.some(({ faulty }) => !faulty);

await runBenchmark(
  {
    usage: 'node benchmarks/risk.mjs CHECKOUT CHECKOUT... [--history N] [--count N] [--keep FOLDER]',
    operands: [2, Infinity],
    flags: { history: 1200, count: 90, keep: '' },
  },
  async (checkouts, flags) => {
    const { WEIGHTS, predictorsOf } = loadSource('impact/risk/likelihood');
    const terms = ({ risk }) => predictorsOf(risk.signals);
    const samples = new Map();
    for (const checkout of checkouts) samples.set(basename(resolve(checkout)), await samplesOf(checkout, flags));
    for (const [name, own] of samples) {
      const others = [...samples].flatMap(([other, each]) => (other === name ? [] : each));
      const predict = predictor(fitWeights(others, terms), terms);
      for (const change of own.flat()) change.heldOut = predict(change);
    }
    const all = [...samples.values()].flat();
    const writing = all.map((changes) => changes.filter(({ added }) => added > 0)).filter(isMixed);
    const rows = Object.fromEntries([...samples, ['all', all], ['all, where lines were added', writing]].map(rowOf));
    console.table(rows);
    const fitted = fitWeights(all, terms);
    console.table(Object.entries(WEIGHTS).map(([term, used], index) => ({ term, used, fitted: round(fitted[index]) })));
    const { lines, 'held out': heldOut, likelihood, score } = rows.all;
    return heldOut >= lines + LEAST_LEAD && score >= likelihood - MOST_LAG;
  },
);

function round(value) {
  return Math.round(value * 1000) / 1000;
}

function rowOf([name, commits]) {
  const chance = (valueOf) => round(rankingChance(commits, valueOf));
  return [
    name,
    {
      commits: commits.length,
      lines: chance(({ added, removed }) => added + removed),
      'held out': chance(({ heldOut }) => heldOut),
      likelihood: chance(({ risk }) => risk.likelihood),
      score: chance(({ risk }) => risk.score),
    },
  ];
}

/** The changes of the latest commits that wrote a faulty line. With `keep`, they are saved and not analysed again. */
async function samplesOf(checkout, { history, count, keep }) {
  const saved = keep && join(keep, `${basename(resolve(checkout))}.json`);
  if (saved && existsSync(saved)) return JSON.parse(readFileSync(saved, 'utf8'));
  const commits = labelCommits(checkout, history)
    .filter(({ parent, files, faulty }) => parent && files <= LARGEST_COMMIT && faulty.size > 0)
    .slice(-count);
  const samples = [];
  for await (const { report, error, faulty } of reportsOn(checkout, commits)) {
    if (error) throw error;
    const changes = report.changes.map(({ file, edit, risk }) => {
      const lines = edit.added.flatMap(([from, to]) =>
        Array.from({ length: to - from + 1 }, (_, index) => from + index),
      );
      return {
        risk,
        added: lines.length,
        removed: edit.removed,
        faulty: lines.some((line) => faulty.has(`${file}:${line}`)),
      };
    });
    if (isMixed(changes)) samples.push(changes);
  }
  if (saved) {
    mkdirSync(keep, { recursive: true });
    writeFileSync(saved, JSON.stringify(samples));
  }
  return samples;
}
