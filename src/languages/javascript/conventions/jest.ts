import type { Convention } from './convention';

export const jest: Convention = {};
