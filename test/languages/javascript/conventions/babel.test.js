import { expectAliases } from '../../../support/resolving';

const plugins = (options) => ({ plugins: [['module-resolver', options]] });

test('aliases and roots of module-resolver, wherever Babel is configured', () =>
  expectAliases([
    ['.babelrc', plugins({ alias: { money: '../billing' } }), 'money/rate'],
    ['.babelrc.json', { env: { test: plugins({ root: ['../billing'] }) } }, 'rate'],
    ['.babelrc', plugins({ root: '../*' }), 'rate'],
    ['package.json', { babel: plugins({ alias: { '^@money-(.+)': '../billing/\\1' } }) }, '@money-rate'],
    [
      'babel.config.js',
      `module.exports = function (api) { api.cache(true); return ${JSON.stringify(plugins({ alias: { tax: '../billing/rate' } }))}; };`,
      'tax',
    ],
  ]));
