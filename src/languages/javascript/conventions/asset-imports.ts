import type { Convention } from './convention';

export const assetImports: Convention = {};
