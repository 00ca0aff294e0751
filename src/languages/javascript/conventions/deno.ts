import type { Convention } from './convention';

export const deno: Convention = {};
