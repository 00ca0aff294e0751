// Which files count as tests. Every file of a row calls the edited function, so the selection is the runner's list.
import { analyzeEdits } from '../support/edited';

const each = (text, ...paths) => Object.fromEntries(paths.map((path) => [path, text]));

function testRows(shared, rows) {
  test.each(Object.entries(rows))('%s', async (_, [files, expected]) => {
    const { affectedTests, runAllTests } = await analyzeEdits({ ...shared, ...files });
    expect({ affectedTests, runAllTests }).toEqual({ affectedTests: expected, runAllTests: [] });
  });
}

describe('Python', () => {
  const TAKE = 'from shop.tax import rate\n';
  const TEST = `${TAKE}def test_rate():\n    rate()\n`;
  const CASE = `import unittest\n${TAKE}class Rates(unittest.TestCase):\n    def test_rate(self):\n        rate()\n`;
  const PLAIN = 'def test_plain():\n    pass\n';
  const EXAMPLE = '>>> from shop.tax import rate\n>>> rate()\n1\n';
  const ini = (text) => ({ 'pytest.ini': `[pytest]\n${text}\n` });

  testRows(
    {
      'pyproject.toml': '[project]\nname = "shop"\n',
      'shop/__init__.py': '',
      'shop/tax.py': 'def rate():\n    return EDIT\n',
    },
    {
      'python_files, by name and by path': [
        {
          ...ini('python_files = check_*.py\n  qa/all/*.py'),
          ...each(TEST, 'check_a.py', 'qa/all/b.py', 'tests/test_c.py'),
        },
        ['check_a.py', 'qa/all/b.py'],
      ],
      'python_functions and python_classes, in setup.cfg': [
        {
          'setup.cfg': '[tool:pytest]\npython_functions = it_\npython_classes = *Suite\n',
          'tests/test_a.py': `${TAKE}def it_works():\n    rate()\n`,
          'tests/test_helper.py': `${TAKE}def helper():\n    rate()\n`,
        },
        ['tests/test_a.py'],
      ],
      'testpaths, and what a command adds to it': [
        {
          ...ini('testpaths = t/unit'),
          'tox.ini': '[testenv]\ncommands = pytest -x {posargs:t/slow}\n',
          ...each(TEST, 't/unit/test_a.py', 't/slow/test_b.py', 'examples/test_c.py'),
        },
        ['t/slow/test_b.py', 't/unit/test_a.py'],
      ],
      'norecursedirs, --ignore, --ignore-glob and collect_ignore': [
        {
          ...ini('norecursedirs = tests/data\naddopts = --ignore tests/old --ignore-glob=*_wip.py'),
          'tests/conftest.py': 'collect_ignore = ["test_off.py"]\n',
          ...each(TEST, 'tests/test_a.py', 'tests/data/test_b.py', 'tests/old/test_c.py'),
          ...each(TEST, 'tests/test_wip.py', 'tests/test_off.py'),
        },
        ['tests/test_a.py'],
      ],
      'a project of its own below testpaths’ config': [
        {
          ...ini('testpaths = tests'),
          'lib/pyproject.toml': '',
          ...each(TEST, 'tests/test_a.py', 'lib/tests/test_b.py'),
        },
        ['lib/tests/test_b.py', 'tests/test_a.py'],
      ],
      'modules of the product, where every file is collected': [
        { ...ini('python_files = *.py'), 'shop/cart.py': TEST, 'shop/ship.py': `${TAKE}def ship():\n    rate()\n` },
        ['shop/cart.py'],
      ],
      'unittest’s and Django’s test*.py': [
        {
          ...each(CASE, 'shop/tests_a.py', 'shop/testRates.py', 'shop/tests.py'),
          'shop/testing.py': `import unittest\n${TAKE}class Base(unittest.TestCase):\n    def setUp(self):\n        rate()\n`,
        },
        ['shop/testRates.py', 'shop/tests.py', 'shop/tests_a.py'],
      ],
      'tests that are inherited or imported': [
        {
          'tests/shared.py': `${TEST}class Mixin:\n    def test_it(self):\n        rate()\n`,
          'tests/test_heir.py': 'from shared import Mixin\nclass Small(Mixin, Case):\n    size = 1\n',
          'tests/test_named.py': 'from shared import test_rate\n',
          'tests/test_star.py': 'from shared import *\n',
        },
        ['tests/test_heir.py', 'tests/test_named.py', 'tests/test_star.py'],
      ],
      'doctests in modules and documents': [
        {
          ...ini('addopts = --doctest-modules --doctest-glob="*.rst"'),
          'shop/guide.py': `"""\n${EXAMPLE}"""\n`,
          'shop/other.py': '"""\n>>> 1\n1\n"""\n',
          ...each(EXAMPLE, 'docs/guide.rst', 'docs/guide.md'),
        },
        ['docs/guide.rst', 'shop/guide.py'],
      ],
      'only test*.txt, unless pytest is told more': [
        { 'shop/guide.py': `"""\n${EXAMPLE}"""\n`, 'tests/test_guide.txt': EXAMPLE },
        ['tests/test_guide.txt'],
      ],
      'usefixtures in the config': [
        {
          ...ini('usefixtures = priced'),
          'tests/conftest.py': `${TAKE}@pytest.fixture\ndef priced():\n    rate()\n`,
          'tests/test_a.py': PLAIN,
        },
        ['tests/test_a.py'],
      ],
      'a plugin that the config loads': [
        { ...ini('addopts = -p shop.plugin'), 'shop/plugin.py': `${TAKE}rate()\n`, 'tests/test_a.py': PLAIN },
        ['tests/test_a.py'],
      ],
      'the set-up of a package': [
        {
          'tests/db/__init__.py': `${TAKE}def setUpModule():\n    rate()\n`,
          ...each(PLAIN, 'tests/db/test_a.py', 'tests/test_b.py'),
        },
        ['tests/db/test_a.py'],
      ],
      'an Alembic revision': [
        {
          'db/steps/a1.py': `${TAKE}down_revision = None\ndef upgrade():\n    rate()\n`,
          'tests/test_a.py': 'from alembic import command\ndef test_up():\n    command.upgrade(None, "head")\n',
          'tests/test_b.py': PLAIN,
        },
        ['tests/test_a.py'],
      ],
    },
  );

  test('an edited doctest selects its file', async () => {
    const files = {
      ...ini('addopts = --doctest-modules'),
      'shop.py': 'def f():\n    """\n    >>> f()\n    EDIT\n    """\n',
    };
    expect(await analyzeEdits(files)).toMatchObject({ affectedTests: ['shop.py'], editedTests: ['shop.py'] });
  });

  test('the helpers in a folder of tests are no product code, unless the product’s own package is named', async () => {
    const report = await analyzeEdits({
      ...ini('testpaths = testing shop'),
      ...each('def helper():\n    return EDIT\n', 'testing/helper.py', 'shop/tax.py'),
      ...each(PLAIN, 'testing/test_a.py', 'shop/test_a.py'),
    });
    expect(report.changes.map(({ file }) => file)).toEqual(['shop/tax.py']);
  });

  test('pytest is given the folder above a path that it would refuse', async () => {
    const files = each('def test_a():\n    EDIT\n', 'tests/[id]/test_a.py', 'e2e/test_a::b.py', 'tests/test_c.py');
    expect((await analyzeEdits(files)).testTargets.python).toEqual(['e2e', 'tests', 'tests/test_c.py']);
  });
});

