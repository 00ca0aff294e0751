import type { Convention } from './convention';

const CALL =
  /\bimport\.meta\.glob(?:Eager)?\s*(?:<[^(]{0,300}>)?\(\s*(\[[^]*?['"`][\s,]*\]|['"`][^'"`\n]*['"`])([^)]*)/g;

/** Vite's `import.meta.glob`. A negated pattern is passed over, which can only take in more. */
export const globImports: Convention = {
  scans: [
    {
      cue: /meta\.glob/,
      find(text) {
        return [...text.matchAll(CALL)].flatMap(({ index: position, 1: globs = '', 2: options = '' }) => {
          const base = /\bbase\s*:\s*['"]([^'"]+)/.exec(options)?.[1];
          return [...globs.matchAll(/['"`]([^'"`\n]+)['"`]/g)].flatMap(([, glob = '']) => {
            if (glob.startsWith('!')) return [];
            const path = base !== undefined && glob.startsWith('.') ? `${base}/${glob}` : glob.replace(/^\*\*/, '/**');
            return path.startsWith('/')
              ? { specifier: `.${path}`, position, pattern: true, byPath: 'anywhere' as const }
              : { specifier: path, position, pattern: true };
          });
        });
      },
    },
  ],
};
