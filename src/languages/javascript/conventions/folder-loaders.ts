import type { Convention } from './convention';

const FOLDER = /\brequire\.context\(\s*['"]([^'"\n]+)|\bdir\s*:[^\n]{0,80}?\b_*dirname\b[^'"\n]{0,40}['"]([^'"\n]+)/g;

/** Webpack's `require.context` and Fastify's autoload take in a whole folder. */
export const folderLoaders: Convention = {
  scans: [
    {
      cue: /require\.context|autoload/,
      find: (text) =>
        [...text.matchAll(FOLDER)].map(({ index, 1: context, 2: folder }) => ({
          specifier: `./${context ?? folder}/*`,
          position: index,
          pattern: true,
        })),
    },
  ],
};
