import { groupBy, memoize } from '../collections';
import type { Codebase } from '../source/codebase';
import type { Reference } from '../source/parsed-file';
import { type Exposure, leadsTo, startsWith } from './exposures';
import type { SymbolId } from './symbol-id';

/** A reference that leads to a top-level declaration. */
export interface Mention {
  file: string;
  reference: Reference;
  /** The names that follow the declaration's own. */
  rest: string[];
  /** It names only a module or namespace around the declaration, as in `register(handlers)`. */
  enclosing: boolean;
}

/** Returns a search for the references to a top-level declaration, in the files that `includes` lets through. */
export function referenceFinder(codebase: Codebase) {
  const byFirstName = memoize((file: string) =>
    groupBy(codebase.parse(file)?.uses().references ?? [], ({ path }) => path[0]),
  );

  return (target: SymbolId, exposures: Exposure[], includes: (file: string) => boolean): Mention[] => {
    const found: Mention[] = [];
    for (const reference of includes(target.file) ? (byFirstName(target.file).get(target.symbol) ?? []) : [])
      if (!reference.import)
        found.push({ file: target.file, reference, rest: reference.path.slice(1), enclosing: false });
    for (const { file: at, path, part, importers } of exposures) {
      const siblings = path.length === 0 ? codebase.parse(at)?.outline.exports : undefined;
      for (const file of new Set(importers.map(({ from }) => from).filter(includes))) {
        const groups = byFirstName(file);
        const candidates =
          path.length === 0
            ? [...groups.values()].flat()
            : [path[0], undefined].flatMap((name) => groups.get(name) ?? []);
        for (const reference of candidates) {
          const reachesIt = startsWith(reference.path, path);
          if (!reference.import || !(reachesIt || startsWith(path, reference.path))) continue;
          if (siblings?.has(reference.path[0] ?? '') || !leadsTo(codebase, file, reference.import, at)) continue;
          // `lazy(() => import('./Page'))` means the default export.
          const isLazyDefault = reference.import.kind === 'lazy' && path.length === 1 && path[0] === 'default';
          found.push({
            file,
            reference,
            rest: [...part, ...reference.path.slice(path.length)],
            enclosing: !reachesIt && !isLazyDefault,
          });
        }
      }
    }
    return found;
  };
}
