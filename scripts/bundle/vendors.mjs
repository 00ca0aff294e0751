import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { trimCompiler } from './trim-compiler.mjs';
import { trimEstree } from './trim-estree.mjs';

/** Each file of dist/vendor with the packages it holds. A run loads only the files it needs. */
const VENDORS = {
  checker: ['typescript'],
  typescript: ['typescript'],
  estree: ['@typescript-eslint/typescript-estree', '@typescript-eslint/scope-manager'],
  config: ['zod/mini', 'fastest-levenshtein'],
  github: ['@actions/core', '@actions/github', '@actions/github/lib/utils', '@octokit/rest'],
  yaml: ['yaml'],
  'js-yaml': ['js-yaml'],
  jsonc: ['jsonc-parser'],
  ignore: ['ignore'],
  glob: ['picomatch'],
  terminal: ['commander', 'picocolors'],
  wrap: ['string-width', 'wrap-ansi'],
  which: ['which'],
  'tree-sitter': ['web-tree-sitter'],
  toml: ['smol-toml'],
  mcp: ['@modelcontextprotocol/server', '@modelcontextprotocol/server/stdio', 'zod'],
  csv: ['csv-stringify/sync'],
};

export const SHARED_OPTIONS = {
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  supported: {
    // It becomes a late require, which spares each run the start-up of the ES module loader.
    'dynamic-import': false,
    // Such a pattern would else be built anew each time that it is used.
    'regexp-unicode-property-escapes': true,
  },
  // Paths in the output must not depend on where node_modules really is.
  preserveSymlinks: true,
  metafile: true,
  logLevel: 'warning',
};

/** Points imports of vendored packages at their files in `folder`, but for the packages of the file being built. */
export function useVendorFiles(folder, building) {
  const homes = new Map(Object.entries(VENDORS).flatMap(([file, names]) => names.map((name) => [name, file])));
  return {
    name: 'vendor-files',
    setup(bundler) {
      bundler.onResolve({ filter: /\.wasm$/ }, ({ path }) => ({ path: `${folder}/${basename(path)}`, external: true }));
      bundler.onResolve({ filter: /^[^.]/ }, ({ path, namespace }) => {
        if (namespace === 'vendor') return { path: `${folder}/${path}.js`, external: true };
        return homes.has(path) && !VENDORS[building]?.includes(path) ? { path, namespace: 'vendor' } : undefined;
      });
      bundler.onLoad({ filter: /./, namespace: 'vendor' }, ({ path }) => ({
        contents: `module.exports = require(${JSON.stringify(homes.get(path))})[${JSON.stringify(path)}];`,
      }));
    },
  };
}

/** The line of a vendor file's entry that hands on one package. */
function exposePackage(name, index) {
  const quoted = JSON.stringify(name);
  if (name === 'zod/mini') {
    // Only what the schema calls: all of zod takes several times as long to load.
    const used = [...new Set(readFileSync('src/config/schema.ts', 'utf8').match(/(?<=\bz\.)\w+(?=\()/g))].sort();
    return `import * as z from ${quoted}; exports[${quoted}] = { ${used.map((key) => `${key}: z.${key}`).join(', ')} };`;
  }
  // A required module would be wrapped in a function, which V8 reads twice.
  if (name === 'typescript') return `import compiler from ${quoted}; exports[${quoted}] = compiler;`;
  // Its main file hides its own imports from a bundler.
  if (name === 'jsonc-parser')
    return `import { createScanner, parse } from 'jsonc-parser/lib/esm/main.js'; exports[${quoted}] = { createScanner, parse };`;
  // GitHub's packages are ES modules only.
  if (VENDORS.github.includes(name)) return `import * as p${index} from ${quoted}; exports[${quoted}] = p${index};`;
  return `exports[${quoted}] = require(${quoted});`;
}

export function bundleVendors() {
  const builds = Object.entries(VENDORS).map(([file, names]) => {
    const contents = names.map(exposePackage);
    return build({
      ...SHARED_OPTIONS,
      stdin: { contents: contents.join('\n'), resolveDir: '.' },
      outfile: `dist/vendor/${file}.js`,
      minify: true,
      banner: names.includes('typescript') ? { js: '"use strict";' } : {},
      lineLimit: 2000,
      plugins: [useVendorFiles('.', file), trimCompiler(file), ...(file === 'estree' ? [trimEstree] : [])],
    });
  });
  return Promise.all(builds);
}
