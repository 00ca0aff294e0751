import { renderComment } from '../../src/render/markdown/comment';
import { MODULE, go } from '../languages/go/go-files';
import { crate } from '../languages/rust/crates';
import { analyzeEdits, bySymbol } from '../support/edited';

const evidence = async (files) =>
  bySymbol(await analyzeEdits(files), ({ testEvidence, closestTests }) => [testEvidence, ...closestTests].join(' '));

const RATE = {
  'src/rate.ts': 'export const rate = () => EDIT;\nexport const other = () => 0;',
  'src/total.ts': "import { rate } from './rate';\nexport const total = () => rate();",
};
const TOTAL_TEST = "import { total } from '../src/total';\ntest('sums', () => total());\n";

test.each([
  [
    'typescript',
    'test/a.test.ts',
    {
      'src/shop.ts': `export class Till { called() { return EDIT; } }
const reached = () => EDIT;\nconst between = () => reached();\nexport const outer = () => between();
const listed = () => EDIT;\nexport const table = [listed];`,
      'test/a.test.ts': `import { Till, outer, table } from '../src/shop';\ntest('a', () => [new Till().called(), outer(), table.length]);`,
    },
  ],
  [
    'python',
    'test_a.py',
    {
      'shop.py': `class Till:\n    def called(self): return EDIT
def reached(): return EDIT\ndef between(): return reached()\ndef outer(): return between()
def listed(): return EDIT\ntable = [listed]\n`,
      'conftest.py':
        'import pytest, shop\n@pytest.fixture\ndef thing():\n    yield shop.Till()\n@pytest.fixture\ndef total(): return shop.outer()\n',
      'test_a.py': 'from shop import table\ndef test_a(thing, total): assert thing.called() and table\n',
    },
  ],
  [
    'go',
    'shop_test.go',
    {
      ...MODULE,
      'shop.go': go(
        'shop',
        [],
        'type Till struct{}',
        'func (Till) called() int { return EDIT }',
        'func reached() int { return EDIT }',
        'func between() int { return reached() }',
        'func outer() int { return between() }',
        'func listed() int { return EDIT }',
        'var table = []any{listed}',
      ),
      'shop_test.go': go(
        'shop',
        ['testing'],
        'func TestA(t *testing.T) { t.Log(Till{}.called(), outer(), len(table)) }',
      ),
    },
  ],
  [
    'rust',
    'src/shop.rs',
    crate({
      shop: `struct Till;\nimpl Till { fn called(&self) -> u8 { EDIT } }
fn reached() -> u8 { EDIT }\nfn between() -> u8 { reached() }\nfn outer() -> u8 { between() }\nfn listed() -> u8 { EDIT }
#[cfg(test)] mod tests { use super::*; #[test] fn a() { Till.called(); outer(); } }`,
    }),
  ],
])('tells a call from a chain of calls and from loading, in %s', async (_, file, files) => {
  expect(await evidence(files)).toEqual({ 'Till.called': `calls ${file}`, reached: `reaches ${file}`, listed: 'none' });
});

test.each([
  ["vi.mock('../src/rate');", 'none'],
  ["jest.mock('../src/rate', () => ({ rate: () => 0 }));", 'none'],
  ["vi.mock('../src/rate', async (original) => ({\n  ...(await original()),\n  rate: () => 0,\n}));", 'none'],
  ["import * as rates from '../src/rate';\nvi.spyOn(rates, 'rate').mockReturnValue(0);", 'none'],
  [
    "vi.mock('../src/rate', async (original) => ({\n  ...(await original()),\n  other: () => 0,\n}));",
    'reaches test/total.test.ts',
  ],
])('a test with %s gives %s', async (mock, rate) => {
  expect(await evidence({ ...RATE, 'test/total.test.ts': `${mock}\n${TOTAL_TEST}` })).toEqual({ rate });
});

test.each([
  ['with patch("shop.rate"): shop.total()', 'none'],
  ['monkeypatch.setattr(shop, "rate", int); shop.total()', 'none'],
  ['with patch.object(shop, "rate"): shop.total(); shop.rate.assert_called()', 'none'],
  ['shop.rate(); patch("shop.rate")', 'calls test_a.py'],
])('a test in Python with %s gives %s', async (body, rate) => {
  const files = {
    'shop.py': 'def rate(): return EDIT\ndef total(): return rate()\n',
    'test_a.py': `import shop\ndef test_a(monkeypatch):\n    ${body}\n`,
  };
  expect(await evidence(files)).toEqual({ rate });
});

