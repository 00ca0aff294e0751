// Aliases that only a bundler's or a framework's config declares. That is code, which we never run, so its text is read.
import { memoize } from '../../collections';
import { joinPath } from '../../git/paths';
import type { Tree } from '../../git/tree';

const CONFIGS = ['svelte', 'vite', 'vitest', 'webpack', 'craco', 'nuxt', 'astro', 'babel'].flatMap((tool) =>
  ['js', 'ts', 'mjs', 'mts', 'cjs'].map((extension) => `${tool}.config.${extension}`),
);
const TABLE = /\balias['"]?\s*:\s*(\{[^}]*\}|\[[^\]]*\])/g;
/** `name: …'path'` or `find: 'name', replacement: …'path'`, with any call or `__dirname` in between. */
const ENTRY =
  /(?:\bfind\s*:\s*['"]([^'"\n]+)['"]\s*,\s*replacement|[{,]\s*['"]?([\w$@~/*-]+)['"]?)\s*:[^:'"\n]*['"]([^'"\n]+)['"]/g;
const withoutStar = (text: string): string => text.replace(/\/\*?$/, '');

/** Returns a search for the path that a specifier stands for in a package's folder. The path may not exist. */
export function bundlerAliases(tree: Tree): (folder: string, specifier: string) => string | undefined {
  const aliasesIn = memoize((folder: string) =>
    CONFIGS.map((name) => joinPath(folder, name))
      .filter((path) => tree.has(path))
      .flatMap((path) => [...(tree.read(path) ?? '').matchAll(TABLE)])
      .flatMap(([, table = '']) => [...table.replaceAll(/\{\s*(?=find\b)/g, '').matchAll(ENTRY)])
      .map(([, listed, key, path = '']) => ({ name: withoutStar(listed ?? key ?? ''), path: withoutStar(path) })),
  );
  return (folder, specifier) => {
    const alias = aliasesIn(folder).find(({ name }) => specifier === name || specifier.startsWith(`${name}/`));
    return alias && joinPath(folder, `./${alias.path}${specifier.slice(alias.name.length)}`);
  };
}
