// Whether every test file that fails when a function throws was selected, and how many were selected.
import picomatch from 'picomatch';
import { selectForEveryFunction } from './accuracy/every-function.mjs';
import { groundTruth, percent } from './accuracy/saved-truth.mjs';
import { idOf, trackedFiles } from './accuracy/symbols.mjs';
import { scratchClone } from './checkout.mjs';
import { runBenchmark } from './command-line.mjs';
import { reportOf } from './counterweight.mjs';
import * as go from './mutation/go.mjs';
import * as javascript from './mutation/javascript.mjs';
import * as python from './mutation/python.mjs';
import * as rust from './mutation/rust.mjs';
import { sample } from './sampling.mjs';

const LANGUAGES = [rust, go, python, javascript];
const usage = `node benchmarks/affected-tests.mjs CHECKOUT [COMMAND] [--tests GLOB] [--count N] [--seed N] [--save FILE] [--truth FILE] [--every]
COMMAND runs the test file that is put after it; Go and Rust need none. With --truth, a saved run stands in for it.
--every also checks each function that a test runs against the tests that run it, and the first test named for each.`;
const LEAST_FIRST_RIGHT = 0.9;
const flags = { tests: '', count: 30, seed: 1, save: '', truth: '', every: false };

await runBenchmark({ usage, operands: [1, 2], flags }, async ([checkout, command], options) => {
  const language = LANGUAGES.find(({ manifest }) => trackedFiles(checkout).includes(manifest));
  if (!language) throw new Error(`${checkout} has none of ${LANGUAGES.map(({ manifest }) => manifest).join(', ')}.`);
  const clone = scratchClone(checkout);
  const callables = await language.listCallables(clone);
  const measure = () => runTests(language, { checkout, command, callables }, options);
  const { traces, samples } = await groundTruth(checkout, options, measure);
  const summarize = summarizer(Object.keys(traces), language.importerFinder?.(clone));
  const broken = samples.map(({ callable, failing }) => {
    const restore = language.makeThrow(clone, callable);
    const { affectedTests } = reportOf(clone, ['--base', 'HEAD', '--depth', '1']);
    restore();
    return { ...callable, needed: failing, affectedTests };
  });
  const isSafe = summarize(broken, 'failed');
  if (!options.every) return isSafe;
  const every = await selectForEveryFunction(clone, callables, traces);
  summarize(
    every.filter(({ needed }) => needed.length > 0),
    'ran it',
  );
  return summarizeFirstTests(every, traces) && isSafe;
});

/** Prints how often the first test that is named for a function runs it. One that could not be traced is left out. */
function summarizeFirstTests(functions, traces) {
  const named = functions.filter(({ first }) => traces[first]);
  const isRight = ({ first, needed }) => needed.includes(first);
  for (const each of named.filter((one) => !isRight(one)))
    console.error(`${each.first} does not run ${idOf(each)} (${each.testEvidence})`);
  const share = (some) =>
    `${some.filter(isRight).length} of ${some.length} (${percent(some.filter(isRight).length, some.length)})`;
  const byKind = ['calls', 'reaches'].map(
    (kind) => `${kind}: ${share(named.filter(({ testEvidence }) => testEvidence === kind))}`,
  );
  const run = functions.filter(({ needed }) => needed.length > 0);
  console.log(`The first test named runs the function for ${share(named)}; ${byKind.join('; ')}.`);
  console.log(
    `  No test is named for ${run.filter(({ first }) => !first).length} of the ${run.length} that some test runs.`,
  );
  return named.filter(isRight).length >= LEAST_FIRST_RIGHT * named.length;
}

/** Returns a function that prints how the selected tests compare with the needed ones, and says if none was missed. */
function summarizer(tests, importersOf) {
  return (functions, verb) => {
    const totals = { needed: 0, missed: 0, selected: 0, importing: 0 };
    for (const { needed, affectedTests, ...callable } of functions) {
      const missed = needed.filter((test) => !affectedTests.includes(test));
      const importers = importersOf?.(callable.file) ?? new Set();
      if (missed.length > 0) console.log(`Missed for ${idOf(callable)}: ${missed.join(', ')}`);
      totals.needed += needed.length;
      totals.missed += missed.length;
      totals.selected += tests.filter((test) => affectedTests.includes(test)).length;
      totals.importing += tests.filter((test) => importers.has(test)).length;
    }
    const share = (key) => percent(totals[key], tests.length * functions.length);
    console.log(
      `${functions.length} functions, ${tests.length} test files: ${totals.needed} times one ${verb}; ${totals.missed} missed.`,
    );
    const byImports = importersOf ? ` file-level imports ${share('importing')};` : '';
    console.log(`  Selected ${share('selected')};${byImports} ${verb} ${share('needed')}.`);
    return totals.needed > 0 && totals.missed === 0;
  };
}

function runTests(language, { checkout, command, callables }, { tests: glob, count, seed }) {
  const dir = scratchClone(checkout);
  const isTest = picomatch(glob || language.testFiles);
  const tests = trackedFiles(dir).filter((file) => isTest(file));
  const { traces, failingTests } = language.observe({ checkout, dir, callables, tests, command });
  // A function that no test runs could show no miss. Twins share a name, so the trace cannot tell which of them ran.
  const ran = new Set(Object.values(traces).flat());
  const ids = callables.map(idOf);
  const tested = callables.filter((_, at) => ran.has(ids[at]) && ids.indexOf(ids[at]) === ids.lastIndexOf(ids[at]));
  if (tested.length === 0) throw new Error('No passing test ran a function. Check the command and --tests.');
  const samples = sample(tested, count, { seed, keyOf: idOf }).map((callable) => {
    console.error(`Breaking ${idOf(callable)}`);
    return { callable, failing: failingTests(callable) };
  });
  return { traces, samples };
}
