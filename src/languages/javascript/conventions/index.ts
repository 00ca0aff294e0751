import { amd } from './amd';
import { angular } from './angular';
import { assetImports } from './asset-imports';
import { astro } from './astro';
import { babel } from './babel';
import type { Convention } from './convention';
import { defaultSetups } from './default-setups';
import { deno } from './deno';
import { fileRouters } from './file-routers';
import { folderLoaders } from './folder-loaders';
import { generatedModules } from './generated-modules';
import { globImports } from './glob-imports';
import { jest } from './jest';
import { mdx } from './mdx';
import { nuxt } from './nuxt';
import { pathsOnDisk } from './paths-on-disk';
import { reactNative } from './react-native';
import { scripts } from './scripts';
import { svelte } from './svelte';
import { vite } from './vite';
import { vue } from './vue';
import { webpack } from './webpack';

/** Where two conventions answer, the earlier wins. */
export const CONVENTIONS: Convention[] = [
  amd,
  angular,
  assetImports,
  astro,
  babel,
  defaultSetups,
  deno,
  fileRouters,
  folderLoaders,
  generatedModules,
  globImports,
  jest,
  mdx,
  nuxt,
  pathsOnDisk,
  reactNative,
  scripts,
  svelte,
  vite,
  vue,
  webpack,
];
