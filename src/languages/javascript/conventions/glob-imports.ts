import type { Convention } from './convention';

export const globImports: Convention = {};
