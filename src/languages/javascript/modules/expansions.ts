// Where the plain start of a computed specifier may lead.
import { distinct } from '../../../collections';
import { joinPath } from '../../../git/paths';
import type { Alias } from '../conventions/aliasing/aliases';
import { inRepository, isAbsolute } from '../conventions/aliasing/values';
import type { Package, Packages } from '../model';
import type ts from '../syntax/compiler';
import { leaves } from './entries';
import { isRecord } from './packages';
import { packageName } from './specifiers';
import { fromRoot } from './tsconfigs';

/** Stands for the part that is computed. */
const REST = '\0';

export interface Origin {
  owner: Package;
  options: ts.CompilerOptions;
  aliases: Alias[];
}

/** Each result is the start of a path, so it ends in `/` where the prefix does. */
export function expandPrefix(packages: Packages, { owner, options, aliases }: Origin, prefix: string): string[] {
  const specifier = prefix + REST;
  const { paths, baseUrl, pathsBasePath } = options;
  const base = baseUrl ?? (typeof pathsBasePath === 'string' ? pathsBasePath : undefined);
  const inWorkspace = (name: string): string[] => {
    const member = packages.named(packageName(name));
    if (!member) return [];
    const rest = `.${name.slice(packageName(name).length)}`;
    const exported = mapped(member.manifest.exports, rest);
    // What is exported may be build output, whose source has the same name below `src`.
    const targets = [...exported, ...exported.map((path) => path.replace(/^\.\/(?:dist|build|out)\//, 'src/'))];
    return [...targets, rest, `src/${rest}`].map((path) => joinPath(member.folder, path));
  };
  const found = [
    ...(base === undefined ? [] : mapped(paths, specifier)).map((path) =>
      path.startsWith('/') ? fromRoot(path) : joinPath(fromRoot(base ?? ''), path),
    ),
    ...(baseUrl === undefined ? [] : [joinPath(fromRoot(baseUrl), specifier)]),
    ...mapped(owner.manifest.imports, specifier).map((path) => joinPath(owner.folder, path)),
    ...inWorkspace(specifier),
    ...aliases
      .flatMap((alias) => alias.rewrite(specifier) ?? [])
      .flatMap((target) => (isAbsolute(target) ? inRepository(target) : inWorkspace(target))),
  ];
  return distinct(found.filter((path) => path.includes(REST)).map((path) => path.slice(0, path.indexOf(REST))));
}

/** The targets for a name in a map whose keys hold a `*`, as `paths`, `imports` and `exports` are. */
function mapped(map: unknown, name: string): string[] {
  return Object.entries(isRecord(map) ? map : {}).flatMap(([key, value]) => {
    const start = key.slice(0, key.indexOf('*'));
    return key.includes('*') && name.startsWith(start)
      ? leaves(value).map((target) => target.replace('*', () => name.slice(start.length)))
      : [];
  });
}