describe('JavaScript', () => {
  const TAKE = "import { rate } from '#tax';\n";
  const TEST = `${TAKE}test('rate', () => rate());\n`;
  const manifest = (fields) => ({ 'package.json': { imports: { '#tax': './src/tax.js' }, ...fields } });
  const jest = (config) => manifest({ devDependencies: { jest: '30' }, jest: config });
  const vitest = (config) => ({
    ...manifest({ scripts: { test: 'vitest' } }),
    'vitest.config.js': `export default defineConfig({ test: ${config} });`,
  });

  testRows(
    { 'src/tax.js': 'export const rate = () => EDIT;\n' },
    {
      'Jest’s defaults': [
        { ...jest(), 'src/__tests__/a.js': `${TAKE}keeps(rate);\n`, ...each(TEST, 'src/spec.js', 'src/b.unit.js') },
        ['src/__tests__/a.js', 'src/spec.js'],
      ],
      'testMatch, with a negation': [
        {
          ...jest({ testMatch: ['**/*.unit.js', '<rootDir>/checks/*.js', '!**/old/**'] }),
          ...each(TEST, 'src/a.unit.js', 'checks/b.js', 'old/c.unit.js', 'src/d.test.js'),
        },
        ['checks/b.js', 'src/a.unit.js'],
      ],
      'testRegex, roots and ignored paths': [
        {
          ...jest({ testRegex: 'Check\\.js$', roots: ['<rootDir>/src'], testPathIgnorePatterns: ['/old/'] }),
          ...each(TEST, 'src/aCheck.js', 'lib/bCheck.js', 'src/old/cCheck.js'),
        },
        ['src/aCheck.js'],
      ],
      'what Jest leaves out, where another runner may take it': [
        {
          ...manifest({ scripts: { test: 'jest', e2e: 'mocha e2e' }, jest: { roots: ['src'] } }),
          ...each(TEST, 'src/a.test.js', 'e2e/b.test.js'),
        },
        ['e2e/b.test.js', 'src/a.test.js'],
      ],
      'Vitest’s include and exclude': [
        {
          ...vitest("{ include: ['**/*.check.js'], exclude: [...configDefaults.exclude, 'old'] }"),
          ...each(TEST, 'src/a.check.js', 'old/b.check.js', 'src/c.test.js'),
        },
        ['src/a.check.js'],
      ],
      'Vitest’s projects, one of them computed': [
        {
          ...vitest("{ projects: [{ test: { include: ['**/*.check.js'] } }, made()] }"),
          ...each(TEST, 'src/a.check.js', 'src/b.test.js'),
        },
        ['src/a.check.js', 'src/b.test.js'],
      ],
      'Vitest’s tests in source files': [
        {
          ...vitest("{ includeSource: ['src/**/*.js'] }"),
          ...each(
            `${TAKE}export const a = 1;\nif (import.meta.vitest) it('a', () => rate());\n`,
            'src/a.js',
            'lib/b.js',
          ),
        },
        ['src/a.js'],
      ],
      'Node’s defaults': [
        {
          ...manifest({ scripts: { test: 'node --test --test-reporter spec' } }),
          ...each(`${TAKE}rate();\n`, 'src/test-a.js', 'src/b_test.js', 'test/deep/c.js', 'src/d.js'),
        },
        ['src/b_test.js', 'src/test-a.js', 'test/deep/c.js'],
      ],
      'Node’s globs': [
        {
          ...manifest({ scripts: { test: 'tsx --test "checks/**/*.js"' } }),
          ...each(TEST, 'checks/a.js', 'src/test-b.js'),
        },
        ['checks/a.js'],
      ],
    },
  );

  test('a pattern cannot turn the product into tests', async () => {
    const files = { ...jest(), 'src/tax.js': 'export const rate = () => EDIT;\n' };
    const { changes } = await analyzeEdits(files, { head: jest({ testMatch: ['**/*.js'] }) });
    expect(changes.map(({ symbol }) => symbol)).toEqual(['rate']);
  });
});

