import type { Convention } from './convention';

export const pathsOnDisk: Convention = {};
