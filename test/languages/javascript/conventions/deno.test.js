import { expectAliases, expectResolved } from '../../../support/resolving';

test('import maps', () =>
  expectAliases([
    ['deno.json', { imports: { 'm/': './nowhere/', 'm/in/': '../billing/' } }, 'm/in/rate.ts'],
    ['deno.jsonc', '// Ours\n{ "imports": { "tax": "../billing/rate.ts", } }', 'tax'],
    [
      'deno.json',
      { importMap: 'maps/all.json' },
      '@/rate.ts',
      { 'maps/all.json': { imports: { '@/': '../../billing/' } } },
    ],
  ]));

test('workspaces', () =>
  expectResolved(
    'libs/billing/mod.ts',
    {
      'app/a.ts': '@shop/billing',
      'app/b.ts': '@shop/billing/tax',
      'app/c.ts': 'jsr:@shop/billing@^1',
      'app/d.ts': 'm',
    },
    {
      'deno.json': { workspace: ['./libs/*', './app'] },
      'app/deno.json': { imports: { m: 'jsr:@shop/billing@1' } },
      'libs/billing/deno.json': { name: '@shop/billing', exports: { '.': './mod.ts', './tax': './mod.ts' } },
    },
  ));
