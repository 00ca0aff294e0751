import type { Convention } from './convention';

export const amd: Convention = {};
