import type { Convention } from './convention';

const LIST = /\b(?:define|require(?:js)?)\s*\(\s*(?:['"][^'"\n]*['"]\s*,\s*)?\[([^\]]*)\]/g;

/** AMD names its dependencies in a list. A plugin's prefix, as in `text!`, is no part of the path. */
export const amd: Convention = {
  scans: [
    {
      cue: /(?:define|require|requirejs) ?\(\s*(?:['"][^'"\n]*['"],\s*)?\[/,
      find: (text) =>
        [...text.matchAll(LIST)].flatMap(({ index: position, 1: list = '' }) =>
          [...list.matchAll(/['"](?:\w+!)?([^'"\n]+)['"]/g)].map(([, id = '']) =>
            id.startsWith('.')
              ? { specifier: id, position, pattern: false, byPath: 'beside' as const }
              : { specifier: `./${id}`, position, pattern: false, byPath: 'anywhere' as const },
          ),
        ),
    },
  ],
};
