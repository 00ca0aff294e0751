import type { Convention } from './convention';

export const webpack: Convention = {};
