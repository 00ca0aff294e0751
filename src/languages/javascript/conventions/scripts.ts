import type { Convention } from './convention';

export const scripts: Convention = {};
