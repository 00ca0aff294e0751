// Our direct callers of sampled functions and methods, against the TypeScript language service's.
import { realpathSync } from 'node:fs';
import { callerFinder } from './accuracy/language-service.mjs';
import { groundTruth, percent } from './accuracy/saved-truth.mjs';
import { idOf, listCallables, prepend } from './accuracy/symbols.mjs';
import { scratchClone } from './checkout.mjs';
import { runBenchmark } from './command-line.mjs';
import { reportOf } from './counterweight.mjs';
import { sample } from './sampling.mjs';

const KINDS = ['function', 'method'];
const TARGET = { recall: 0.98, precision: 0.97 };
const usage = 'node benchmarks/callers.mjs CHECKOUT [--count N] [--seed N] [--save FILE] [--truth FILE] [--list]';
const flags = { count: 100, seed: 1, save: '', truth: '', list: false };

await runBenchmark({ usage, operands: [1], flags }, ([checkout], options) => {
  const { samples } = groundTruth(checkout, options, () => askLanguageService(realpathSync(checkout), options));
  const clone = scratchClone(checkout);
  prepend(clone, samples, () => 'console.log(1)');
  const { changes } = reportOf(clone, ['--base', 'HEAD', '--depth', '1']);
  const reported = new Map(changes.map((change) => [idOf(change), change.callers.map(idOf)]));
  const results = samples.map((each) => compare(each, reported.get(idOf(each)) ?? []));
  if (options.list) results.forEach(listFaults);
  return KINDS.map((kind) => summarize(kind, results)).every(Boolean);
});

function askLanguageService(dir, { count, seed }) {
  const callables = listCallables(dir);
  if (callables.length === 0) throw new Error(`${dir} has no functions under src/, lib/ or packages/.`);
  const callersOf = callerFinder(dir);
  const ofKind = (kind) => callables.filter((callable) => callable.kind === kind);
  const samples = KINDS.flatMap((kind) => sample(ofKind(kind), count, { seed, keyOf: idOf }));
  return { samples: samples.map((callable) => ({ ...callable, ...callersOf(callable) })) };
}

function compare(truth, ours) {
  const [found, foundListed] = [truth.callers, truth.listed].map((ids) => ours.filter((id) => ids.includes(id)));
  return { ...truth, ours, found, foundListed };
}

function listFaults({ callers, ours, ...edited }) {
  for (const id of callers) if (!ours.includes(id)) console.log(`missed ${idOf(edited)} <- ${id}`);
  for (const id of ours) if (!callers.includes(id)) console.log(`false ${idOf(edited)} <- ${id}`);
}

function summarize(kind, all) {
  const results = all.filter((result) => result.kind === kind);
  const total = (key) => results.reduce((sum, result) => sum + result[key].length, 0);
  const share = (part, whole) => `${percent(total(part), total(whole))} (${total(part)}/${total(whole)})`;
  console.log(`${results.length} ${kind}s: recall ${share('found', 'callers')}, precision ${share('found', 'ours')}`);
  console.log(`  uncorrected: recall ${share('foundListed', 'listed')}, precision ${share('foundListed', 'ours')}`);
  return total('found') >= TARGET.recall * total('callers') && total('found') >= TARGET.precision * total('ours');
}