describe('Go', () => {
  const test = (name, head = '') =>
    `${head}package ${name}\n\nimport "testing"\n\nfunc TestIt(t *testing.T) { Rate() }\n`;
  const RATE = 'package tax\n\nfunc Rate() int { return EDIT }\n';
  testRows(
    { 'go.mod': 'module example.com/shop\n' },
    {
      'files that the toolchain never builds': [
        {
          'tax/tax.go': RATE,
          ...each(test('tax'), 'tax/a_test.go', 'tax/_b_test.go'),
          'tax/c_test.go': test('tax', '//go:build ignore\n\n'),
          'tax/d_test.go': test('tax', '//go:build slow\n\n'),
        },
        ['tax/a_test.go', 'tax/d_test.go'],
      ],
      'what init registers, behind a blank import': [
        {
          'tax/tax.go': `${RATE}\nvar all []func() int\n\nfunc init() { all = append(all, Rate) }\n`,
          'app/app.go': 'package app\n\nimport _ "example.com/shop/tax"\n\nfunc Rate() {}\n',
          'app/app_test.go': test('app'),
        },
        ['app/app_test.go'],
      ],
      'the comment that cgo compiles': [
        {
          'tax/tax.go': 'package tax\n\n/*\n#define N EDIT\n*/\nimport "C"\n\nfunc Rate() {}\n',
          'tax/a_test.go': test('tax'),
        },
        ['tax/a_test.go'],
      ],
    },
  );
});

