// We hand typescript-estree trees that are already parsed, and ask for no programs, comments, logs or standard names.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = 'node_modules/@typescript-eslint/typescript-estree/dist';

/** Its own files, and the packages behind them, that serve only what we never ask for. */
const UNUSED_FILES =
  /[\\/](?:native|clear-caches|convert-comments|semantic-or|useProgram|useProvided|getWatchPrograms|create(?:Isolated|Project)Program|validateDefault)/;
const UNUSED_PACKAGES = /^(?:@typescript-eslint\/(?:project-service|tsconfig-utils)|minimatch|tinyglobby)$/;

/** The files that are kept, whose calls the trimmed compiler must answer. */
export const estreeFiles = () =>
  readdirSync(FOLDER, { recursive: true })
    .map((name) => join(FOLDER, name))
    .filter((path) => path.endsWith('.js') && !UNUSED_FILES.test(path));

export const trimEstree = {
  name: 'trim-estree',
  setup(bundler) {
    const standIn = (path, contents = '') => ({ path, namespace: 'stand-in', pluginData: contents });
    bundler.onResolve({ filter: UNUSED_PACKAGES }, ({ path }) => standIn(path));
    bundler.onResolve({ filter: /^debug$/ }, ({ path }) => standIn(path, 'module.exports = () => () => {};'));
    bundler.onLoad({ filter: /./, namespace: 'stand-in' }, ({ pluginData }) => ({ contents: pluginData }));
    bundler.onLoad({ filter: /scope-manager[\\/]dist[\\/]lib[\\/]index\.js$/ }, () => ({ contents: '' }));
    bundler.onLoad({ filter: /typescript-estree[\\/]dist[\\/]/ }, ({ path }) =>
      UNUSED_FILES.test(path.slice(path.lastIndexOf('typescript-estree'))) ? { contents: '' } : undefined,
    );
  },
};
