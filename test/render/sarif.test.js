import schema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { renderSarif } from '../../src/render/sarif';
import { SEEDED, hostileText, reportNaming } from './hostile-text';
import { finding, report, shopReport } from './sample-report';

// Ajv does not know the header of a draft 4 schema, but reads this one's keywords alike.
const keywords = Object.fromEntries(Object.entries(schema).filter(([key]) => key !== '$schema' && key !== 'id'));
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(keywords);
const logOf = (subject) => JSON.parse(renderSarif(subject));
const errorsIn = (log) => (validate(log) ? [] : validate.errors);

test('is valid by the SARIF 2.1.0 schema, whatever the names', () => {
  expect(errorsIn(logOf(report()))).toEqual([]);
  expect(errorsIn({ ...logOf(report()), version: '1' })).not.toEqual([]);
  fc.assert(
    fc.property(hostileText, (text) => void expect(errorsIn(logOf(reportNaming(text)))).toEqual([])),
    SEEDED,
  );
});

test('a result has its rule, place and fix, and a rule has what code scanning needs', () => {
  const [{ tool, results, invocations }] = logOf(shopReport({ findings: [finding({ file: 'a b/[id].ts' })] })).runs;
  expect(results).toMatchObject([
    {
      level: 'error',
      message: { text: expect.stringContaining('Fix: Pass the rate') },
      locations: [{ physicalLocation: { artifactLocation: { uri: 'a%20b/%5Bid%5D.ts' }, region: { startLine: 4 } } }],
    },
  ]);
  const text = { text: expect.any(String) };
  const rule = { id: 'balance-regression', shortDescription: text, fullDescription: text, help: text };
  expect(tool.driver.rules[results[0].ruleIndex]).toMatchObject(rule);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain('syntax error');
});

test('a finding on an untouched line stands at its cause, with the use as a related location and no fingerprint', () => {
  const findings = [finding({ file: 'use.ts', line: 9, causedBy: { file: 'cause.ts', line: 2 } })];
  const log = logOf(report({ findings }));
  const at = (uri, startLine) => ({ physicalLocation: { artifactLocation: { uri }, region: { startLine } } });
  expect(errorsIn(log)).toEqual([]);
  expect(log.runs[0].results).toMatchObject([
    {
      message: { text: expect.stringMatching(/^At `use\.ts:9`: .*\]\(1\)/) },
      locations: [at('cause.ts', 2)],
      relatedLocations: [{ id: 1, ...at('use.ts', 9) }],
    },
  ]);
  expect(JSON.stringify(log)).not.toMatch(/fingerprint/i);
});
