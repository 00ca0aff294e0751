// Whether every test file that fails when a function throws was selected, and how many were selected.
import picomatch from 'picomatch';
import { importerFinder } from './accuracy/modules.mjs';
import { groundTruth, percent } from './accuracy/saved-truth.mjs';
import { codeFiles, idOf, listCallables } from './accuracy/symbols.mjs';
import { failingTests, makeThrow, openTestBed, traceTests } from './accuracy/test-runs.mjs';
import { scratchClone } from './checkout.mjs';
import { runBenchmark } from './command-line.mjs';
import { reportOf } from './counterweight.mjs';
import { sample } from './sampling.mjs';

const usage = `node benchmarks/affected-tests.mjs CHECKOUT [COMMAND] [--tests GLOB] [--count N] [--seed N] [--save FILE] [--truth FILE]
COMMAND runs the test file that is put after it. With --truth, a saved run stands in for it.`;
const flags = { tests: '**/*.{test,spec}.*', count: 30, seed: 1, save: '', truth: '' };

await runBenchmark({ usage, operands: [1, 2], flags }, ([checkout, command], options) => {
  const { traces, samples } = groundTruth(checkout, options, () => runTests(checkout, command, options));
  const clone = scratchClone(checkout);
  const importersOf = importerFinder(clone);
  const tests = Object.keys(traces);
  const results = samples.map(({ callable, failing }) => {
    const restore = makeThrow(clone, callable);
    const { affectedTests } = reportOf(clone, ['--base', 'HEAD', '--depth', '1']);
    restore();
    const importers = importersOf(callable.file);
    const running = tests.filter((test) => traces[test]?.includes(idOf(callable)));
    const missed = failing.filter((test) => !affectedTests.includes(test));
    for (const test of missed) console.log(`Missed: ${test} fails when ${idOf(callable)} throws.`);
    const selected = tests.filter((test) => affectedTests.includes(test));
    return { failing, missed, running, selected, importing: tests.filter((test) => importers.has(test)) };
  });

  const total = (key) => results.reduce((sum, result) => sum + result[key].length, 0);
  const share = (key) => percent(total(key), tests.length * samples.length);
  console.log(`${samples.length} functions, ${tests.length} passing test files.`);
  console.log(`${total('failing')} test files failed; ${total('missed')} of them were not selected.`);
  console.log(`Selected: ${share('selected')}. By file-level imports: ${share('importing')}.`);
  console.log(`Ran the function: ${share('running')}. Failed: ${share('failing')}.`);
  return total('failing') > 0 && total('missed') === 0;
});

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
