import type { Convention } from './convention';

export const vite: Convention = {};
