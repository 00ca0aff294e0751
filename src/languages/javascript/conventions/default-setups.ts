import type { Convention } from './convention';

export const defaultSetups: Convention = {};
