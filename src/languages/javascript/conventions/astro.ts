import type { Convention } from './convention';

export const astro: Convention = {};
