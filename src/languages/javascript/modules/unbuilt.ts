import { lazy, memoize } from '../../../collections';
import { folderOf, isWithin, joinPath, pathBelow } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { isSourcePath, withoutExtension } from '../files';
import type { Package, Packages } from '../model';
import { type Tsconfigs, fromRoot } from './tsconfigs';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.vue', '.svelte', '.d.ts'];
const OUTPUT_FOLDER = /^(?:dist(?:-\w+)?|build|out|output|esm?|cjs|umd|lib(?:-\w+)?|types|typings|\.tshy-build)$/;
const FORMAT_FOLDER =
  /^(?:esm?|es\d+|cjs|mjs|commonjs|umd|module|types|typings|dts|node|browser|modern|legacy|dev|prod|development|production|src|lib)$/;
const FORMAT_SUFFIX = /\.(?:esm?|cjs|umd|module|modern|min)$/;

/** The source file that has a path, less its extension, or the index of a folder at that path. */
export function findSource(tree: Tree, stem: string): string | undefined {
  for (const base of [stem, joinPath(stem, 'index')])
    for (const extension of EXTENSIONS) if (tree.has(base + extension)) return base + extension;
  return undefined;
}

/** Returns a function that traces a file of build output, present or not, back to the source that it is made from. */
export function sourceTracer(
  tree: Tree,
  packages: Packages,
  tsconfigs: Tsconfigs,
): (path: string) => string | undefined {
  const trackedFolders = lazy(() => new Set(tree.paths.map(folderOf)));
  const declaredOutputs = memoize(({ folder }: Package) =>
    tsconfigs.at(folder).flatMap(({ path, options }) =>
      [options.outDir, options.declarationDir].flatMap((output) => {
        const sources = options.rootDir
          ? [fromRoot(options.rootDir)]
          : [joinPath(folderOf(path), 'src'), folderOf(path)];
        return output && fromRoot(output) !== folder
          ? sources.map((source) => ({ output: fromRoot(output), source }))
          : [];
      }),
    ),
  );
  const traceStem = memoize((stem: string): string | undefined => {
    const owner = packages.of(stem);
    for (const { output, source } of declaredOutputs(owner)) {
      const found = isWithin(output, stem) && findSource(tree, joinPath(source, pathBelow(output, stem)));
      if (found) return found;
    }
    const [top = '', ...rest] = pathBelow(owner.folder, stem).replace(FORMAT_SUFFIX, '').split('/');
    // `lib/` and `types/` hold source as often as output.
    const isOutput =
      OUTPUT_FOLDER.test(top) &&
      !(/^(?:lib|types|typings|build)$/.test(top) && trackedFolders().has(joinPath(owner.folder, top)));
    // The folder of a format may also stand further down, as in `dist/entry/esm/server.js`.
    const plain = rest.filter((name, at) => at === rest.length - 1 || !FORMAT_FOLDER.test(name)).join('/');
    for (; isOutput && rest.length > 0; rest.shift()) {
      for (const root of ['src', 'source', 'lib', '']) {
        const found = root !== top && findSource(tree, joinPath(owner.folder, `${root}/${rest.join('/')}`));
        if (found) return found;
      }
      if (!FORMAT_FOLDER.test(rest[0] ?? '') && rest[0] !== owner.name?.split('/').at(-1)) break;
    }
    return isOutput && plain ? findSource(tree, joinPath(owner.folder, `src/${plain}`)) : undefined;
  });
  return (path) => (isSourcePath(path) && !path.startsWith('..') ? traceStem(withoutExtension(path)) : undefined);
}
