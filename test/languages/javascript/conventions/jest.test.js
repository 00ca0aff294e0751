import { analyzeEdits } from '../../../support/edited';
import { totalVia } from '../../../support/pull-request';
import { expectAliases, testOf } from '../../../support/resolving';

test('mappings and roots', () =>
  expectAliases([
    ['package.json', { jest: { modulePaths: ['<rootDir>/../billing'] } }, 'rate'],
    ['jest.config.js', "module.exports = { moduleDirectories: ['node_modules', '../billing'] };", 'rate'],
    [
      'test/jest-e2e.json',
      { rootDir: '../..', moduleNameMapper: { '^(a|b)/(.*)$': '<rootDir>/billing/$2' } },
      'b/rate',
    ],
    [
      'jest.config.ts',
      "const config = { moduleNameMapper: { '^(a+)+$': 'x', '^tax$': require.resolve('../billing/rate') } };\nexport default wrap(config);",
      'tax',
    ],
  ]));

test('a stub selects the tests that reach what it replaces, and is not what the product imports', async () => {
  const moduleNameMapper = {
    '\\.(svg|png)$': '<rootDir>/tools/image.js',
    '^axios$': '<rootDir>/tools/axios.js',
    '^vscode$': '<rootDir>/tools/editor-mock.js',
  };
  const stub = 'exports.rate = () => EDIT;\n';
  const users = { image: './logo.svg', net: 'axios', editor: 'vscode', plain: 'react' };
  const report = await analyzeEdits({
    'package.json': { dependencies: { axios: '1' }, jest: { moduleNameMapper } },
    'src/logo.svg': '<svg/>\n',
    ...Object.fromEntries(['image', 'axios', 'editor-mock'].map((name) => [`tools/${name}.js`, stub])),
    ...Object.fromEntries(
      Object.entries(users).flatMap(([name, specifier]) => [
        [`src/${name}.ts`, totalVia(specifier)],
        [`src/${name}.test.ts`, testOf(`./${name}`)],
      ]),
    ),
  });
  expect(report.affectedTests.toSorted()).toEqual(['src/editor.test.ts', 'src/image.test.ts', 'src/net.test.ts']);
  expect(report.couplings).toEqual([]);
});
