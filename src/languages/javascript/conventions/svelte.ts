import type { Convention } from './convention';

export const svelte: Convention = { format: { extension: 'svelte' } };
