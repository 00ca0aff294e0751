import { isBuiltin } from 'node:module';
import { lazy, memoize } from '../../../collections';
import { folderOf, joinPath, nameOf } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import type { Resolution } from '../../../source/project';
import { CONVENTIONS } from '../conventions';
import { isDeclarationPath, isSourcePath, withoutExtension } from '../files';
import type { Packages, Project } from '../model';
import ts from '../syntax/compiler';
import { ROOT } from '../syntax/parse';
import { bundlerAliases } from './bundler-aliases';
import { targetsOf } from './entries';
import { dependenciesOf } from './packages';
import { OUTPUT_FOLDER, type Settings, settingsFor, viewAsBuilt } from './resolver-host';
import type { Tsconfigs } from './tsconfigs';
import { findSource } from './unbuilt';

const MISSING: Resolution = { kind: 'missing' };
/** What bundlers and Node try, and the compiler does not. */
const FURTHER_SUFFIXES = [
  '.mts',
  '.mjs',
  '.cts',
  '.cjs',
  '.json',
  '.vue',
  '.svelte',
  '/index.mjs',
  '/index.vue',
  '/index.json',
];
/** Aliases that frameworks set up in generated or executable config, with the folders that they stand for. */
const FRAMEWORK_ALIAS = /^(?:[@~]\/|\$lib(?:\/|$))/;

const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);
const packageName = (specifier: string): string => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

/** The compiler's module resolution, on a host that shows the tree as if it were installed and built. */
export function createResolver(
  tree: Tree,
  packages: Packages,
  tsconfigs: Tsconfigs,
  traceSource: (path: string) => string | undefined,
): Pick<Project, 'resolve' | 'isAlias'> {
  const { locate, host } = viewAsBuilt(tree, packages, traceSource);
  const aliasIn = bundlerAliases(tree);
  const suffixes = [...FURTHER_SUFFIXES, ...CONVENTIONS.flatMap((convention) => convention.suffixes?.(packages) ?? [])];
  const settingsOf = memoize(settingsFor);
  const dependencies = lazy(
    () => new Set(packages.all.flatMap(({ manifest }) => dependenciesOf(manifest).map(([name]) => name))),
  );

  function found(path: string): Resolution {
    if (!isDeclarationPath(path)) return { kind: 'file', path };
    const implementation = ['.js', '.jsx', '.mjs', '.cjs']
      .map((end) => withoutExtension(path) + end)
      .find((each) => tree.has(each));
    return implementation ? { kind: 'file', path: implementation, types: path } : { kind: 'file', path };
  }

  /** Most relative imports name a TypeScript file, which is what the compiler tries first, at many times the cost. */
  function obviousTarget(exact: string, specifier: string, { moduleSuffixes }: ts.CompilerOptions): string | undefined {
    if (moduleSuffixes || /(?:^|\/)\.{0,2}$/.test(specifier) || OUTPUT_FOLDER.test(exact)) return undefined;
    const stem = exact.endsWith('.js') ? exact.slice(0, -3) : exact;
    return nameOf(stem).includes('.') ? undefined : [`${stem}.ts`, `${stem}.tsx`].find((path) => tree.has(path));
  }

  function resolveAnew(from: string, specifier: string, { options, cache, matching }: Settings): Resolution {
    const ask = (name: string): string | undefined => {
      const file = ts.resolveModuleName(name, ROOT + from, options, host, cache).resolvedModule?.resolvedFileName;
      return file === undefined ? undefined : locate(file);
    };
    const askAll = (name: string): string | undefined =>
      ask(name) ?? suffixes.reduce<string | undefined>((path, suffix) => path ?? ask(name + suffix), undefined);
    if (isRelative(specifier)) {
      const exact = joinPath(folderOf(from), specifier);
      const path =
        obviousTarget(exact, specifier, options) ?? askAll(specifier) ?? (tree.has(exact) ? exact : undefined);
      return path === undefined ? MISSING : found(path);
    }
    const [name, own] = [packageName(specifier), packages.of(from)];
    const member = packages.named(name) ?? (own.name === name ? own : undefined);
    const pattern = matching(specifier);
    const isLocal =
      member !== undefined ||
      specifier.startsWith('#') ||
      FRAMEWORK_ALIAS.test(specifier) ||
      (pattern !== undefined && pattern[0] !== '');
    let path = isLocal ? askAll(specifier) : pattern || options.baseUrl ? ask(specifier) : undefined;
    if (path === undefined && member) {
      // A bundler's own condition or field, a deep import that `exports` forbids, or a bundle named unlike its source.
      const rest = specifier.slice(name.length);
      path =
        targetsOf(member, rest)
          .map((target) => locate(ROOT + target))
          .find(Boolean) ??
        ask(ROOT + joinPath(member.folder, rest)) ??
        findSource(tree, joinPath(member.folder, `src${rest}`));
    }
    const aliased = path === undefined && !dependencies().has(name) ? aliasIn(own.folder, specifier) : undefined;
    if (aliased !== undefined) path = askAll(ROOT + aliased) ?? (tree.has(aliased) ? aliased : undefined);
    if (path === undefined && FRAMEWORK_ALIAS.test(specifier) && !pattern) {
      const rest = specifier.replace(/^[@~]\/|^\$/, '');
      path = askAll(ROOT + joinPath(own.folder, `src/${rest}`)) ?? askAll(ROOT + joinPath(own.folder, rest));
    }
    if (path !== undefined) return found(path);
    const isInstalled = !member?.workspace && (isBuiltin(specifier) || dependencies().has(name));
    return isLocal && !isInstalled ? MISSING : { kind: 'package', name: name.replace(/^node:/, '') };
  }

  return {
    resolve(from, written) {
      const specifier = written.replace(/(?<=.)[?#].*$/, '').replace(/^.*!/, '');
      const settings = settingsOf(tsconfigs.governing(from));
      const key = isRelative(specifier)
        ? `${folderOf(from)}\0${specifier}`
        : `${packages.of(from).folder}\0\0${specifier}`;
      let resolution = settings.results.get(key);
      if (!resolution) settings.results.set(key, (resolution = resolveAnew(from, specifier, settings)));
      return resolution;
    },
    isAlias(from, specifier) {
      const name = packageName(specifier);
      if (specifier.startsWith('#') || packages.named(name) || packages.of(from).name === name) return true;
      if (aliasIn(packages.of(from).folder, specifier)?.endsWith(`/${nameOf(specifier)}`) === false) return true;
      const settings = settingsOf(tsconfigs.governing(from));
      const pattern = settings.matching(specifier);
      const targets = pattern && settings.options.paths?.[pattern.join('*')];
      return targets?.some((target) => !/(?:^|\/)\*$/.test(target) || isSourcePath(target)) ?? false;
    },
  };
}
