import type { Convention } from './convention';
import type { Span } from './hooks/embedding';

const COMMENT = /<!--[^]*?-->/;
const INTERPOLATION = /\{\{([^]*?)\}\}/;
const BINDING = /(?<=\s)(?:[[(*]|bind-|bindon-|on-)[^\s="'<>]*\s*=\s*(?:"([^"]*)"|'([^']*)')/;
const BLOCK = /@(?:if|else\s+if|for|switch|case|defer)\s*\(([^]*?)\)\s*\{/;
const LET = /@let\s+[\w$]+\s*=([^;]*);/;
const PLURAL = /\{([^{},]+),\s*(?:plural|select)\s*,/;
const EXPRESSION = new RegExp(
  [COMMENT, INTERPOLATION, BINDING, BLOCK, LET, PLURAL].map(({ source }) => source).join('|'),
  'dg',
);
const LOCAL = /(?:\s#|\s(?:let|ref)-|\b(?:let|as)\s+|@for\s*\(\s*)([\w$]+)|,\s*([\w$]+)\s*=\s*\$/g;

export const angular: Convention = {
  templates: {
    package: '@angular/core',
    decorator: 'Component',
    options: { inline: 'template', path: 'templateUrl' },
    usualPath: /\.component\.html$/,
    expressionsIn: (template) =>
      [...template.matchAll(EXPRESSION)].flatMap(({ indices }): Span | [] => {
        const [start, end] = indices?.slice(1).find(Boolean) ?? [];
        return start === undefined || end === undefined ? [] : { start, end };
      }),
    localsIn: (template) => [...template.matchAll(LOCAL)].map(([, name, further]) => name ?? further ?? ''),
  },
  /** A component loads its template as it would a module. */
  scans: [
    {
      cue: /templateUrl/,
      find: (text) =>
        [...text.matchAll(/\btemplateUrl\s*:\s*['"`]([^'"`\n]+)/g)].map(({ index, 1: path = '' }) => ({
          specifier: path.startsWith('.') ? path : `./${path}`,
          position: index,
          pattern: false,
        })),
    },
  ],
};