test('the table says what the closest test does, and that tests may reach what none is seen to', async () => {
  const cell = async (text) =>
    renderComment(await analyzeEdits({ ...RATE, 'test/total.test.ts': text }), {}).match(/^\| `rate`.*\| (.*) \|$/m)[1];
  expect(await cell(TOTAL_TEST)).toBe('`total.test.ts`<br><sub>reaches it</sub>');
  expect(await cell(`vi.mock('../src/rate');\n${TOTAL_TEST}`)).toBe('none seen<br><sub>1 may reach it</sub>');
});

test('a test is not closest only because the pull request edits it', async () => {
  const report = await analyzeEdits({
    'app/screen.ts': 'export const screen = () => EDIT;',
    'server/users.ts': 'export const users = () => 0;',
    'server/users.test.ts': "import { users } from './users';\ntest('lists', () => users(EDIT));",
    'server/teams.test.ts': "test('lists', () => 0);",
  });
  expect(report).toMatchObject({
    editedTests: ['server/users.test.ts'],
    closestTests: [],
    changes: [{ closestTests: [] }],
  });
});

describe('edits of tests', () => {
  const LONG = `import { other } from '../src/rate';\n${['adds', 'rounds', 'refuses'].map((title) => `test('${title}', () => other('${title}'));\n`).join('')}`;
  const base = { ...RATE, 'test/total.test.ts': TOTAL_TEST, 'test/other.test.ts': LONG };

  test('a deleted test is named, and a renamed one is not deleted', async () => {
    const deleted = await analyzeEdits(base, { head: { 'test/other.test.ts': null } });
    expect(deleted.deletedTests).toEqual(['test/other.test.ts']);
    expect(renderComment(deleted, {})).toContain('Not edited.<br>**Deleted test:** `other.test.ts`.');
    const head = { 'test/other.test.ts': null, 'test/unit/rest.test.ts': LONG.replace('../', '../../') };
    expect(await analyzeEdits(base, { head })).toMatchObject({
      deletedTests: [],
      editedTests: ['test/unit/rest.test.ts'],
    });
  });

  test.each([
    ['README.md', 'No test was edited.'],
    ['api/src/androidTest/CartTest.kt', 'Not edited; 1 other test file was.'],
    ['spec/cart_spec.rb', 'Not edited; 1 other test file was.'],
    ['api/cart_test.go', 'Not edited; 1 other test file was.'],
    ['test/__snapshots__/total.test.ts.snap', 'Not edited; 1 helper or data file of tests was.'],
    ['acceptance/testdata/cart.txtar', 'Not edited; 1 helper or data file of tests was.'],
  ])('with %s edited, the comment says "%s"', async (file, words) => {
    expect(renderComment(await analyzeEdits(base, { head: { [file]: 'package cart\n' } }), {})).toContain(words);
  });
});

test('a test behind an import that does not resolve is selected, and no absence is claimed', async () => {
  const report = await analyzeEdits({
    'src/rate.ts': 'export const rate = () => EDIT;',
    'src/fee.ts': 'const base = () => EDIT;\nexport const fee = () => base();',
    'test/rate.test.ts': "import { rate } from '../made/rate';\ntest('a', () => rate());",
    'test/fee.test.ts': "import { fee } from '../made/fee';\ntest('a', () => fee());",
    'test/idle.test.ts': "import { idle } from '../made/idle';\ntest('a', () => idle());",
  });
  expect(bySymbol(report, ({ tests }) => tests)).toEqual({ rate: ['test/rate.test.ts'], base: ['test/fee.test.ts'] });
  expect(bySymbol(report, ({ unseenIn }) => unseenIn).rate).toEqual(['test/rate.test.ts']);
  expect(renderComment(report, {})).not.toMatch(/no test|no callers|\*\*none/);
});

test('a word in the prose of a page is no unseen use', async () => {
  const page = (name) => `import { ${name} } from './made/kit';\n\nThe rate is fair.\n`;
  const files = { 'src/rate.ts': 'export const rate = () => EDIT;', 'a.mdx': page('Button'), 'b.mdx': page('rate') };
  expect((await analyzeEdits(files)).changes[0].unseenIn).toEqual(['b.mdx']);
});
