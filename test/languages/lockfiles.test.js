import { analyze } from '../../src/api';
import { createRepository } from '../support/repository';

const entry = (name, version, rest = '') => `[[package]]\nname = "${name}"\nversion = "${version}"\n${rest}\n`;
const outcome = ({ dependencies, runAllTests, affectedTests }) => [
  ...dependencies.map(
    ({ name, from, to, direct, users }) =>
      `${name} ${from} ${to}${direct ? '' : ' indirect'}:${users.map(({ symbol, names }) => ` ${symbol}(${names})`).join('')}`,
  ),
  runAllTests.length > 0 ? 'all' : affectedTests.join(),
];

/** `locked` gives the manifest and lockfile for some versions. Each case changes some of those. */
function describeBumps(title, files, locked, cases) {
  describe(title, () => {
    let repository;
    beforeAll(() => {
      repository = createRepository();
      repository.commit({ ...files, ...locked({}) });
    });
    test.each(cases)('%j', async (versions, expected) => {
      repository.write(locked(versions));
      expect(outcome(await analyze({ cwd: repository.dir, base: 'HEAD' }))).toEqual(expected);
    });
  });
}

const PYTHON = {
  'shop/__init__.py': '',
  'shop/config.py': 'import yaml\n\ndef load(text):\n    return yaml.safe_load(text)\n',
  'shop/web.py': 'from requests.auth import HTTPBasicAuth\n\ndef login():\n    return HTTPBasicAuth()\n',
  'tests/test_config.py': 'from shop.config import load\n\ndef test_load():\n    load("")\n',
  'tests/test_web.py': 'from shop.web import login\n\ndef test_login():\n    login()\n',
};
const PYTHON_CASES = [
  [{ yaml: '6.0' }, ['pyyaml 5.0 6.0: load(safe_load)', 'tests/test_config.py']],
  [{ idna: '3.1' }, ['idna 3.0 3.1 indirect: login(HTTPBasicAuth)', 'tests/test_web.py']],
  [{ pytest: '9.0' }, ['pytest 8.0 9.0:', 'all']],
];

describeBumps(
  'uv',
  PYTHON,
  ({ yaml = '5.0', idna = '3.0', pytest = '8.0' }) => ({
    'pyproject.toml': `[project]\nname = "shop"\ndependencies = ["PyYAML>=${yaml}", "requests"]\n`,
    'uv.lock': [
      entry('pyyaml', yaml) + entry('idna', idna) + entry('pytest', pytest),
      entry('requests', '2.0', 'dependencies = [{ name = "idna" }]'),
      entry('shop', '1', 'source = { editable = "." }\ndependencies = [{ name = "pyyaml" }, { name = "requests" }]'),
      '[package.dev-dependencies]\ndev = [{ name = "pytest" }]\n',
    ].join(''),
  }),
  PYTHON_CASES,
);

describeBumps(
  'Poetry',
  PYTHON,
  ({ yaml = '5.0', idna = '3.0', pytest = '8.0' }) => ({
    'pyproject.toml': `[tool.poetry.dependencies]\npython = "^3.12"\nPyYAML = "^${yaml}"\nrequests = "*"\n[tool.poetry.group.dev.dependencies]\npytest = "*"\n`,
    'poetry.lock':
      entry('PyYAML', yaml) +
      entry('idna', idna) +
      entry('pytest', pytest) +
      entry('requests', '2.0', '[package.dependencies]\nidna = ">=3"'),
  }),
  PYTHON_CASES,
);

describeBumps(
  'Go',
  {
    'ids/ids.go': 'package ids\n\nimport "example.com/uuid"\n\nfunc Next() string { return uuid.New() }\n',
    'ids/ids_test.go': 'package ids\n\nimport "testing"\n\nfunc TestNext(t *testing.T) { Next() }\n',
    'tax/tax.go': 'package tax\n\nimport "example.com/uuid/rates"\n\nfunc Rate() int { return rates.Get() }\n',
    'tax/tax_test.go': 'package tax\n\nimport "testing"\n\nfunc TestRate(t *testing.T) { Rate() }\n',
  },
  ({ uuid = 'v1.0.0', sys = 'v0.1.0', more = '' }) => ({
    'go.mod': `module example.com/shop\n\nrequire (\n\texample.com/uuid ${uuid}\n\texample.com/uuid/rates v1.0.0\n\texample.com/sys ${sys} // indirect\n)\n${more}`,
  }),
  [
    [{ uuid: 'v1.1.0' }, ['example.com/uuid v1.0.0 v1.1.0: Next(New)', 'ids/ids_test.go']],
    [
      { more: 'replace example.com/uuid => example.com/fork v1.0.1' },
      ['example.com/uuid v1.0.0 v1.0.1: Next(New)', 'ids/ids_test.go'],
    ],
    [{ sys: 'v0.2.0' }, ['example.com/sys v0.1.0 v0.2.0 indirect:', 'all']],
    [{ uuid: 'v1.1.0', more: 'go 1.25' }, ['example.com/uuid v1.0.0 v1.1.0: Next(New)', 'all']],
  ],
);

const REGISTRY = 'source = "registry+https://example.com/index"\n';
describeBumps(
  'Cargo',
  {
    'src/lib.rs': 'pub mod store;\npub mod tax;\n',
    'src/store.rs':
      'use json::to_string as show;\npub fn save() -> String {\n    show(&1)\n}\nmod inner {\n    use std::show;\n}\n',
    'src/tax.rs':
      'pub fn rate() -> u8 {\n    1\n}\n#[cfg(test)]\nmod tests {\n    #[test]\n    fn any() {\n        dice::roll(super::rate());\n    }\n}\n',
    'tests/store.rs': '#[test]\nfn saves() {\n    shop::store::save();\n}\n',
  },
  ({ json = '1.0.0', itoa = '1.0.0', dice = '0.1.0', features = '' }) => ({
    'Cargo.toml': `[package]\nname = "shop"\nedition = "2021"\n[dependencies]\njson = { package = "serde-json", version = "${json}"${features} }\n[dev-dependencies]\ndice = "${dice}"\n`,
    'Cargo.lock': [
      entry('itoa', '0.4.0', REGISTRY) + entry('itoa', itoa, REGISTRY),
      entry('dice', dice, `${REGISTRY}dependencies = ["itoa 0.4.0"]`),
      entry('serde-json', json, `${REGISTRY}dependencies = ["itoa ${itoa}"]`),
      entry('shop', '0.1.0', 'dependencies = ["dice", "serde-json"]'),
    ].join(''),
  }),
  [
    [{ json: '2.0.0' }, ['serde-json 1.0.0 2.0.0: save(to_string)', 'tests/store.rs']],
    [{ itoa: '1.0.1' }, ['itoa 1.0.0 1.0.1 indirect: save(to_string)', 'tests/store.rs']],
    [{ dice: '0.2.0' }, ['dice 0.1.0 0.2.0:', 'src/tax.rs']],
    [{ json: '1.0.1', features: ', features = ["raw"]' }, ['serde-json 1.0.0 1.0.1: save(to_string)', 'all']],
  ],
);
