import { build } from 'esbuild';
import { SHARED_OPTIONS } from './vendors.mjs';

const PACKAGES = ['cytoscape', 'cytoscape-dagre'];
const BROWSER = { ...SHARED_OPTIONS, platform: 'browser', format: 'iife', target: 'es2022' };

/** The graph library, as a script that leaves its packages in one global for the page's own. */
export function bundleGraphLibrary() {
  const imports = PACKAGES.map((name, index) => `import p${index} from '${name}';`);
  const entries = PACKAGES.map((name, index) => `'${name}': p${index}`);
  return build({
    ...BROWSER,
    stdin: { contents: `${imports.join('\n')}\nglobalThis.graphPackages = { ${entries} };`, resolveDir: '.' },
    outfile: 'dist/vendor/graph.js',
    minify: true,
    lineLimit: 2000,
  });
}

/** The page of `--format html`. Its files are read only when that format is asked for. */
export function bundleExplorer() {
  const fromGlobal = {
    name: 'graph-packages',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
        PACKAGES.includes(path) ? { path, namespace: 'global' } : undefined,
      );
      bundler.onLoad({ filter: /./, namespace: 'global' }, ({ path }) => ({
        contents: `export default globalThis.graphPackages['${path}'];`,
      }));
    },
  };
  const entryPoints = ['main.ts', 'explorer.css'].map((file) => ({
    in: `./src/render/html/page/${file}`,
    out: 'explorer',
  }));
  return build({ ...BROWSER, entryPoints, outdir: 'dist', plugins: [fromGlobal] });
}
