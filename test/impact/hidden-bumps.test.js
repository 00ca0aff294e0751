// The ways in which a changed package reaches a test with no import to show for it.
import { analyzeEdits } from '../support/edited';

const selected = async (files) => {
  const { runAllTests, affectedTests } = await analyzeEdits(files);
  return runAllTests.length > 0 ? 'all' : affectedTests;
};
const uvLock = (name, entry) =>
  `[[package]]\nname = "${name}"\n${entry}\n\n[[package]]\nname = "shop"\nversion = "1"\nsource = { editable = "." }\ndependencies = [{ name = "${name}" }]\n`;
const PYTHON = {
  'pyproject.toml': '[project]\nname = "shop"\n',
  'tests/test_import.py': 'import respx\ndef test_a(): respx.get()\n',
  'tests/test_other.py': 'def test_a(tmp_path): pass\n',
};

test('a test may take a package by importorskip, a fixture or a mark', async () => {
  expect(
    await selected({
      ...PYTHON,
      'uv.lock': uvLock('respx', 'version = "EDIT"'),
      'tests/test_fixture.py': 'def test_a(tmp_path,\n           respx_mock): pass\n',
      'tests/test_mark.py': '@pytest.mark.respx(base_url="")\ndef test_a(): pass\n',
      'tests/test_skip.py': 'def test_a(): pytest.importorskip("respx")\n',
    }),
  ).toEqual(['fixture', 'import', 'mark', 'skip'].map((name) => `tests/test_${name}.py`));
});

test('another archive of one version is a change, and a further wheel from an index is none', async () => {
  const entry = (source) => `version = "1"\nsource = { ${source} }\nwheels = [{ hash = "sha256:EDIT" }]`;
  const tests = (source) => selected({ ...PYTHON, 'uv.lock': uvLock('respx', entry(source)) });
  expect(await tests('url = "https://example.com/respx.whl"')).toEqual(['tests/test_import.py']);
  expect(await tests('registry = "https://example.com/simple"')).toEqual([]);
});

test('a crate may be named by a string in an attribute, and the manifest read by env!', async () => {
  const calling = (code) => `#[test]\nfn it() { ${code}; }\n`;
  expect(
    await selected({
      'Cargo.toml': '[package]\nname = "shop"\nversion = "0.EDIT.0"\nedition = "2021"\n[dependencies]\nhex = "0.4"\n',
      'Cargo.lock':
        '[[package]]\nname = "shop"\nversion = "0.EDIT.0"\ndependencies = ["hex"]\n[[package]]\nname = "hex"\nversion = "0.4.EDIT"\nsource = "registry+x"\n',
      'src/lib.rs': 'pub mod banner;\npub mod key;\npub mod show;\n',
      'src/banner.rs': 'pub fn version() { env!("CARGO_PKG_VERSION"); }\npub fn plain() {}\n',
      'src/key.rs': 'pub struct Key {\n    #[serde(with = "hex")]\n    pub bytes: u8,\n}\n',
      'src/show.rs': 'pub fn show() { hex::encode(1); }\n',
      'tests/key.rs': calling('shop::key::Key { bytes: 1 }'),
      'tests/plain.rs': calling('shop::banner::plain()'),
      'tests/version.rs': calling('shop::banner::version()'),
    }),
  ).toEqual(['tests/key.rs', 'tests/version.rs']);
});

describe('Bun’s catalog', () => {
  const files = (version) => ({
    'package.json': JSON.stringify({ workspaces: { packages: ['time'], catalog: { ms: 'EDIT.0.0' } } }),
    'bun.lock': JSON.stringify({
      workspaces: { '': {}, time: { name: 'time', dependencies: { ms: 'catalog:' } } },
      packages: { ms: [`ms@${version}.0.0`, '', {}, ''] },
    }),
    'time/package.json': { name: 'time', dependencies: { ms: 'catalog:' } },
    'time/a.test.js': "import ms from 'ms';\ntest('a', () => ms());",
    'time/b.test.js': "test('b', () => {});",
  });
  test('is traced by the lockfile', async () => expect(await selected(files('EDIT'))).toEqual(['time/a.test.js']));
  test('runs all tests if the lockfile stays', async () => expect(await selected(files('1'))).toBe('all'));
});

test('where very many packages change, each names only the nearest above it, and no test is lost', async () => {
  const names = (prefix, length) => Array.from({ length }, (_, index) => `${prefix}${index}`);
  const needing = (list) => ({ dependencies: Object.fromEntries(list.map((name) => [name, '*'])) });
  const [direct, indirect] = [names('top', 12), names('low', 201)];
  const packages = Object.fromEntries([
    ['', needing(direct)],
    ...direct.map((name) => [`node_modules/${name}`, { version: '1.0.0', ...needing(indirect) }]),
    ...indirect.map((name) => [`node_modules/${name}`, { version: '1.0.EDIT' }]),
  ]);
  const report = await analyzeEdits({
    'package.json': needing(direct),
    'package-lock.json': JSON.stringify({ lockfileVersion: 3, packages }),
    ...Object.fromEntries(direct.map((name) => [`${name}.test.js`, `import '${name}';\ntest('a', () => {});`])),
  });
  expect(report.runAllTests).toEqual([]);
  expect(report.affectedTests).toHaveLength(12);
  expect(report.dependencies.map(({ via, abridged }) => [via.length, abridged])).toEqual(Array(201).fill([10, true]));
});
