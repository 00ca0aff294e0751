// Times the built CLI against fallow and codegraph, each from cold, on the last source commits of the given checkouts.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { scratchClone, sourceCommits, switchTo } from './checkout.mjs';
import { runBenchmark } from './command-line.mjs';
import { BUILT_CLI } from './counterweight.mjs';
import { checkTarget, describeCost, describeMachine, median, typicalCost } from './measure.mjs';
import { findTools } from './speed/tools.mjs';

const TARGETS = { medianRatio: 0.8, megabytes: 500 };

const usage = `node benchmarks/speed.mjs CHECKOUT... --peers FOLDER [--last 20] [--cli dist/cli.js]
         [--save results.json] [--peers-from results.json] [--against fallow,codegraph]

FOLDER holds the npm packages fallow, @optave/codegraph and node@22; all three tools run on that Node.
Fallow reads only TypeScript and JavaScript: for other languages, give --against codegraph.
--peers-from reuses the peers' times from a file that --save wrote on this machine.`;
const defaults = { peers: '', last: 20, cli: BUILT_CLI, save: '', 'peers-from': '', against: 'fallow,codegraph' };

await runBenchmark({ usage, operands: [1, Infinity], flags: defaults }, (checkouts, flags) => {
  if (!flags.peers) throw new Error(`Usage: ${usage}`);
  const peers = flags.against.split(',');
  const { tools: all, versions } = findTools(flags.cli, flags.peers);
  if (!peers.every((name) => name in all)) throw new Error('--against takes fallow, codegraph or both.');
  const tools = Object.fromEntries(['counterweight', ...peers].map((name) => [name, all[name]]));
  const setting = `${describeMachine()}, ${versions}`;
  const saved = flags['peers-from'] ? readSaved(flags['peers-from'], setting) : [];
  const results = [];
  console.log(`${setting}\n\n${row('', 'files', Object.keys(tools), 'ratio')}`);

  for (const checkout of checkouts) {
    const repository = basename(resolve(checkout));
    const clone = scratchClone(checkout);
    for (const { commit, sourceFiles } of sourceCommits(checkout, flags.last)) {
      const earlier = saved.find((result) => result.commit === commit);
      const costs = timeCommit({ clone, commit, tools, earlier, turn: results.length });
      const result = { repository, commit, sourceFiles, ...costs, ratio: ratioOf(costs) };
      results.push(result);
      printResult(result, Object.keys(tools));
      if (flags.save) save(flags.save, { setting, results });
    }
  }
  return summarise(results, Object.keys(tools));
});

function readSaved(file, setting) {
  const saved = JSON.parse(readFileSync(file, 'utf8'));
  if (saved.setting !== setting)
    throw new Error(`${file} was measured on ${saved.setting}, so its times do not compare.`);
  return saved.results;
}

function save(file, content) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${JSON.stringify(content, null, 2)}\n`);
}

/** The tools take turns to go first, as the first may have to read from disk what the others find in memory. */
function timeCommit({ clone, commit, tools, earlier, turn }) {
  const names = Object.keys(tools);
  const costs = {};
  for (const name of names.map((_, index) => names[(index + turn) % names.length])) {
    if (earlier && name !== 'counterweight') {
      costs[name] = earlier[name];
      continue;
    }
    switchTo(clone, commit);
    try {
      costs[name] = tools[name](clone);
    } catch (error) {
      costs[name] = { failure: error.message };
    }
  }
  return costs;
}

/** Our time over the faster peer's. Where any run failed there is none, since the faster peer is then unknown. */
function ratioOf(costs) {
  if (Object.values(costs).some(({ failure }) => failure)) return null;
  const { counterweight, ...peers } = costs;
  return counterweight.seconds / Math.min(...Object.values(peers).map(({ seconds }) => seconds));
}

function row(label, files, cells, ratio) {
  return [
    label.padEnd(22),
    String(files).padStart(5),
    ...cells.map((cell) => cell.padStart(18)),
    ratio.padStart(6),
  ].join(' ');
}

function printResult(result, names) {
  const cells = names.map((name) => (result[name].failure ? 'FAILED' : describeCost(result[name])));
  console.log(
    row(
      `${result.repository} ${result.commit.slice(0, 8)}`,
      result.sourceFiles,
      cells,
      result.ratio?.toFixed(2) ?? '-',
    ),
  );
  for (const name of names) if (result[name].failure) console.log(`  ${name}: ${result[name].failure}`);
}

function summarise(results, names) {
  const compared = results.filter(({ ratio }) => ratio !== null);
  console.log(`\n${compared.length} of ${results.length} commits were judged by every tool.`);
  if (compared.length === 0) return false;

  console.log('Median time, highest peak memory and median ratio:');
  for (const repository of new Set(compared.map((result) => result.repository))) {
    const own = compared.filter((result) => result.repository === repository);
    const cells = names.map((name) => describeCost(typicalCost(own.map((result) => result[name]))));
    console.log(row(repository, '', cells, median(own.map(({ ratio }) => ratio)).toFixed(2)));
  }
  const ratios = compared.map(({ ratio }) => ratio);
  const memory = Math.max(...results.map(({ counterweight }) => counterweight.megabytes ?? 0));
  return [
    compared.length === results.length,
    checkTarget('Median ratio', median(ratios), TARGETS.medianRatio),
    checkTarget('Peak memory in MB', memory, TARGETS.megabytes),
  ].every(Boolean);
}