describe('Rust', () => {
  const MANIFEST = '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n';
  const RATE = 'pub fn rate() -> i32 { EDIT }\n';
  const calling = (code) => `#[test]\nfn it() { ${code}; }\n`;
  const PAGES = {
    attribute: '#[doc = "```\\nshop::rate();\\n```"]',
    block: '/**\n * ```\n * shop::rate();\n * ```\n */',
    indented: '/// So:\n///\n///     shop::rate();',
    listed: '/// - So:\n///\n///   ```should_panic,edition2021\n///   shop::rate();\n///   ```',
    tildes: '/// ~~~\n/// shop::rate();\n/// ~~~',
    unclosed: '/// ```\n/// shop::rate();',
    not_ignored: '/// ```ignore\n/// shop::rate();\n/// ```',
    not_item: '/// 1.  So:\n///\n///     Call shop::rate.',
    not_paragraph: '/// Call\n///     shop::rate.',
    not_text: '/// ```text\n/// shop::rate();\n/// ```',
  };
  const names = Object.keys(PAGES);
  const documented = {
    'src/lib.rs': RATE + names.map((name) => `pub mod ${name};\n`).join(''),
    ...Object.fromEntries(names.map((name) => [`src/${name}.rs`, `${PAGES[name]}\npub struct Page;\n`])),
  };
  testRows(
    { 'Cargo.toml': MANIFEST },
    {
      'each form of a code block': [
        documented,
        names.flatMap((name) => (name.startsWith('not') ? [] : `src/${name}.rs`)),
      ],
      'doctest = false': [{ ...documented, 'Cargo.toml': `${MANIFEST}[lib]\ndoctest = false\n` }, []],
      'an edited example': [
        { 'src/lib.rs': '/// ```\n/// assert!(EDIT > 0);\n/// ```\npub struct Page;\n' },
        ['src/lib.rs'],
      ],
      'a module that serde(with) names': [
        {
          'src/lib.rs': `mod cents {\n    pub fn serialize() -> i32 { EDIT }\n}\npub mod price;\n`,
          'src/price.rs': 'pub struct Price {\n    #[serde(with = "crate::cents")]\n    pub net: u32,\n}\n',
          'tests/a.rs': calling('shop::price::Price { net: 1 }'),
          'tests/b.rs': calling('()'),
        },
        ['tests/a.rs'],
      ],
    },
  );
});

test.each([
  ['environment.yml', 'dependencies:\n  - numpy=EDIT\n'],
  ['ci/py312.yaml', 'channels:\n  - main\ndependencies:\n  - numpy=EDIT\n'],
  ['deps/base.txt', 'numpy==EDIT\n'],
  ['deps/loose.txt', 'numpyEDIT\n'],
  ['requirements-dev.lock', 'numpy==EDIT\n'],
  ['pixi.lock', 'EDIT'],
  ['.tool-versions', 'python 3.EDIT\n'],
  ['.npmrc', 'node-options=--stack-size=EDIT\n'],
  ['pyproject.toml', '[tool.hatch.envs.default]\ndependencies = ["numpy==EDIT"]\n'],
])('a change to %s runs all tests', async (file, text) => {
  const { runAllTests } = await analyzeEdits({
    'requirements.txt': '-r deps/loose.txt\n',
    'notes.txt': 'Step EDIT\n',
    'tests/test_a.py': 'def test_a(): pass\n',
    'a.test.js': "test('a', () => {});",
    [file]: text,
  });
  expect(runAllTests.map((cause) => cause.file)).toEqual([file]);
});
