import { createRegression, runCli } from '../support/cli';

let repository;
beforeAll(() => {
  repository = createRegression();
});

test.each([
  ['text', /failed with 1 error.*src\/cart\/total.ts:3/s],
  ['markdown', /failed with 1 error.*\| `total`.*```mermaid.*==>/s],
  ['mermaid', /^flowchart LR.*billing\/rate.*too tight, 3 of 10.*==>/s],
  ['sarif', /"ruleId": "balance-regression"/],
  ['html', /^<!doctype html>.*default-src 'none'.*Failed with 1 error/s],
])('the bundle renders a real regression as %s', (format, expected) => {
  const { status, stdout } = runCli(repository.dir, ['--format', format]);
  expect(status).toBe(1);
  expect(stdout).toMatch(expected);
});
