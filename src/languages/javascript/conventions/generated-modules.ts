// Modules that a framework or a bundler's plugin makes, on disk or in memory.
import type { Convention } from './convention';

const SPECIFIERS = [
  // The types of a route, in SvelteKit and React Router.
  /(?:^|\/)(?:\$types(?:\.d)?(?:\.[jt]s)?$|\+types(?:\/|$))/,
  /^\$(?:app\/|env\/|service-worker$)/,
  /^(?:virtual:|astro:|~icons\/|~(?:react-)?pages$)/,
  /(?:^|\/)\.(?:astro|contentlayer|next|nuxt|react-router|svelte-kit)\//,
];

export const generatedModules: Convention = {
  settings: /(?:^|\/)\.gitignore$/,
  generated: new RegExp(SPECIFIERS.map(({ source }) => source).join('|')),
};
