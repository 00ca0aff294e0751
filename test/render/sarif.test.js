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
const hashesOf = (...findings) =>
  logOf(report({ findings })).runs[0].results.map((result) => result.partialFingerprints.primaryLocationLineHash);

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

test('a fingerprint survives a move of the line, and tells findings apart', () => {
  expect(hashesOf(finding({ line: 40 }))).toEqual(hashesOf(finding()));
  expect(new Set(hashesOf(finding(), finding(), finding({ message: '`other`' }))).size).toBe(3);
});
