// Whether every test file that fails when a function throws was selected, and how many were selected.
import picomatch from 'picomatch';
import { selectForEveryFunction } from './accuracy/every-function.mjs';
import { importerFinder } from './accuracy/modules.mjs';
import { groundTruth, percent } from './accuracy/saved-truth.mjs';
import { codeFiles, idOf, listCallables } from './accuracy/symbols.mjs';
import { failingTests, makeThrow, openTestBed, traceTests } from './accuracy/test-runs.mjs';
import { scratchClone } from './checkout.mjs';
import { runBenchmark } from './command-line.mjs';
import { reportOf } from './counterweight.mjs';
import { sample } from './sampling.mjs';

const usage = `node benchmarks/affected-tests.mjs CHECKOUT [COMMAND] [--tests GLOB] [--count N] [--seed N] [--save FILE] [--truth FILE] [--every]
COMMAND runs the test file that is put after it. With --truth, a saved run stands in for it.
--every also checks each function that a test runs against the tests that run it.`;
const flags = { tests: '**/*.{test,spec}.*', count: 30, seed: 1, save: '', truth: '', every: false };

await runBenchmark({ usage, operands: [1, 2], flags }, async ([checkout, command], options) => {
  const { traces, samples } = groundTruth(checkout, options, () => runTests(checkout, command, options));
  const clone = scratchClone(checkout);
  const summarize = summarizer(Object.keys(traces), importerFinder(clone));
  const broken = samples.map(({ callable, failing }) => {
    const restore = makeThrow(clone, callable);
    const { affectedTests } = reportOf(clone, ['--base', 'HEAD', '--depth', '1']);
    restore();
    return { ...callable, needed: failing, affectedTests };
  });
  const isSafe = summarize(broken, 'failed');
  if (options.every) summarize(await selectForEveryFunction(clone, traces), 'ran it');
  return isSafe;
});

/** Returns a function that prints how the selected tests compare with the needed ones, and says if none was missed. */
function summarizer(tests, importersOf) {
  return (functions, verb) => {
    const totals = { needed: 0, missed: 0, selected: 0, importing: 0 };
    for (const { needed, affectedTests, ...callable } of functions) {
      const missed = needed.filter((test) => !affectedTests.includes(test));
      const importers = importersOf(callable.file);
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
    console.log(
      `  Selected ${share('selected')}; file-level imports ${share('importing')}; ${verb} ${share('needed')}.`,
    );
    return totals.needed > 0 && totals.missed === 0;
  };
}

function runTests(checkout, command, { tests, count, seed }) {
  if (!command) throw new Error(`Usage: ${usage}`);
  const bed = openTestBed(checkout, command);
  const callables = listCallables(bed.dir);
  const isTest = picomatch(tests);
  const testFiles = codeFiles(bed.dir).filter((file) => isTest(file));
  const traces = traceTests(bed, testFiles, callables);
  // A function that no test runs could show no miss.
  const ran = new Set(Object.values(traces).flat());
  const tested = callables.filter((callable) => ran.has(idOf(callable)));
  if (tested.length === 0) throw new Error('No passing test ran a function. Check the command and --tests.');
  const samples = sample(tested, count, { seed, keyOf: idOf });
  return { traces, samples: samples.map((callable) => ({ callable, failing: failingTests(bed, traces, callable) })) };
}
