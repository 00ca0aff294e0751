// Our direct callers of sampled functions and methods, against those of the language's own tools.
//
// A language is one file in accuracy/oracles/, which exports:
// - open(dir, { server }): `callables`, each { file, symbol, kind, … }; `callersOf(callable)`, which gives `callers` as
//   `file#symbol` (and `listed`, if those were corrected); perhaps `unseen`, the files and symbols it cannot read; and `close()`.
// - edit(dir, callables): changes the body of each.
import { readdirSync, realpathSync } from 'node:fs';
import { groundTruth, percent } from './accuracy/saved-truth.mjs';
import { idOf } from './accuracy/symbols.mjs';
import { scratchClone } from './checkout.mjs';
import { runBenchmark } from './command-line.mjs';
import { reportOf } from './counterweight.mjs';
import { sample } from './sampling.mjs';
import { loadSource } from './source-modules.mjs';

const TARGETS = { function: { recall: 0.98, precision: 0.97 }, method: { recall: 0.95, precision: 0.9 } };
const KINDS = Object.keys(TARGETS);
const ORACLES = new URL('accuracy/oracles/', import.meta.url);
const usage =
  'node benchmarks/callers.mjs CHECKOUT [--language NAME] [--server COMMAND] [--count N] [--seed N] [--save FILE] [--truth FILE] [--list]';
const flags = { language: 'typescript', server: '', count: 100, seed: 1, save: '', truth: '', list: false };

await runBenchmark({ usage, operands: [1], flags }, async ([checkout], options) => {
  const oracle = await oracleOf(options.language);
  const asked = options.truth ? undefined : await ask(oracle, realpathSync(checkout), options);
  const { samples, unseen = [] } = groundTruth(checkout, options, () => asked);
  const clone = scratchClone(checkout);
  oracle.edit(clone, samples);
  const { changes } = reportOf(clone, ['--base', 'HEAD', '--depth', '1']);
  const isSeen = (caller) => !unseen.includes(caller.file) && !unseen.includes(idOf(caller));
  const reported = new Map(changes.map((change) => [idOf(change), change.callers.filter(isSeen).map(idOf)]));
  const results = samples.map((each) => ({ ...each, ours: reported.get(idOf(each)) ?? [] }));
  if (options.language !== 'typescript') await explainExtras(checkout, results);
  if (options.list) results.forEach(listFaults);
  if (unseen.length > 0)
    console.log(`Left out: callers in ${unseen.length} files or symbols that the oracle does not read.`);
  const targets = { ...TARGETS, method: oracle.methodTarget ?? TARGETS.method };
  return KINDS.map((kind) => summarize(kind, results, targets[kind])).every(Boolean);
});

function oracleOf(language) {
  const known = readdirSync(ORACLES).flatMap((name) => /^(.+)\.mjs$/.exec(name)?.[1] ?? []);
  if (!known.includes(language)) throw new Error(`--language takes one of: ${known.join(', ')}.`);
  return import(new URL(`${language}.mjs`, ORACLES));
}

async function ask(oracle, dir, { count, seed, server, language }) {
  const { callables, callersOf, unseen, close } = await oracle.open(dir, { server });
  try {
    if (callables.length === 0) throw new Error(`${dir} has no ${language} functions. Set --language.`);
    const ofKind = (kind) => callables.filter((callable) => callable.kind === kind);
    const samples = [];
    for (const callable of KINDS.flatMap((kind) => sample(ofKind(kind), count, { seed, keyOf: idOf })))
      samples.push({ ...callable, ...(await callersOf(callable)) });
    return { samples, unseen };
  } finally {
    close?.();
  }
}

/** Says on what ground we name the callers that the oracle does not. It changes no figure. */
async function explainExtras(cwd, results) {
  const { openSession, readSnapshot } = loadSource('engine/session', 'engine/snapshot');
  const { graph } = await readSnapshot(await openSession({ cwd }), 'HEAD');
  const grounds = { named: 0, indirect: 0, probable: 0 };
  for (const { callers, ours, file, symbol } of results)
    for (const id of ours.filter((each) => !callers.includes(each))) {
      const users = graph.usersOf({ file, symbol }).filter((user) => `${user.file}#${user.occurrence.owner}` === id);
      grounds[Object.keys(grounds).find((ground) => users.some(({ certainty }) => certainty === ground)) ?? 'named']++;
    }
  const { named, indirect, probable } = grounds;
  console.log(`Ours alone: ${named} by name or type, ${indirect} through a base type, ${probable} marked probable.`);
}

function listFaults({ callers, ours, ...edited }) {
  for (const id of callers) if (!ours.includes(id)) console.log(`missed ${idOf(edited)} <- ${id}`);
  for (const id of ours) if (!callers.includes(id)) console.log(`false ${idOf(edited)} <- ${id}`);
}

function summarize(kind, all, target) {
  const results = all.filter((result) => result.kind === kind);
  const score = (label, truthOf, unit = (id) => id) => {
    const total = { truth: 0, ours: 0, found: 0 };
    for (const result of results) {
      const [truth, ours] = [truthOf(result), result.ours].map((ids) => new Set(ids.map(unit)));
      total.truth += truth.size;
      total.ours += ours.size;
      total.found += [...ours].filter((each) => truth.has(each)).length;
    }
    const share = (whole) => `${percent(total.found, whole)} (${total.found}/${whole})`;
    console.log(`${label}: recall ${share(total.truth)}, precision ${share(total.ours)}`);
    return total.found >= target.recall * total.truth && total.found >= target.precision * total.ours;
  };
  const callersOf = ({ callers }) => callers;
  const isMet = score(`${results.length} ${kind}s`, callersOf);
  score('  by calling file', callersOf, (id) => id.split('#')[0]);
  if (results.some(({ listed }) => listed)) score('  uncorrected', ({ listed }) => listed);
  return isMet;
}
