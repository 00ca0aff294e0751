import { distinctBy } from '../../../collections';
import type { SymbolId } from '../../../graph/symbol-id';
import type { Exposure, Mention } from '../../../graph/users';
import type { Codebase } from '../model';
import { startsWith } from '../modules/exposures';

/** The references to a top-level declaration, in the files that `includes` lets through. */
export function findReferences(
  codebase: Codebase,
  target: SymbolId,
  exposures: Exposure[],
  includes: (file: string) => boolean,
): Mention[] {
  const own = includes(target.file) ? (codebase.parse(target.file)?.referencesTo(target.symbol) ?? []) : [];
  const found = own.map((reference) => ({
    file: target.file,
    reference,
    rest: reference.path.slice(1),
    enclosing: false,
  }));
  for (const { file: at, path, part, importers } of exposures) {
    const siblings = path.length === 0 ? codebase.parse(at)?.outline.exports : undefined;
    const included = importers.filter(({ from }) => includes(from));
    for (const { from: file, hint } of distinctBy(included, ({ from, hint }) => `${from}\0${hint.specifier}`))
      for (const reference of codebase.parse(file)?.referencesThrough(hint.specifier, path[0]) ?? []) {
        const reachesIt = startsWith(reference.path, path);
        if (!(reachesIt || startsWith(path, reference.path)) || siblings?.has(reference.path[0] ?? '')) continue;
        // `lazy(() => import('./Page'))` means the default export.
        const isLazyDefault = reference.import?.kind === 'lazy' && path.length === 1 && path[0] === 'default';
        found.push({
          file,
          reference,
          rest: [...part, ...reference.path.slice(path.length)],
          enclosing: !reachesIt && !isLazyDefault,
        });
      }
  }
  return found;
}
