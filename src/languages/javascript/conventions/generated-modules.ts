import type { Convention } from './convention';

export const generatedModules: Convention = {};
