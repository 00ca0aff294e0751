import { expectAliases } from '../../../support/resolving';

test('Metro’s extra modules', () =>
  expectAliases([
    [
      'metro.config.js',
      "config.resolver.extraNodeModules = { m: path.resolve(__dirname, '../billing') };\nmodule.exports = config;",
      'm/rate',
    ],
  ]));
