// What a name that is no local variable means: one of the package's own, or one that an import gives.
import { memoize } from '../../../collections';
import { folderOf, joinPath } from '../../../git/paths';
import type { Meaning } from '../../../source/meanings';
import type { Target } from '../../../source/targets';
import { mentions } from '../../../source/word-index';
import type { Files } from '../../tree-sitter/semantics';
import { isExported } from '../syntax/model';
import { likelyNameOf } from './header';
import type { Modules } from './modules';
import type { Found, GoPackages } from './packages';

/** What the language declares itself. A package may hide one, so that to remove its own breaks nothing. */
export const PREDECLARED = new Set(
  `any bool byte comparable complex64 complex128 error float32 float64 int int8 int16 int32 int64 rune string uint uint8
  uint16 uint32 uint64 uintptr true false iota nil append cap clear close complex copy delete imag len make max min new
  panic print println real recover`.split(/\s+/),
);

export type Named = (Found & { kind: 'found'; rest: string[] }) | Exclude<Meaning, { kind: 'symbol' }>;

export type LookUp = (file: string, target: Target) => Named;

const UNKNOWN: Named = { kind: 'unknown' };

export function nameFinder({ textOf, parse, tree }: Files, modules: Modules, packages: GoPackages): LookUp {
  /** A file that cannot be read may declare the name. */
  const isDoubtful = (scope: string[], name: string): boolean =>
    scope.some(
      (file) =>
        tree.problemWith(file) !== undefined ||
        (mentions(textOf(file), name) && (!parse(file) || parse(file)?.problem() !== undefined)),
    );

  const findFor = (from: string, scope: string[], name: string): Found | undefined =>
    packages.find(scope, name).find(({ file }) => packages.shareBuild(from, file.path));

  /** Whether an import with no name of its own is of a package that is not called as its path suggests. */
  const isMisnamed = memoize((file: string) =>
    memoize((importPath: string): boolean => {
      const names = (packages.imported(file, importPath) ?? []).map((each) => packages.headerOf(each).packageName);
      return (
        names.length > 0 &&
        names.every((name) => name !== '' && name !== likelyNameOf(importPath)) &&
        packages.headerOf(file).imports.every(({ path, alias }) => path !== importPath || alias === undefined)
      );
    }),
  );

  function inPackage(from: string, importPath: string, [name, ...rest]: string[]): Named {
    const scope = packages.imported(from, importPath);
    if (!scope) return { kind: 'package', name: importPath };
    const [first = joinPath(modules.folderFor(from, importPath) ?? '', '')] = scope;
    if (name === undefined)
      return scope.length > 0 ? { kind: 'module', file: first } : { kind: 'absent', file: first, name: importPath };
    const found = findFor(from, scope, name);
    if (found) return { ...found, kind: 'found', rest };
    return isDoubtful(scope, name) ? UNKNOWN : { kind: 'absent', file: first, name };
  }

  const free = memoize((file: string) => {
    const { imports } = packages.headerOf(file);
    const scope = packages.scopeOf(file);
    return memoize((name: string): Named | string => {
      const found = findFor(file, scope, name);
      if (found) return { ...found, kind: 'found', rest: [] };
      if (PREDECLARED.has(name)) return { kind: 'package', name: 'builtin' };
      const nameOf = (path: string) => packages.headerOf(packages.imported(file, path)?.[0] ?? '').packageName;
      // A package's name need not be the one that its path suggests.
      const hidden = imports.find(({ path, alias }) => (alias ?? nameOf(path)) === name);
      if (hidden) return hidden.path;
      const dotted = isExported(name) ? imports.filter(({ alias }) => alias === '.') : [];
      const given = dotted.map(({ path }) => inPackage(file, path, [name])).filter(({ kind }) => kind !== 'absent');
      const isUnsure = isDoubtful(scope.slice(1), name) || folderOf(file).split('/').includes('testdata');
      return (
        given.find(({ kind }) => kind === 'found') ?? given[0] ?? (isUnsure ? UNKNOWN : { kind: 'absent', file, name })
      );
    });
  });

  return (file, { import: from, path }) => {
    if (from && (path.length === 0 || !isMisnamed(file)(from.specifier))) return inPackage(file, from.specifier, path);
    const [name, ...rest] = from ? [likelyNameOf(from.specifier), ...path] : path;
    const named = name === undefined ? UNKNOWN : free(file)(name);
    if (typeof named === 'string') return inPackage(file, named, rest);
    return named.kind === 'found' ? { ...named, rest } : named;
  };
}
