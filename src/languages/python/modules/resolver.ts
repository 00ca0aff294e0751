// From dotted names to files. `pkg:name` is the specifier of `from pkg import name`, which may mean a submodule.
import { memoize, sortBy } from '../../../collections';
import { folderOf, joinPath, nameOf, pathBelow } from '../../../git/paths';
import type { Resolution } from '../../../source/project';
import { python } from '../language';
import { distributionOf } from './manifests';
import type { Packages } from './packages';
import { type SearchPaths, type Sources, findSearchPaths } from './search-path';
import { STANDARD_MODULES } from './standard';

/** A namespace package has no file, and may have a folder in several projects. */
export interface Module {
  file?: string;
  folders: string[];
  /** It has a file, which makes it take in the folders of its name in other projects, installed ones too. */
  isExtended?: boolean;
}

/** The modules that a dotted name leads through, as far as they are the repository's, and the names left over. */
export interface Trail {
  modules: Module[];
  rest: string[];
}

export interface Resolver {
  paths: SearchPaths;
  follow(from: string, dotted: string): Trail;
  child(module: Module, name: string): Module | undefined;
  moduleOf(file: string): Module;
  resolve(from: string, specifier: string): Resolution;
  dottedNameOf(file: string): string;
}

export const STANDARD = new Set(STANDARD_MODULES);
const EXTENDS_PATH = /^[^#\n]*\b(?:extend_path\(\s*__path__|declare_namespace\(\s*__name__)/m;

/** Whether all that it holds is in the repository. */
export const isClosed = ({ file, isExtended }: Module): boolean => file !== undefined && !isExtended;

export function createResolver(sources: Sources, packages: Packages): Resolver {
  const { tree, textOf } = sources;
  const paths = findSearchPaths(sources, packages);
  const moduleAt = memoize((stem: string): Module | undefined => {
    const file = ['/__init__.py', '.py', '/__init__.pyi', '.pyi']
      .map((ending) => (stem + ending).replace(/^\//, ''))
      .find((path) => tree.has(path));
    if (file !== undefined) return moduleOf(file);
    return paths.holdsCode(stem) ? { folders: [stem] } : undefined;
  });
  const moduleOf = memoize((file: string): Module =>
    isPackageFile(file)
      ? { file, folders: [folderOf(file)], isExtended: EXTENDS_PATH.test(textOf(file)) }
      : { file, folders: [] },
  );

  function child({ folders }: Module, name: string): Module | undefined {
    const found = folders.flatMap((folder) => moduleAt(folder === '' ? name : `${folder}/${name}`) ?? []);
    if (found.length < 2) return found[0];
    const first = found.find(({ file }) => file !== undefined);
    const merged = found.flatMap((each) => each.folders);
    if (!first) return { folders: merged };
    if (first.folders.length === 0 || !found.some(({ isExtended }) => isExtended)) return first;
    // Only one of the files is run. As a rule one has content, and the others only extend the path.
    const [fullest] = sortBy(found, ({ file, folders }) => (file && folders.length > 0 ? -textOf(file).length : 1));
    return { file: fullest?.file, folders: merged, isExtended: true };
  }

  function descend(start: Module, names: string[]): Trail {
    const modules: Module[] = [];
    for (const name of names) {
      const next = child(modules.at(-1) ?? start, name);
      if (!next) break;
      modules.push(next);
    }
    return { modules, rest: names.slice(modules.length) };
  }

  const searchPathOf = memoize(paths.from);
  function followAbsolute(folder: string, names: string[]): Trail {
    const [first = ''] = names;
    if (STANDARD.has(first)) return { modules: [], rest: names };
    const { roots, doubtful } = searchPathOf(folder);
    const trail = descend({ folders: roots }, names);
    if (trail.rest.length === 0 || trail.modules.some(isClosed)) return trail;
    if (packages.of(joinPath(folder, '_.py')).dependencies.includes(distributionOf(first))) return trail;
    const whole = doubtful.map((root) => descend({ folders: [root] }, names)).find(({ rest }) => rest.length === 0);
    return whole ?? trail;
  }

  /** A relative import is an absolute one in short, so it too sees a package's folders in other projects. */
  const packageAt = memoize((folder: string): Module => {
    const file = joinPath(folder, '__init__.py');
    const own = tree.has(file) ? moduleOf(file) : { folders: [folder] };
    if (isClosed(own)) return own;
    const named = followAbsolute(folder, dottedNameOf(file).split('.')).modules.at(-1);
    return named?.folders.includes(folder) ? named : own;
  });

  const followFrom = memoize((folder: string) =>
    memoize((dotted: string): Trail => {
      const dots = /^\.*/.exec(dotted)?.[0].length ?? 0;
      const names = dotted.slice(dots).split('.').filter(Boolean);
      if (dots === 0) return followAbsolute(folder, names);
      const start = packageAt(joinPath(folder, '../'.repeat(dots - 1)));
      const { modules, rest } = descend(start, names);
      return { modules: [start, ...modules], rest };
    }),
  );
  const follow: Resolver['follow'] = (from, dotted) => followFrom(folderOf(from))(dotted);

  const dottedNameOf = (file: string): string =>
    python
      .withoutExtension(pathBelow(paths.rootOf(file), file))
      .replace(/\/__init__$/, '')
      .replaceAll('/', '.');

  return {
    paths,
    follow,
    child,
    moduleOf,
    dottedNameOf,
    resolve(from, specifier) {
      const [dotted = '', name] = specifier.split(':');
      const { modules, rest } = follow(from, dotted);
      const module = modules.at(-1);
      const path = rest.length > 0 ? undefined : ((module && name ? child(module, name) : undefined) ?? module)?.file;
      if (path !== undefined) return { kind: 'file', path };
      const isOurs = dotted.startsWith('.') || modules.some(isClosed);
      return isOurs ? { kind: 'missing' } : { kind: 'package', name: dotted.split('.')[0] ?? '' };
    },
  };
}

export const isPackageFile = (file: string): boolean => nameOf(file).startsWith('__init__.');
