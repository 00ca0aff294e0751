import type { Convention } from './convention';

export const mdx: Convention = {};
