import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { analyze } from '../../../src/api';
import { callingFiles, rate, reportOn, totalVia } from '../../support/pull-request';
import { createRepository } from '../../support/repository';
import { expectResolved, testOf } from '../../support/resolving';

test('relative specifiers in every spelling', () =>
  expectResolved('src/tax/index.mts', {
    'src/a.ts': './tax/index.mjs',
    'src/b.ts': './tax/index.mts?worker',
    'src/c.ts': './tax/../tax/index.mjs',
    'src/tax/d.ts': './index',
  }));

test('folders, by index and by manifest', () =>
  expectResolved(
    'lib/tax/index.js',
    {
      'a.js': './lib/tax',
      'b.js': './lib/tax/',
      'lib/tax/c.js': '.',
      'lib/tax/deep/d.js': '..',
      'test.js': './',
      'bin/e.js': '../',
    },
    { 'package.json': { main: 'lib/tax' } },
  ));

test('a folder whose manifest leads out of it', () =>
  expectResolved('src/rate.js', { 'app/a.js': '../compat' }, { 'compat/package.json': { main: '../src/rate.js' } }));

test('each file has its own config, through extends, baseUrl and references', () =>
  expectResolved(
    'libs/tax/src/main.ts',
    { 'apps/web/a.ts': '@libs/tax', 'apps/api/b.js': 'tax/src/main', 'apps/two/src/c.ts': 'exact' },
    {
      'tsconfig.base.json': { compilerOptions: { paths: { '@libs/*': ['libs/*/src/main.ts'] } } },
      'apps/web/tsconfig.json': { extends: '../../tsconfig.base.json' },
      'apps/api/jsconfig.json': { compilerOptions: { baseUrl: '../../libs' } },
      'apps/two/tsconfig.json': {
        files: [],
        references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
      },
      'apps/two/tsconfig.node.json': { include: ['tools'], compilerOptions: { paths: { exact: ['./other.ts'] } } },
      'apps/two/tsconfig.app.json': {
        include: ['src'],
        compilerOptions: { paths: { exact: ['../../libs/tax/src/main.ts'] } },
      },
      'apps/two/other.ts': rate(7),
      'apps/two/tools/d.ts': totalVia('exact'),
    },
  ));

test('workspaces: unbuilt exports, custom conditions, linked packages and a shared config', () =>
  expectResolved(
    'packages/tax/source/rate.ts',
    {
      'packages/a/a.ts': 'tax/built',
      'packages/b/b.ts': 'tax/conditional',
      'packages/c/c.ts': '~tax',
      'packages/tax/self.ts': '#rate',
      'tools/d.ts': 'linked',
    },
    {
      'package.json': { workspaces: { packages: ['packages/*'] } },
      'packages/tax/package.json': {
        name: 'tax',
        exports: {
          './built': { types: './out/types/rate.d.ts', import: './out/esm/rate.mjs' },
          './conditional': { live: './source/rate.ts', default: './nowhere.js' },
        },
        imports: { '#rate': './source/rate.ts' },
      },
      'packages/b/tsconfig.json': { compilerOptions: { customConditions: ['live'] } },
      'packages/config/package.json': { name: '@shop/config' },
      'packages/config/base.json': { compilerOptions: { paths: { '~tax': ['../tax/source/rate.ts'] } } },
      'packages/c/tsconfig.json': { extends: '@shop/config/base.json' },
      'tools/package.json': { dependencies: { linked: 'file:../linked' } },
      'linked/package.json': { name: 'linked' },
      'linked/index.js': "export * from '../packages/tax/source/rate';\n",
    },
  ));

test('aliases that frameworks set up outside any tsconfig', () =>
  expectResolved('src/lib/rate.ts', { 'src/a.ts': '@/lib/rate', 'src/b.ts': '$lib/rate' }));

test('a declaration file does not hide the JavaScript beside it', () =>
  expectResolved('rate.js', { 'a.ts': './rate' }, { 'rate.d.ts': 'export function rate(amount: number): number;\n' }));

test('a broken config is a blind spot for its own files and spoils nothing else', async () => {
  const broken = { 'b/tsconfig.json': '{ "compilerOptions": { oops', 'c/package.json': '{ nope' };
  const elsewhere = await expectResolved(
    'a/rate.ts',
    { 'a/a.ts': '@a/rate', 'b/b.ts': '../a/rate' },
    { ...broken, 'a/tsconfig.json': { compilerOptions: { paths: { '@a/*': ['./*'] } } } },
  );
  expect(elsewhere.blindSpots).toEqual([]);
  const within = await expectResolved('b/rate.ts', { 'b/b.ts': './rate' }, broken);
  expect(within.blindSpots.map(({ file }) => file)).toEqual(['b/tsconfig.json']);
});

