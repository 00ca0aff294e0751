import { memoize } from '../../../collections';
import { folderOf, joinPath, nameOf, stemOf } from '../../../git/paths';
import { withoutExtension } from '../files';
import type { Codebase } from '../model';

export interface Loading {
  /** The files whose paths say that they are no product code. */
  candidates: string[];
  /** Whether a file is product code in its own right. */
  isProduct: (path: string) => boolean;
  /** Whether it would be if the product loaded it. */
  mayJoin: (path: string) => boolean;
  isRouted: (path: string) => boolean;
}

/**
 * The candidates that product code or a router loads, directly or through each other. An import is resolved only if
 * it ends in a candidate's name, and a file is parsed only if such an import leads to one.
 */
export function findLoaded(
  { files, hintsOf, project, parse }: Pick<Codebase, 'files' | 'hintsOf' | 'project' | 'parse'>,
  { candidates, isProduct, mayJoin, isRouted }: Loading,
): Set<string> {
  const outside = new Set(candidates);
  const stems = new Set(
    candidates.flatMap((path) => [withoutExtension(path), ...(stemOf(path) === 'index' ? [folderOf(path)] : [])]),
  );
  const names = new Set(
    [...stems].flatMap((stem) => (nameOf(stem) === 'index' ? stem.split('/').slice(0, -1) : nameOf(stem))),
  );
  const endings = new Set(['', '.', '..', ...[...stems].map(nameOf)]);
  const mayEndOutside = memoize((specifier: string): boolean => {
    const name = withoutExtension(nameOf(specifier));
    return specifier.startsWith('.') ? endings.has(name) : specifier.startsWith('#') || names.has(name);
  });
  const mayLeadOut = (from: string, specifier: string): boolean =>
    mayEndOutside(specifier) &&
    (!specifier.startsWith('.') || stems.has(withoutExtension(joinPath(folderOf(from), specifier))));
  const loaded = new Set(candidates.filter((path) => isRouted(path) && mayJoin(path)));
  const follow = (from: string, specifier: string): void => {
    const target = project.resolve(from, specifier);
    if (target.kind !== 'file' || !outside.has(target.path) || loaded.has(target.path) || !mayJoin(target.path)) return;
    const parsed = parse(from);
    const imports = parsed ? [...parsed.outline.imports, ...parsed.usesNaming(specifier).imports] : [];
    if (imports.some((each) => each.specifier === specifier && each.kind !== 'type' && each.kind !== 'mock'))
      loaded.add(target.path);
  };
  for (const from of files)
    for (const { specifier, byPath } of outside.has(from) ? [] : hintsOf(from))
      if (!byPath && mayLeadOut(from, specifier) && isProduct(from)) follow(from, specifier);
  for (const from of loaded) for (const { specifier } of hintsOf(from)) follow(from, specifier);
  return loaded;
}
