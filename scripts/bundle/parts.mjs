// V8 reads all of a file before it runs any of it. So what only some runs import goes into files of its own.
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import { SHARED_OPTIONS, useVendorFiles } from './vendors.mjs';

/** Each file of dist/parts, with the folder whose late imports it takes. It has its own copy of all that they import. */
const PARTS = {
  javascript: 'src/languages/javascript/',
  python: 'src/languages/python/',
  go: 'src/languages/go/',
  rust: 'src/languages/rust/',
  health: 'src/health/',
  render: 'src/render/',
};
/** These must exist once: they hold classes that are told by `instanceof`, or start what all languages share. */
const SINGLES = ['src/report/user-error', 'src/source/lockfile', 'src/languages/tree-sitter/start'];

const OPTIONS = {
  ...SHARED_OPTIONS,
  // One character outside ASCII in a comment would double a file's size in memory.
  minifyWhitespace: true,
  lineLimit: 200,
};

/** Builds the entries and their parts, and gives esbuild's results. */
export async function bundleOwnCode(entryPoints) {
  const wanted = new Map(Object.keys(PARTS).map((name) => [name, new Set()]));
  rmSync('dist/parts', { recursive: true, force: true });
  mkdirSync('dist/parts', { recursive: true });
  const plugins = [useParts('./parts', wanted), useVendorFiles('./vendor')];
  const entries = await build({ ...OPTIONS, entryPoints, outdir: 'dist', plugins });
  const parts = await Promise.all([...wanted].map(([name, modules]) => buildPart(name, [...modules].sort())));
  for (const { metafile } of parts) refuseCopiedErrors(Object.keys(metafile.inputs));
  await build({
    ...OPTIONS,
    entryPoints: SINGLES.map((path) => `${path}.ts`),
    outdir: 'dist/parts',
    entryNames: '[name]',
    plugins: [useVendorFiles('../vendor')],
  });
  return [entries, ...parts];
}

function buildPart(name, modules) {
  const loaders = modules.map((path) => `${JSON.stringify(path)}: () => require(${JSON.stringify(`./${path}`)})`);
  return build({
    ...OPTIONS,
    stdin: { contents: `module.exports = { ${loaders.join(', ')} };`, resolveDir: '.' },
    outfile: `dist/parts/${name}.js`,
    banner: { js: '"use strict";__dirname=require("node:path").dirname(__dirname);' },
    plugins: [useParts('.'), useVendorFiles('../vendor')],
  });
}

/** Points imports at the files in `folder`. Those that lead into a part do so only if `wanted` is there to note them. */
function useParts(folder, wanted) {
  return {
    name: 'parts',
    setup(bundler) {
      bundler.onResolve({ filter: /^\./, namespace: 'file' }, ({ path, resolveDir, kind }) => {
        const module = relative('.', join(resolveDir, path)).replaceAll(sep, '/');
        if (SINGLES.includes(module)) return { path: `${folder}/${basename(module)}.js`, external: true };
        const name = Object.keys(PARTS).find((each) => module.startsWith(PARTS[each]));
        if (!wanted || !name || kind !== 'dynamic-import') return undefined;
        wanted.get(name).add(module);
        return { path: module, namespace: 'part', pluginData: name };
      });
      bundler.onResolve({ filter: /^\./, namespace: 'part' }, () => ({ external: true }));
      bundler.onLoad({ filter: /./, namespace: 'part' }, ({ path, pluginData: name }) => ({
        contents: `module.exports = require("${folder}/${name}.js")[${JSON.stringify(path)}]();`,
      }));
    },
  };
}

function refuseCopiedErrors(inputs) {
  const copied = inputs.find((path) => path.startsWith('src/') && / extends Error\b/.test(readFileSync(path, 'utf8')));
  if (copied) throw new Error(`A part has its own copy of the error class in ${copied}. Add that file to SINGLES.`);
}
