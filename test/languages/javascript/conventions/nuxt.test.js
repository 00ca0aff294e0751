import { directCallers } from '../../../support/edited';
import { rate } from '../../../support/pull-request';
import { expectResolved } from '../../../support/resolving';

const config = (options = '') => `export default defineNuxtConfig({ ${options} });\n`;
const manifest = { devDependencies: { nuxt: '^4' } };

test('the aliases of Nuxt 4', () =>
  expectResolved(
    'shared/rate.ts',
    { 'app/a.ts': '#shared/rate', 'app/b.ts': '~~/shared/rate', 'server/c.ts': '@@/shared/rate', 'app/d.ts': 'm/rate' },
    { 'package.json': manifest, 'nuxt.config.ts': config("alias: { m: '~~/shared' }") },
  ));

test.each([
  ['app', ''],
  ['client', "srcDir: 'client/'"],
])('the source may lie in %s', (folder, options) =>
  expectResolved(
    `${folder}/rate.ts`,
    { 'server/a.ts': '~/rate', 'server/b.ts': '@/rate' },
    { 'nuxt.config.ts': config(options) },
  ),
);

test('layers share what they import unasked, by a bare name or from a virtual module', async () => {
  const user = (name, call, start = '') => `${start}export const ${name} = () => ${call}(1);\n`;
  const callers = await directCallers({
    'package.json': { ...manifest, workspaces: ['*'] },
    'site/nuxt.config.ts': config("extends: ['@shop/base', ['../theme', {}]], imports: { dirs: ['rules/**'] }"),
    'base/package.json': { name: '@shop/base' },
    'base/nuxt.config.ts': config(),
    'base/app/utils/rate.ts': rate('EDIT'),
    'theme/nuxt.config.ts': config(),
    'theme/components/Badge.vue': '<script setup>\n</script>\n<template>EDIT</template>\n',
    'site/layers/cart/nuxt.config.ts': config(),
    'site/layers/cart/composables/fee.ts': 'export const fee = () => EDIT;\n',
    'site/layers/cart/utils/a.ts': user('inLayer', 'rate') + user('upwards', 'levy'),
    'site/rules/tax/levy.ts': 'export const levy = () => EDIT;\n',
    'site/b.ts': user('bare', 'fee'),
    'site/c.ts': user('renamed', 'r', "import { rate as r } from '#imports';\n"),
    'site/d.ts': user('shown', 'LazyBadge', "import { LazyBadge } from '#components';\n"),
    'other/nuxt.config.ts': config(),
    'other/e.ts': user('stranger', 'rate'),
  });
  expect(callers).toMatchObject({ rate: 'inLayer? renamed?', fee: 'bare?', levy: 'upwards?', default: 'shown?' });
});
