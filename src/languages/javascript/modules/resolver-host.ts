// What the compiler needs in order to resolve imports: a view of the files, and the settings of a tsconfig.
import { lazy, memoize, sortBy } from '../../../collections';
import { nameOf } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { ignoredFinder } from '../../../source/ignored';
import type { Packages } from '../model';
import ts from '../syntax/compiler';
import { ROOT } from '../syntax/source';
import { type Tsconfig, fromRoot, throughLinks } from './tsconfigs';

/** A rule of `.gitignore` for what a compiler leaves beside each source file, which names no file in particular. */
const COMPILED = /(?:^|\*\*\/)\*\.(?:[cm]?jsx?|d\.[cm]?ts)$/;

const OUTPUT_FOLDER = /(?:^|\/)(?:dist|build|out)\//;

export interface Settings {
  options: ts.CompilerOptions;
  cache: ts.ModuleResolutionCache;
  /** The key of `paths` that takes a specifier, split at its `*`. */
  matching: (specifier: string) => string[] | undefined;
  /** The first path that this key offers for it, in the compiler's view. One with an extension has rules of its own, and is left out. */
  mapped: (specifier: string) => string | undefined;
}

/** Shows the tree as if it were installed and built. `locate` gives the file that a path stands for. */
export function viewAsBuilt(tree: Tree, packages: Packages, traceSource: (path: string) => string | undefined) {
  const locate = memoize((name: string): string | undefined => {
    const path = tree.realPath(name.includes('node_modules/') ? throughLinks(name, packages) : name);
    if (tree.has(path)) return (OUTPUT_FOLDER.test(path) ? traceSource(path) : undefined) ?? path;
    // The compiler takes `./a.vue` to mean `a.vue.ts`.
    const asset = path.endsWith('.ts') ? path.slice(0, -3) : '';
    if (tree.has(asset) && nameOf(asset).includes('.') && !/\.[cm]?[jt]sx?$/.test(asset)) return asset;
    return traceSource(path);
  });
  const committed = lazy(
    () => new Set([...tree.listing.keys()].flatMap((path) => /^(?:.*?\/)??node_modules(?=\/|$)/.exec(path) ?? [])),
  );
  /** The links to workspaces would answer alike at every level, so they stand at the top alone. */
  const mayBeInstalled = (folder: string): boolean => {
    const modules = folder.slice(0, folder.indexOf('node_modules') + 'node_modules'.length);
    return modules === 'node_modules' || committed().has(modules);
  };
  const host: ts.ModuleResolutionHost = {
    fileExists: (name) => locate(fromRoot(name)) !== undefined,
    directoryExists: (name) => !name.includes('/node_modules') || mayBeInstalled(fromRoot(name)),
    readFile: (name) => tree.read(locate(fromRoot(name)) ?? ''),
  };
  return { locate, host };
}

/** Shows the tree as if all that git ignores had been generated. What is installed is left out: it would answer to any name. */
export function viewAsGenerated(tree: Tree, packages: Packages) {
  const isIgnored = ignoredFinder(tree, COMPILED);
  const locate = (name: string): string | undefined => {
    const path = throughLinks(fromRoot(name), packages);
    return !/^\.\.|node_modules\/|package\.json$/.test(path) && isIgnored(path) ? path : undefined;
  };
  const readFile = (name: string): string | undefined => tree.read(throughLinks(fromRoot(name), packages));
  const host: ts.ModuleResolutionHost = {
    fileExists: (name) => (name.endsWith('/package.json') ? readFile(name) : locate(name)) !== undefined,
    readFile,
  };
  return { locate, host };
}

/** Each manifest is read once for all settings that are given the same `manifests`. */
export function settingsFor(config: Tsconfig | undefined, manifests?: ts.PackageJsonInfoCache): Settings {
  const { paths, pathsBasePath, baseUrl, rootDirs, moduleSuffixes, customConditions = [] } = config?.options ?? {};
  const options: ts.CompilerOptions = {
    ...{ paths, pathsBasePath, baseUrl, rootDirs, moduleSuffixes },
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    customConditions: [...customConditions, 'source', 'node', 'require'],
    allowJs: true,
    resolveJsonModule: true,
  };
  const patterns = sortBy(
    Object.keys(paths ?? {}).map((key) => key.split('*')),
    ({ length }) => length,
    ([start = '']) => -start.length,
  );
  const matching = (specifier: string): string[] | undefined =>
    patterns.find(([start = '', end]) =>
      end === undefined ? specifier === start : specifier.startsWith(start) && specifier.endsWith(end),
    );
  const mapped = (specifier: string): string | undefined => {
    const [start = '', end] = matching(specifier) ?? [];
    const target: unknown = paths?.[end === undefined ? start : `${start}*${end}`]?.[0];
    const star = end === undefined ? '' : specifier.slice(start.length, specifier.length - end.length);
    if (typeof target !== 'string' || /\.\w+$/.test(target)) return undefined;
    const path = star ? target.replace('*', () => star) : target;
    return path.startsWith('/') ? path : `${baseUrl ?? (pathsBasePath as string)}/${path}`;
  };
  const cache = ts.createModuleResolutionCache(ROOT, (name) => name, options, manifests);
  return { options, cache, matching, mapped };
}
