import type { Convention } from './convention';

export const svelte: Convention = { components: ['svelte'] };
