import { lazy, memoize } from '../../../collections';
import { matcher } from '../../../config/globs';
import { folderOf, foldersUpFrom, joinPath, pathBelow } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import type { Packages } from '../model';
import ts from '../syntax/compiler';
import { ROOT } from '../syntax/source';
import { readManifest } from './packages';

export interface Tsconfig {
  path: string;
  options: ts.CompilerOptions;
  references: string[];
  includes(file: string): boolean;
  /** Set if it is not valid JSON. What could be read of it still counts. */
  problem?: string;
}

export interface Tsconfigs {
  /** The configs in a folder, with those that they refer to. */
  at(folder: string): Tsconfig[];
  /** All that may govern the files of a folder, nearest first. */
  around(folder: string): Tsconfig[];
  /** The config that says what a file's imports mean, if any says more than the defaults. */
  governing(file: string): Tsconfig | undefined;
}

/** From the compiler's view of a path to the repository's. */
export const fromRoot = (path: string): string => (`${path}/`.startsWith(ROOT) ? path.slice(ROOT.length) : `..${path}`);

/** Sees `node_modules/<workspace package>/…` as the link that an install would make. */
export function throughLinks(path: string, packages: Packages): string {
  const [, name = '', rest = ''] = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(path) ?? [];
  const target = packages.named(name);
  return target ? joinPath(target.folder, rest) : path;
}

export function readTsconfigs(tree: Tree, packages: Packages): Tsconfigs {
  const real = (path: string): string => throughLinks(fromRoot(path), packages);
  const extended = new Map<string, ts.ExtendedConfigCacheEntry>();
  const read = memoize((path: string): Tsconfig | undefined => {
    const text = tree.read(path);
    if (text === undefined) return undefined;
    let [include, exclude]: (readonly string[])[] = [[], []];
    const host: ts.ParseConfigHost & { realpath(path: string): string } = {
      useCaseSensitiveFileNames: true,
      fileExists: (name) => tree.has(tree.realPath(real(name))),
      readFile: (name) => tree.read(real(name)),
      realpath: (name) => ROOT + real(name),
      // Only the globs are wanted, not a listing of every file that they match.
      readDirectory: (_folder, _extensions, excludes, includes) => {
        [include, exclude] = [includes, excludes ?? []];
        return [];
      },
    };
    // The compiler's reader is slow to start, but makes what it can of a broken file.
    const config = readManifest(text);
    const json = config ? { config } : ts.parseConfigFileTextToJson(ROOT + path, text);
    const folder = folderOf(path);
    const parsed = ts.parseJsonConfigFileContent(
      json.config ?? {},
      host,
      ROOT + folder,
      undefined,
      ROOT + path,
      undefined,
      undefined,
      extended,
    );
    const globs = (list: readonly string[] = []) =>
      lazy(() => matcher(list.map((glob) => (glob.startsWith('/') ? fromRoot(glob) : joinPath(folder, glob)) || '**')));
    const [included, excluded] = [globs(include), globs(exclude)];
    return {
      path,
      options: parsed.options,
      references: (parsed.projectReferences ?? []).map((reference) =>
        fromRoot(ts.resolveProjectReferencePath(reference)),
      ),
      includes: (file) => parsed.fileNames.includes(ROOT + file) || (included()(file) && !excluded()(file)),
      problem:
        json.error &&
        `It is not valid JSON, so aliases may be missed: ${ts.flattenDiagnosticMessageText(json.error.messageText, ' ')}`,
    };
  });
  const at = memoize((folder: string) => {
    const paths = new Set(
      ['tsconfig.json', 'jsconfig.json', 'tsconfig.build.json'].map((name) => joinPath(folder, name)),
    );
    for (const path of paths) for (const reference of read(path)?.references ?? []) paths.add(reference);
    return [...paths].flatMap((path) => read(path) ?? []);
  });
  const around = memoize((folder: string) => [...new Set(foldersUpFrom(folder).flatMap(at))]);
  const speaking = memoize((folder: string) =>
    around(folder).filter(
      ({ options }) =>
        options.paths ?? options.baseUrl ?? options.customConditions ?? options.rootDirs ?? options.moduleSuffixes,
    ),
  );
  const governing = memoize((file: string) => {
    const configs = speaking(folderOf(file));
    const isAbove = ({ path }: Tsconfig): boolean => joinPath(folderOf(path), pathBelow(folderOf(path), file)) === file;
    if (configs.length === 1 && configs.every(isAbove)) return configs[0];
    return configs.find((config) => config.includes(file)) ?? configs.find(isAbove);
  });
  return { at, around, governing };
}
