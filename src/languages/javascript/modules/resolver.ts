import { isBuiltin } from 'node:module';
import { distinct, lazy, memoize } from '../../../collections';
import { stemOf } from '../../../git/paths';
import type { Tree } from '../../../git/tree';
import type { Resolution } from '../../../source/project';
import { CONVENTIONS } from '../conventions';
import type { Alias } from '../conventions/aliasing/aliases';
import { inRepository, isAbsolute } from '../conventions/aliasing/values';
import { isDeclarationPath, isInTestFolder, isSourcePath, withoutExtension } from '../files';
import type { Packages, Project } from '../model';
import { aliasScopes } from './alias-scopes';
import { expandPrefix } from './expansions';
import { createFileLookup } from './file-lookup';
import { dependenciesOf } from './packages';
import { type Settings, settingsFor } from './resolver-host';
import { sharedAnswers } from './shared-answers';
import { inlineLoaders, installedAt, isRelative, packageName, plainSpecifier } from './specifiers';
import type { Tsconfig, Tsconfigs } from './tsconfigs';

export interface Resolver extends Pick<Project, 'resolve' | 'isAlias'> {
  /** The files that a tool loads for an import besides what it means: a stub, a shim or an inline loader. */
  standInsFor(from: string, specifier: string): string[];
  /** The starts of the paths that the start of a bare specifier may stand for. */
  expand(from: string, prefix: string): string[];
}

const MISSING: Resolution = { kind: 'missing' };
const GENERATED = CONVENTIONS.flatMap(({ generated }) => generated ?? []);

const isForTests = (path: string): boolean =>
  isInTestFolder(path) || /\.(?:test|spec)\.|(?:\b|_)(?:mock|stub|fake)s?(?![a-z])|[a-z](?:Mock|Stub)/.test(path);
const isStubFor = (specifier: string, target: string): boolean =>
  isAbsolute(target) && isForTests(inRepository(target)) && !isForTests(specifier);

