// Aliases that only the config of a bundler or a test runner declares. That is code, which we never run, so its text is read.
import { memoize } from '../../../collections';
import { joinPath } from '../../../git/paths';
import type { Tree } from '../../../git/tree';

interface Alias {
  prefix: string;
  /** The path for what follows the prefix; `undefined` if the alias does not take it. */
  pathFor(rest: string): string | undefined;
}

const TOOLS = ['svelte', 'vite', 'vitest', 'webpack', 'craco', 'nuxt', 'astro', 'babel', 'jest'];
const CONFIGS = TOOLS.flatMap((tool) =>
  ['js', 'ts', 'mjs', 'mts', 'cjs', 'json'].map((end) => `${tool}.config.${end}`),
);
const TABLE = /\balias['"]?\s*:\s*(\{[^}]*\}|\[[^\]]*\])/g;
/** `name: …'path'` or `find: 'name', replacement: …'path'`, with any call or `__dirname` in between. */
const ENTRY =
  /(?:\bfind\s*:\s*['"]([^'"\n]+)['"]\s*,\s*replacement|[{,]\s*['"]?([\w$@~/*-]+)['"]?)\s*:[^:'"\n]*['"]([^'"\n]+)['"]/g;
/** An entry of Jest's `moduleNameMapper` whose pattern is a prefix and at most one group. */
const MAPPING = /['"]\^([\w@~/#-]+)(\([^()'"\n]*\))?\$?['"]\s*:\s*['"]<rootDir>\/([^'"\n]+)['"]/g;
const withoutStar = (text: string): string => text.replace(/\/\*?$/, '');

/** Returns a search for the path that a specifier stands for in a package's folder. The path may not exist. */
export function bundlerAliases(tree: Tree): (folder: string, specifier: string) => string | undefined {
  const aliasesIn = memoize((folder: string) =>
    [...CONFIGS, 'package.json']
      .map((name) => joinPath(folder, name))
      .flatMap((path) => (tree.has(path) ? (tree.read(path) ?? []) : []))
      .flatMap((text) => [...readTables(text), ...readMappings(text)]),
  );
  return (folder, specifier) => {
    for (const alias of aliasesIn(folder)) {
      const path = specifier.startsWith(alias.prefix) ? alias.pathFor(specifier.slice(alias.prefix.length)) : undefined;
      if (path !== undefined) return joinPath(folder, path);
    }
    return undefined;
  };
}

function readTables(text: string): Alias[] {
  return [...text.matchAll(TABLE)]
    .flatMap(([, table = '']) => [...table.replaceAll(/\{\s*(?=find\b)/g, '').matchAll(ENTRY)])
    .map(([, listed, key, path = '']) => ({
      prefix: withoutStar(listed ?? key ?? ''),
      pathFor: (rest) => (rest === '' || rest.startsWith('/') ? withoutStar(path) + rest : undefined),
    }));
}

function readMappings(text: string): Alias[] {
  return [...text.matchAll(MAPPING)].map(([, prefix = '', group, path = '']) => ({
    prefix,
    pathFor: (rest) => (group !== undefined || rest === '' ? path.replace('$1', () => rest) : undefined),
  }));
}
