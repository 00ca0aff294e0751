import type { Convention } from './convention';

const DIRECTIVE = /(?<=\s(?:v-|[:@#])[^\s="'<>]*=")[^"]*|(?<=\s(?:v-|[:@#])[^\s="'<>]*=')[^']*/g;
const EXTERNAL_BLOCK = /<(?:script|template|style|i18n)\s(?:[^<>]*?\s)?src=["']([.@~#$][^"'\n]+)["']/g;

export const vue: Convention = {
  format: { extension: 'vue', expressions: DIRECTIVE, externalExport: 'default' },
  /** A block may live in another file. Astro and Svelte's preprocessor spell that the same way. */
  scans: [
    {
      cue: /src=/,
      find: (text) =>
        [...text.matchAll(EXTERNAL_BLOCK)].map(({ index, 1: specifier = '' }) => ({
          specifier,
          position: index,
          pattern: false,
        })),
    },
  ],
};