test('symbolic links are followed within the tree, and loops end', async () => {
  const repository = createRepository();
  repository.write({
    'real/rate.ts': rate(),
    'a.ts': totalVia('./linked/rate'),
    'b.ts': totalVia('./alias'),
    'c.ts': totalVia('./loop'),
  });
  for (const [target, link] of [
    ['real', 'linked'],
    ['real/rate.ts', 'alias.ts'],
    ['loop.ts', 'loop.ts'],
  ])
    symlinkSync(target, join(repository.dir, link));
  const base = repository.commit();
  const head = repository.commit({ 'real/rate.ts': rate(2) });
  expect(callingFiles(await analyze({ cwd: repository.dir, base, head }), 'real/rate.ts#rate')).toEqual([
    'a.ts',
    'b.ts',
  ]);
});

test('a dependency from elsewhere is not the workspace of its name', () => {
  const sources = [
    'npm:rates@4',
    'npm:billing@1',
    'github:shop/billing',
    'shop/billing#v1',
    'git+ssh://host/b.git',
    'https://host/b',
  ];
  const others = sources.flatMap((billing, index) => [
    [`packages/old${index}/package.json`, { dependencies: { billing } }],
    [`packages/old${index}/total.ts`, totalVia('billing')],
  ]);
  return expectResolved(
    'packages/billing/rate.ts',
    { 'packages/app/total.ts': 'billing', 'packages/example/total.ts': 'billing' },
    {
      'packages/example/package.json': { dependencies: { billing: 'npm:billing' } },
      'package.json': { workspaces: ['packages/*'] },
      'tsconfig.json': { compilerOptions: { baseUrl: '.' } },
      'packages/billing/package.json': { name: 'billing', main: 'rate.ts' },
      'packages/app/package.json': { dependencies: { billing: '^1.0.0' } },
      ...Object.fromEntries(others),
    },
  );
});

test('a computed import is followed through each kind of alias', async () => {
  const prefixes = ['@paths', 'locales', '#texts', 'words', 'texts/all', '@/locales'];
  const loaders = prefixes.flatMap((prefix, index) => [
    [`load${index}.ts`, `export const load = (name) => import(\`${prefix}/${'${name}'}.ts\`);\n`],
    [`load${index}.test.ts`, testOf(`./load${index}`)],
  ]);
  const base = {
    ...Object.fromEntries(loaders),
    'package.json': { workspaces: ['src'], imports: { '#texts/*': './src/locales/*' } },
    'src/package.json': { name: 'texts', exports: { './all/*': './locales/*' } },
    'tsconfig.json': { compilerOptions: { baseUrl: 'src', paths: { '@paths/*': ['locales/*'] } } },
    'vite.config.ts': "export default { resolve: { alias: { words: '/src/locales' } } };",
    'src/locales/de.ts': rate(),
  };
  const { affectedTests } = await reportOn({ base, head: { 'src/locales/de.ts': rate(2) } });
  expect(affectedTests).toEqual(prefixes.map((_, index) => `load${index}.test.ts`));
});

test('of several keys and targets in paths, the compiler’s choice counts', () =>
  expectResolved(
    'src/tax/index.ts',
    { 'longest.ts': '@/money/tax', 'exact.ts': '@/vat', 'second.ts': '~/tax', 'manifest.ts': '~/src' },
    {
      'tsconfig.json': {
        compilerOptions: {
          paths: { '@/*': ['old/*'], '@/money/*': ['src/*'], '@/vat': ['src/tax'], '~/*': ['./*', 'src/*'] },
        },
      },
      'old/money/tax.ts': rate(5),
      'old/vat.ts': rate(5),
      'src/index.ts': rate(5),
      'src/package.json': { main: 'tax/index.ts' },
    },
  ));

test('a suffix that only bundlers try completes an alias too', () =>
  expectResolved(
    'src/tax/index.mjs',
    { 'folder.js': '@/tax', 'file.js': '@/tax/index' },
    { 'jsconfig.json': { compilerOptions: { paths: { '@/*': ['src/*'] } } } },
  ));
