import { stemOf } from '../../../git/paths';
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
  const names = new Set(
    candidates.flatMap((path) => (stemOf(path) === 'index' ? path.split('/').map(stemOf) : stemOf(path))),
  );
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
    for (const { specifier } of outside.has(from) ? [] : hintsOf(from))
      if ((specifier.startsWith('#') || names.has(stemOf(specifier))) && isProduct(from)) follow(from, specifier);
  for (const from of loaded) for (const { specifier } of hintsOf(from)) follow(from, specifier);
  return loaded;
}
