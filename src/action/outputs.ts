import type { Report } from '../report/report';

/** Every output with its description. A test holds action.yml and docs/action.md to this table. */
export const OUTPUTS = {
  verdict: '`pass`, `warn` or `fail`; `skipped` if the event has nothing to compare. A failed analysis gives `fail`.',
  risk: 'The level of the riskiest change: `low`, `medium`, `high` or `critical`.',
  breaking:
    '`true` if the change breaks a route, field, flag, variable or public name; else `false`. It fails no check.',
  'balance-before': 'The mean balance, from 1 to 10, of the touched files at base. Empty if they have no couplings.',
  'balance-after': 'The same at head.',
  'balance-delta': 'After minus before. Empty if either is.',
  'affected-tests':
    'A JSON array of the TypeScript and JavaScript test files that reach the change. Rely on it only if `run-all-tests` is `false`.',
  'test-targets':
    'The same for every language, as a JSON object: files under `typescript` and `python`, packages under `go`, crates under `rust`.',
  'closest-tests':
    'A JSON array of at most five test files, best first: those to read or edit. It is no safe list to run.',
  'run-all-tests':
    '`true` if a change cannot be traced, the list is too long for an output or there is no report; else `false`.',
  'report-path': 'The file that holds the whole report as JSON.',
  'sarif-path': 'The file that holds the findings as SARIF.',
  'html-path': 'The file that holds the report as one self-contained page.',
  'comment-url': 'The address of the comment. Empty if this run left none.',
};

export type Outputs = Partial<Record<keyof typeof OUTPUTS, string | number | boolean | null>>;

/** A job's outputs share 1 MB, and Linux starts no process with an environment variable of over 128 KiB. */
const MAX_LIST_BYTES = 120_000;

/** With no report, a later step must not conclude that no test is affected. */
export const NO_REPORT: Outputs = {
  'affected-tests': '[]',
  'test-targets': '{}',
  'closest-tests': '[]',
  'run-all-tests': true,
};

export function reportOutputs(report: Report): Outputs {
  const { verdict, risk, contracts, balance, testTargets, closestTests, runAllTests } = report;
  // Workflows hand `affected-tests` straight to a JavaScript runner.
  const tests = {
    'affected-tests': JSON.stringify(testTargets.typescript),
    'test-targets': JSON.stringify(testTargets),
  };
  const fits = Buffer.byteLength(tests['test-targets']) <= MAX_LIST_BYTES;
  return {
    verdict,
    risk,
    breaking: contracts.some(({ breaking }) => breaking),
    'balance-before': balance.before,
    'balance-after': balance.after,
    'balance-delta': balance.delta,
    ...(fits ? { ...tests, 'run-all-tests': runAllTests.length > 0 } : NO_REPORT),
    'closest-tests': JSON.stringify(closestTests),
  };
}
