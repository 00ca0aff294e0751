import { reportOn, totalVia } from '../../../support/pull-request';
import { expectAliases, expectResolved, testOf } from '../../../support/resolving';

const config = (resolve) => `module.exports = (env) => merge(base, { resolve: { ${resolve} } });`;

test('aliases and roots, however the config is split and its paths are made', () =>
  expectAliases([
    ['webpack.common.js', config("alias: { ...more, m: path.resolve(__dirname, '../billing') }"), 'm/rate'],
    ['config/webpack.dev.js', config("alias: { tax$: __dirname + '/../../billing/rate.ts' }"), 'tax'],
    ['webpack/base.js', config("modules: ['node_modules', path.resolve('../billing')]"), 'rate'],
    ['webpack.config.ts', config("alias: [{ name: 'm', alias: `${process.cwd()}/../billing` }]"), 'm/rate'],
    [
      'build/webpack.base.conf.js',
      `function up(dir) { return path.join(__dirname, '../..', dir); }\n${config("alias: { m: up('billing') }")}`,
      'm/rate',
    ],
    [
      'config/webpack.prod.js',
      `const paths = require('./paths');\n${config('modules: [paths.shared]')}`,
      'rate',
      { 'config/paths.js': "module.exports = { shared: path.join(__dirname, '../../billing') };" },
    ],
    [
      'webpack.config.js',
      "module.exports = require('./shared');",
      'm/rate',
      { 'shared.js': config("alias: { m: path.join(__dirname, '../billing') }") },
    ],
    ['next.config.js', "config.resolve.alias['m'] = path.join(__dirname, '../billing');", 'm/rate'],
    ['gatsby-node.js', "config.resolve.modules.push(path.resolve(__dirname, '..'));", 'billing/rate'],
    ['vue.config.js', "config.resolve.alias.set('a', 'b').set('m', resolve('../billing'));", 'm/rate'],
  ]));

test('a config that loops or doubles its values is given up on', () => {
  const doubled = Array.from({ length: 60 }, (_, at) => `const v${at + 1} = v${at} + v${at};`).join('\n');
  const endless = `const v0 = 'x';\n${doubled}\nconst f = (x) => f(x) + f(x);\nconst own = require('./webpack.config');\n`;
  const aliases = "alias: { m: '../billing', a: own.b, b: v60, c: f('x') }";
  return expectAliases([['webpack.config.js', endless + config(aliases), 'm/rate']]);
});

test('the folder of an installed package is none of ours', () =>
  expectResolved(
    'index.ts',
    { 'a.ts': './index' },
    {
      'webpack.config.js': config("alias: { react: path.dirname(require.resolve('react/package.json')) }"),
      'b.ts': totalVia('react'),
    },
  ));

test('inline loaders hide no file, and one of our own is loaded too', async () => {
  const base = {
    'a.test.js': testOf('!!raw-loader?esModule=false!./receipt.txt?inline'),
    'b.test.js': testOf('./shout?loud!./other.txt'),
    'c.test.js': testOf('raw-loader!./other.txt'),
    'other.txt': '',
  };
  const files = (n) => ({ 'receipt.txt': `${n}\n`, 'shout.js': `module.exports = () => ${n};\n` });
  const report = await reportOn({ base: { ...base, ...files(1) }, head: files(2) });
  expect(report.affectedTests.toSorted()).toEqual(['a.test.js', 'b.test.js']);
});