/** What an import means: a file as the compiler finds it, else by an alias of some tool, else nothing of ours. */
export function createResolver(
  tree: Tree,
  packages: Packages,
  tsconfigs: Tsconfigs,
  traceSource: (path: string) => string | undefined,
): Resolver {
  const lookup = createFileLookup(tree, packages, traceSource);
  const scopeOf = aliasScopes(tree, packages);
  const plain = settingsFor(undefined);
  const settingsBy = memoize((config: Tsconfig | undefined) =>
    config ? settingsFor(config, plain.cache.getPackageJsonInfoCache()) : plain,
  );
  const settingsOf = (from: string): Settings => settingsBy(tsconfigs.governing(from));
  const servesTests = memoize(isForTests);
  const dependencies = lazy(
    () => new Set(packages.all.flatMap(({ manifest }) => dependenciesOf(manifest).map(([name]) => name))),
  );
  const isInstalled = (from: string, specifier: string): boolean =>
    !lookup.memberFor(from, specifier)?.workspace &&
    (isBuiltin(specifier) || dependencies().has(packageName(specifier)));

  function found(path: string): Resolution {
    if (!isDeclarationPath(path)) return { kind: 'file', path };
    const implementation = ['.js', '.jsx', '.mjs', '.cjs']
      .map((end) => withoutExtension(path) + end)
      .find((each) => tree.has(each));
    return implementation ? { kind: 'file', path: implementation, types: path } : { kind: 'file', path };
  }

  function firstFile(from: string, names: string[]): string | undefined {
    return names.reduce<string | undefined>(
      (path, name) => path ?? lookup.find(from, name, settingsOf(from)),
      undefined,
    );
  }

  /** The aliases that take a bare specifier, less those that only put a stub in the place of what it means. */
  function rewritesOf(from: string, specifier: string): { alias: Alias; targets: string[] }[] {
    const isMapped = lookup.isLocal(from, specifier, settingsOf(from));
    return scopeOf(from)
      .aliases()
      .flatMap((alias) => {
        const targets = alias.isBlanket || (alias.isDefault && isMapped) ? undefined : alias.rewrite(specifier);
        const isStub = alias.testsOnly && !servesTests(from) && targets?.some((target) => isStubFor(specifier, target));
        return targets && !isStub ? { alias, targets } : [];
      });
  }

  function resolveAnew(from: string, specifier: string, settings: Settings): Resolution {
    const direct = lookup.find(from, specifier, settings);
    if (direct !== undefined) return found(direct);
    const isBare = !isRelative(specifier);
    const installed: Resolution = { kind: 'package', name: packageName(specifier).replace(/^node:/, '') };
    if (isBare && isInstalled(from, specifier)) return installed;

    const isGenerated = GENERATED.some((pattern) => pattern.test(specifier));
    const rewrites = (isBare ? rewritesOf(from, specifier) : []).filter(
      ({ alias }) => !(isGenerated && alias.testsOnly),
    );
    const targets = rewrites.flatMap((rewrite) => rewrite.targets);
    const aliased = firstFile(from, targets);
    if (aliased !== undefined) return found(aliased);

    const isOurs = !isBare || lookup.isLocal(from, specifier, settings) || rewrites.some(({ alias }) => alias.isOwn);
    // The nearest alias may lead to another package, or to a module that its tool makes.
    const nearest = rewrites.find(({ alias }) => !alias.isRoot)?.targets;
    if (!isOurs || (nearest?.some(isAbsolute) === false && !lookup.memberFor(from, specifier))) return installed;
    const mapped = settings.options.paths?.[settings.matching(specifier)?.join('*') ?? ''] ?? [];
    const name = [specifier, ...(nearest ?? []), ...mapped].map(installedAt).find(Boolean);
    if (name !== undefined) return { kind: 'package', name };
    const isMade =
      isGenerated || [specifier, ...(nearest ?? [])].some((each) => lookup.isIgnored(from, each, settings));
    return isMade ? { kind: 'package', name: specifier } : MISSING;
  }

  /** The targets of each alias that does more than lead to a file of ours by that file's own name. */
  function findDetours(from: string, specifier: string): string[][] {
    const isDetour = (target: string): boolean =>
      isAbsolute(target)
        ? stemOf(target) !== stemOf(specifier) || isStubFor(specifier, target) || isInstalled(from, specifier)
        : stemOf(target) !== stemOf(specifier) && !isRelative(specifier);
    const detours: string[][] = [];
    for (const alias of scopeOf(from).aliases()) {
      const targets = alias.isRoot ? undefined : alias.rewrite(specifier);
      if (targets?.some(isDetour)) detours.push(targets);
    }
    return detours;
  }

  function isAlias(from: string, specifier: string): boolean {
    if (specifier.includes('!') || findDetours(from, plainSpecifier(specifier)).length > 0) return true;
    if (isRelative(specifier)) return false;
    const name = packageName(specifier);
    if (specifier.startsWith('#') || packages.named(name) || packages.of(from).name === name) return true;
    const settings = settingsOf(from);
    const pattern = settings.matching(specifier);
    const targets = pattern && settings.options.paths?.[pattern.join('*')];
    return targets?.some((target) => !/(?:^|\/)\*$/.test(target) || isSourcePath(target)) ?? false;
  }

  function standInsFor(from: string, written: string): string[] {
    const loaders = inlineLoaders(written).filter(isRelative);
    const choices = [...loaders.map((loader) => [loader]), ...findDetours(from, plainSpecifier(written))];
    const meant = choices.length > 0 ? resolve(from, written) : MISSING;
    const files = distinct(choices.flatMap((names) => firstFile(from, names) ?? []));
    return files.filter((path) => meant.kind !== 'file' || path !== meant.path);
  }

  const shared = sharedAnswers((from) => ({
    settings: settingsOf(from),
    scope: `${scopeOf(from).key}\0${servesTests(from)}`,
  }));
  const resolve = shared((from, written) => resolveAnew(from, plainSpecifier(written), settingsOf(from)));
  return {
    resolve,
    isAlias: shared(isAlias),
    standInsFor: shared(standInsFor),
    expand: shared((from, prefix) =>
      expandPrefix(
        packages,
        { owner: packages.of(from), options: settingsOf(from).options, aliases: scopeOf(from).aliases() },
        prefix,
      ),
    ),
  };
}
