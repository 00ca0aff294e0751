import { analyzeEdits } from '../../support/edited';
import { reportOn } from '../../support/pull-request';
import { MODULE, go } from './go-files';

const p = (...declarations) => go('p', [], ...declarations);
const run = (code = '') => p(`func TestIt(t *T) { ${code} }`);

/** Each is a package of its own, in which the tests named `yes` reach the edit and those named `no` do not. */
const PACKAGES = {
  'a helper in another test file': {
    'a.go': p('func f() int { return EDIT }'),
    'yes1_test.go': p('func help() { f() }'),
    'yes2_test.go': run('help()'),
    'no_test.go': run(),
  },
  TestMain: {
    'a.go': p('func f() int { return EDIT }'),
    'yes1_test.go': p('func TestMain() { f() }'),
    'yes2_test.go': run(),
  },
  init: { 'a.go': p('func f() int { return EDIT }'), 'b.go': p('func init() { f() }'), 'yes_test.go': run() },
  'a variable that is computed on load': {
    'a.go': p('func f() int { return EDIT }', 'var v = f()'),
    'yes_test.go': run(),
  },
  'a method that the standard library calls': {
    'a.go': p('type V int', 'func (V) String() string { return "EDIT" }', 'func other(v V) { v.String() }'),
    'yes_test.go': run('fmt.Print(V(1))'),
    'no_test.go': run(),
  },
  'a method that a template calls': {
    'a.go': p(
      'type V int',
      'func (V) Usage() int { return EDIT }',
      'func other(v V) { v.Usage() }',
      'const text = `{{.Usage}}`',
    ),
    'yes_test.go': run('render(V(1))'),
  },
  'a method that only this code calls': {
    'a.go': p('type V int', 'func (V) Save() int { return EDIT }', 'func save(v V) { v.Save() }'),
    'yes_test.go': run('save(1)'),
    'no_test.go': run('print(V(1))'),
  },
  'an embedded folder': {
    'web/deep/a.html': 'EDIT',
    'a.go': p('//go:embed all:web "x y"\nvar files FS', '//go:embed *.html\nvar others FS'),
    'yes_test.go': run('print(files)'),
    'no_test.go': run('print(others)'),
  },
  'an embed directive': {
    'a.go': p('//go:embed EDIT.txt\nvar text string'),
    'yes_test.go': run('print(text)'),
    'no_test.go': run(),
  },
  'test data': { 'testdata/in/a.go': p('var V = EDIT'), 'yes_test.go': run(), 'sub/no_test.go': run() },
  'a file that a test names': {
    'fixtures/a.json': 'EDIT',
    'yes_test.go': run('read("fixtures/a.json")'),
    'no_test.go': run(),
  },
  assembly: { 'a.s': 'EDIT', 'a.go': p('func f()'), 'yes_test.go': run('f()') },
};

describe('tests are reached through', () => {
  const titles = Object.keys(PACKAGES);
  const filesOf = (title) =>
    Object.entries(PACKAGES[title]).map(([name, text]) => [`p${titles.indexOf(title)}/${name}`, text]);
  let report;
  beforeAll(async () => {
    report = await analyzeEdits({ ...MODULE, ...Object.fromEntries(titles.flatMap(filesOf)) });
  });
  test('packages, as `go test` takes them', () => {
    expect(report.testTargets).toMatchObject({ typescript: [], go: titles.map((_, at) => `./p${at}`).sort() });
  });
  test.each(titles)('%s', (title) => {
    const files = filesOf(title).map(([path]) => path);
    expect(files.filter((path) => report.affectedTests.includes(path))).toEqual(
      files.filter((path) => path.includes('/yes')),
    );
  });
});

test('a dependency or a build constraint may affect any test, and a comment or a checksum none', async () => {
  const { runAllTests } = await reportOn({
    base: { ...MODULE, 'a.go': p(), 'a_test.go': run(), 'b/go.mod': 'module b\nrequire x.org/y v1.0.0\n' },
    head: {
      'go.mod': `// The shop.\n${MODULE['go.mod']}`,
      'go.sum': 'x',
      'a.go': `//go:build linux\n\n${p()}`,
      'b/go.mod': 'module b\nrequire x.org/y v1.1.0\n',
    },
  });
  expect(runAllTests.map(({ file }) => file)).toEqual(['a.go', 'b/go.mod']);
});
