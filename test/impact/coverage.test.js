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

async function unrunLines(files, text) {
  const side = (value) =>
    Object.fromEntries(Object.entries(files).map(([path, each]) => [path, each.replaceAll('EDIT', value)]));
  const { dir: cwd } = createPullRequest({ base: side(1), head: side(2) });
  writeFileSync(join(cwd, 'lcov.info'), text);
  const { changes } = await analyze({ cwd, base: 'main', head: 'change', coverage: 'lcov.info' });
  return changes[0].uncoveredLines;
}
const hits = (source, lines) =>
  `SF:${source}\n${Object.entries(lines)
    .map(([line, times]) => `DA:${line},${times}\n`)
    .join('')}end_of_record\n`;

test.each([
  [
    'a.js',
    'export function f(a) {\n  run(\n    () => {\n      never();\n    },\n    EDIT,\n  );\n  if (a)\n    run(`\nEDIT`,\n      EDIT);\n}\n',
    { 1: 1, 2: 1, 4: 0, 8: 1, 9: 0 },
    [10, 11],
  ],
  [
    'a.py',
    'def f(a):\n    run(\n        EDIT)\n    if a:\n        run("""\nEDIT""",\n            EDIT)\n',
    { 1: 1, 2: 1, 4: 1, 5: 0 },
    [6, 7],
  ],
])('in %s, a later line of a statement counts as its first does', async (path, text, lines, expected) => {
  expect(await unrunLines({ [path]: text }, hits(path, lines))).toEqual(expected);
});

describe('a dependency’s file lends no hits to its namesake', () => {
  const files = {
    'Cargo.toml': '[package]\nname = "shop"\n',
    'src/lib.rs': 'mod b;\npub fn f() -> i32 { EDIT }\n',
    'src/b.rs': '',
  };
  const ours = hits('/ci/shop/src/lib.rs', { 2: 0 }) + hits('/ci/shop/src/b.rs', { 1: 0 });
  test.each(['/home/.cargo/registry/src/index/hex-0.4.3', '/ci/other', '/ci/shop/third/hex'])('in %s', async (root) => {
    expect(await unrunLines(files, hits(`${root}/src/lib.rs`, { 2: 9 }) + ours)).toEqual([2]);
  });
  test('but a run on another machine does', async () => {
    expect(await unrunLines(files, hits('D:\\a\\shop\\src\\lib.rs', { 2: 9 }) + ours)).toEqual([]);
  });
});

test('a path may start with the name of a Go module', async () => {
  const files = {
    'api/go.mod': 'module example.com/shop/v2\n',
    'api/tax/tax.go': 'package tax\n\nfunc F() int { return EDIT }\n',
  };
  const text = hits('example.com/shop/v2/tax/tax.go', { 3: 0 }) + hits('example.com/other/tax/tax.go', { 3: 1 });
  expect(await unrunLines(files, text)).toEqual([3]);
});
