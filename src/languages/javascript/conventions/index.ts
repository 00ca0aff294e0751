import { angular } from './angular';
import type { Convention } from './convention';
import { fileRouters } from './file-routers';
import { folderLoaders } from './folder-loaders';
import { nuxt } from './nuxt';
import { reactNative } from './react-native';
import { svelte } from './svelte';
import { vue } from './vue';

/** Where two conventions answer, the earlier wins. */
export const CONVENTIONS: Convention[] = [angular, fileRouters, folderLoaders, nuxt, reactNative, svelte, vue];
