// The file that a specifier names by the rules of the compiler, of Node and of workspaces.
import { folderOf, joinPath, pathBelow } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import { absolute, inRepository, isAbsolute } from '../conventions/aliasing/values';
import type { Package, Packages } from '../model';
import ts from '../syntax/compiler';
import { ROOT } from '../syntax/source';
import { asFile, asFolder } from './candidates';
import { targetsOf } from './entries';
import { takesFromElsewhere } from './packages';
import { type Settings, viewAsBuilt, viewAsGenerated } from './resolver-host';
import { isRelative, namesFolder, packageName } from './specifiers';
import { suffixFinder } from './suffixes';
import { fromRoot } from './tsconfigs';
import { findSource } from './unbuilt';

const PACKAGE_OUTPUT = /^(?:dist|build|out|lib|esm?|cjs)\//;

/** A name is a specifier, or an absolute path that an alias gave. */
export interface FileLookup {
  /** The package of the repository that a bare specifier names. */
  memberFor(from: string, specifier: string): Package | undefined;
  /** Whether a bare specifier is meant for a file of the repository, and not for an installed package. */
  isLocal(from: string, specifier: string, settings: Settings): boolean;
  find(from: string, name: string, settings: Settings): string | undefined;
  /** Whether it names a file that git ignores, and that a build or a generator must therefore make. */
  isIgnored(from: string, name: string, settings: Settings): boolean;
}

export function createFileLookup(
  tree: Tree,
  packages: Packages,
  traceSource: (path: string) => string | undefined,
): FileLookup {
  const { locate, host } = viewAsBuilt(tree, packages, traceSource);
  const generated = viewAsGenerated(tree, packages);
  const suffixesFor = suffixFinder(tree, packages);

  function memberFor(from: string, specifier: string): Package | undefined {
    const [name, own] = [packageName(specifier), packages.of(from)];
    const member = packages.named(name) ?? (own.name === name ? own : undefined);
    return member && !takesFromElsewhere(own, name) ? member : undefined;
  }

  const isLocal = (from: string, specifier: string, { matching }: Settings): boolean =>
    specifier.startsWith('#') || Boolean(matching(specifier)?.[0]) || memberFor(from, specifier) !== undefined;

  function find(from: string, specifier: string, settings: Settings): string | undefined {
    const { options, cache, matching, mapped } = settings;
    const askCompiler = (name: string): string | undefined => {
      const file = ts.resolveModuleName(name, ROOT + from, options, host, cache).resolvedModule?.resolvedFileName;
      return file === undefined ? undefined : locate(fromRoot(file));
    };
    const pathOf = (name: string): string => (isAbsolute(name) ? inRepository(name) : joinPath(folderOf(from), name));
    const hasManifest = (path: string): boolean => locate(joinPath(path, 'package.json')) !== undefined;
    const tryPath = (path: string, isFolder: boolean): string | undefined =>
      options.moduleSuffixes
        ? undefined
        : ((path === '' || isFolder ? undefined : asFile(path, locate)) ??
          (hasManifest(path) ? undefined : asFolder(path, locate)));
    const ask = (name: string): string | undefined => {
      if (isRelative(name) || isAbsolute(name)) {
        const path = pathOf(name);
        const file = tryPath(path, isRelative(name) && namesFolder(name));
        const isSettled = file !== undefined || !(options.moduleSuffixes ?? options.rootDirs ?? hasManifest(path));
        return isSettled ? file : askCompiler(isAbsolute(name) ? ROOT + path : name);
      }
      const first = mapped(name);
      return (first && tryPath(joinPath('', fromRoot(first)), namesFolder(first))) ?? askCompiler(name);
    };
    const askAll = (name: string): string | undefined =>
      ask(name) ??
      suffixesFor(isRelative(name) || isAbsolute(name) ? pathOf(name) : name).reduce<string | undefined>(
        (path, suffix) => path ?? ask(name + suffix),
        undefined,
      );
    if (isRelative(specifier) || isAbsolute(specifier))
      return askAll(specifier) ?? (tree.has(pathOf(specifier)) ? pathOf(specifier) : undefined);
    const name = packageName(specifier);
    const member = memberFor(from, specifier);
    if (!isLocal(from, specifier, settings)) {
      // The compiler's host would lead the name of a workspace there, though this package takes it from elsewhere.
      if (packages.named(name)) return undefined;
      if (matching(specifier)) return ask(specifier);
      return options.baseUrl === undefined ? undefined : ask(absolute(fromRoot(options.baseUrl), specifier));
    }
    const path = askAll(specifier);
    if (path !== undefined || !member) return path;
    // A bundler's own condition or field, a deep import that `exports` forbids, or a bundle named unlike its source.
    const rest = specifier.slice(name.length);
    return (
      targetsOf(member, rest)
        .map((target) => locate(target))
        .find(Boolean) ??
      askCompiler(ROOT + joinPath(member.folder, rest)) ??
      findSource(tree, joinPath(member.folder, `src${rest}`))
    );
  }

  function isIgnored(from: string, specifier: string, { options }: Settings): boolean {
    // A generated folder among `rootDirs` would answer to every relative specifier.
    const plain = { ...options, rootDirs: undefined };
    const ask = (name: string): string | undefined => {
      const file = ts.resolveModuleName(name, ROOT + from, plain, generated.host).resolvedModule?.resolvedFileName;
      return file === undefined ? undefined : generated.locate(file);
    };
    if (isAbsolute(specifier)) return ask(ROOT + inRepository(specifier)) !== undefined;
    const member = memberFor(from, specifier);
    if (!member) return ask(specifier) !== undefined;
    const path =
      ask(specifier) ?? ask(ROOT + joinPath(member.folder, `src${specifier.slice(packageName(specifier).length)}`));
    // A workspace's output is made from source of ours, which was not found.
    return path !== undefined && !PACKAGE_OUTPUT.test(pathBelow(member.folder, path));
  }

  return { memberFor, isLocal, find, isIgnored };
}
