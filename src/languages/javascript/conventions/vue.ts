import type { Convention } from './convention';

export const vue: Convention = { components: ['vue'] };
