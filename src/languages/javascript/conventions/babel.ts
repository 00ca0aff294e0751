import type { Convention } from './convention';

export const babel: Convention = {};
