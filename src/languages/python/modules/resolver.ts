// From dotted names to files. `pkg:name` is the specifier of `from pkg import name`, which may mean a submodule.
import { distinct, lazy, memoize } from '../../../collections';
import { folderOf, foldersUpFrom, isWithin, joinPath, nameOf, pathBelow } from '../../../git/paths';
import type { Resolution } from '../../../source/project';
import type { Files } from '../../tree-sitter/semantics';
import { python } from '../language';
import type { Packages } from './packages';
import { STANDARD_MODULES } from './standard';

/** A namespace package has no file, and may have a folder in several projects. */
export interface Module {
  file?: string;
  folders: string[];
}

export interface Resolver {
  /** The modules that a dotted name leads through, as far as they are the repository's, and the names left over. */
  follow(from: string, dotted: string): { modules: Module[]; rest: string[] };
  child(module: Module, name: string): Module | undefined;
  moduleOf(file: string): Module;
  resolve(from: string, specifier: string): Resolution;
  dottedNameOf(file: string): string;
}

const STANDARD = new Set(STANDARD_MODULES);

export function createResolver({ tree, files }: Pick<Files, 'tree' | 'files'>, packages: Packages): Resolver {
  const holdingCode = lazy(() => new Set(distinct(files.map(folderOf)).flatMap(foldersUpFrom)));
  const moduleAt = memoize((stem: string): Module | undefined => {
    const file = ['/__init__.py', '.py', '/__init__.pyi', '.pyi']
      .map((ending) => (stem + ending).replace(/^\//, ''))
      .find((path) => tree.has(path));
    if (file !== undefined) return moduleOf(file);
    return holdingCode().has(stem) ? { folders: [stem] } : undefined;
  });
  const moduleOf = memoize((file: string): Module => ({ file, folders: isPackageFile(file) ? [folderOf(file)] : [] }));
  const child = ({ folders }: Module, name: string): Module | undefined => {
    const found = folders.flatMap((folder) => moduleAt(folder === '' ? name : `${folder}/${name}`) ?? []);
    return found.length < 2
      ? found[0]
      : (found.find(({ file }) => file !== undefined) ?? { folders: found.flatMap((each) => each.folders) });
  };

  const sharedRoots = lazy(() =>
    distinct([
      ...packages.all.flatMap(({ roots }) => roots),
      ...files.filter((file) => nameOf(file) === 'manage.py').map(folderOf),
    ]).filter((root) => holdingCode().has(root)),
  );
  /** A script, and a test outside any package, can import what stands beside it or above. */
  const ownRootsOf = (file: string): string[] => {
    const [top, owner] = [packages.topOf(file), packages.of(file)];
    if (top !== undefined) return [folderOf(top), ...owner.roots];
    const isInNamespace = owner.roots.some((root) => root !== owner.folder && isWithin(root, file));
    const around = foldersUpFrom(folderOf(file)).filter((folder) => isWithin(owner.folder, folder));
    return isInNamespace ? [...owner.roots, ...around] : [...around, ...owner.roots];
  };
  const followFrom = memoize((folder: string) => {
    const roots = { folders: distinct([...ownRootsOf(joinPath(folder, '_.py')), ...sharedRoots()]) };
    return memoize((dotted: string) => {
      const dots = /^\.*/.exec(dotted)?.[0].length ?? 0;
      const rest = dotted.slice(dots).split('.').filter(Boolean);
      const start = dots === 0 ? roots : packageAt(joinPath(folder, '../'.repeat(dots - 1)));
      const modules = dots === 0 ? [] : [start];
      for (let next; rest[0] !== undefined && (next = child(modules.at(-1) ?? start, rest[0])); rest.shift()) {
        if (modules.length === 0 && STANDARD.has(rest[0])) break;
        modules.push(next);
      }
      return { modules, rest };
    });
  });
  const packageAt = (folder: string): Module =>
    tree.has(joinPath(folder, '__init__.py')) ? moduleOf(joinPath(folder, '__init__.py')) : { folders: [folder] };
  const follow: Resolver['follow'] = (from, dotted) => followFrom(folderOf(from))(dotted);

  return {
    follow,
    child,
    moduleOf,
    resolve(from, specifier) {
      const [dotted = '', name] = specifier.split(':');
      const { modules, rest } = follow(from, dotted);
      const module = modules.at(-1);
      const path = rest.length > 0 ? undefined : ((module && name ? child(module, name) : undefined) ?? module)?.file;
      if (path !== undefined) return { kind: 'file', path };
      const isOurs = dotted.startsWith('.') || modules.some(({ file }) => file !== undefined);
      return isOurs ? { kind: 'missing' } : { kind: 'package', name: dotted.split('.')[0] ?? '' };
    },
    dottedNameOf(file) {
      const [top, owner] = [packages.topOf(file), packages.of(file)];
      const declared = owner.roots.find((root) => root !== owner.folder && isWithin(root, file));
      const root = declared ?? (top === undefined ? owner.folder : folderOf(top));
      return python
        .withoutExtension(pathBelow(root, file))
        .replace(/\/__init__$/, '')
        .replaceAll('/', '.');
    },
  };
}

export const isPackageFile = (file: string): boolean => nameOf(file).startsWith('__init__.');
