import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { analyze } from '../../src/api';
import { createPullRequest } from '../support/repository';

const price = (n) => `export function price(a) {\n  if (a) return ${n};\n  return ${n}0;\n}\n`;
let dir;
beforeAll(() => {
  const files = (n) => ({ 'packages/a/src/price.ts': price(n), 'packages/b/src/price.ts': price(n) });
  ({ dir } = createPullRequest({ base: { ...files(1), 'a.test.ts': "test('a', () => {});" }, head: files(2) }));
  mkdirSync(join(dir, 'packages/a/coverage'), { recursive: true });
});

function reportWith(text, coverage = 'packages/a/coverage/lcov.info') {
  if (text !== undefined) writeFileSync(join(dir, coverage), text);
  return analyze({ cwd: dir, base: 'main', head: 'change', coverage });
}
const record = (source, times = 0) => `TN:\nSF:${source}\nDA:1,1\nDA:2,1\nDA:3,${times}\nend_of_record\n`;
const uncovered = ({ changes }) => Object.fromEntries(changes.map((each) => [each.file[9], each.uncoveredLines]));

test.each([
  ['from the root', record('packages/a/src/price.ts')],
  ['from the package that holds the file', record('./src/price.ts')],
  ['on another machine', record('/home/runner/work/shop/packages/a/src/price.ts')],
  ['on Windows', `\ufeff${record('D:\\a\\packages\\a\\src\\price.ts').replaceAll('\n', '\r\n')}`],
])('gives the changed lines that no test ran, with paths written %s', async (_, text) => {
  const report = await reportWith(text);
  expect(uncovered(report)).toEqual({ a: [3], b: undefined });
  expect(report.warnings).toEqual([]);
});

test('adds up the records of several runs, and replaces the guess that no test reaches the code', async () => {
  const report = await reportWith(record('src/price.ts') + record('src/price.ts', 2));
  expect(uncovered(report)).toEqual({ a: [], b: undefined });
  expect(
    report.changes.filter(({ risk }) => risk.reasons.includes('no test reaches it')).map(({ file }) => file),
  ).toEqual(['packages/b/src/price.ts']);
});

test.each([
  [undefined, /`lcov.info` is missing/],
  ['{"total": {}}', /is not an LCOV file/],
  ['SF:packages/a/src/price.ts\nDA:two,1\n', /malformed on line 2/],
  [record('dist/price.js'), /other paths, such as `dist\/price.js`/],
])('says why it cannot use %j', async (text, message) => {
  const report = await reportWith(text, 'lcov.info');
  expect(report.warnings).toEqual([expect.stringMatching(message)]);
  expect(uncovered(report)).toEqual({ a: undefined, b: undefined });
});
