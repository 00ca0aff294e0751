// Where the repository's own imports do not resolve, uses go unseen. No claim that a use is absent holds there.
import { distinctBy, memoize, memoizeWeakly } from '../collections';
import { isWithin } from '../git/paths';
import type { Sight, UnresolvedImport } from '../report/health';
import { MODULE } from '../source/parsed-file';
import type { Graph } from './graph';
import { type SymbolId, bySymbol } from './symbol-id';

/** A file that may use a symbol through an import that does not resolve. */
export interface UnseenNamer {
  file: string;
  specifier: string;
}

const sightOf = memoizeWeakly((graph: Graph) => ({
  unresolvedIn: memoize((file: string) => findUnresolved(graph, file)),
  namersOf: bySymbol((symbol) => findNamers(graph, symbol)),
}));

/** The imports in a file that mean code of the repository, and lead to none. */
export const unresolvedImportsOf = (graph: Graph, file: string): UnresolvedImport[] =>
  sightOf(graph).unresolvedIn(file);

/** The files, tests included, that name a symbol and have an import that does not resolve. */
export const unseenNamersOf = (graph: Graph, symbol: SymbolId): UnseenNamer[] => sightOf(graph).namersOf(symbol);

function findUnresolved({ codebase, imports }: Graph, file: string): UnresolvedImport[] {
  const isLost = (specifier: string): boolean => codebase.project.resolve(file, specifier).kind === 'missing';
  // The scan also sees imports in comments and strings, so the parser has the last word.
  if (!imports.hintsOf(file).some(({ specifier, pattern, byPath }) => !pattern && !byPath && isLost(specifier)))
    return [];
  const lost = (codebase.parse(file)?.outline.imports ?? []).filter(
    ({ specifier, guarded }) => !guarded && isLost(specifier),
  );
  return distinctBy(lost, ({ specifier }) => specifier).map(({ specifier, line }) => ({ specifier, line }));
}

function findNamers(graph: Graph, id: SymbolId): UnseenNamer[] {
  if (id.symbol === MODULE) return [];
  const { kind, member } = graph.declarationOf(id) ?? {};
  const name = (kind === 'constructor' ? member?.holder : member?.name) ?? id.symbol;
  return graph.codebase.allMentioning(name).flatMap((file) => {
    const [first] = file === id.file ? [] : unresolvedImportsOf(graph, file);
    return first ? { file, specifier: first.specifier } : [];
  });
}

/** How much of a folder is seen: its files of code, tests included, and those of them with unresolved imports. */
export function measureSight(graph: Graph, folder: string): Sight {
  const { codebase } = graph;
  const files = codebase.files.filter(
    (file) => isWithin(folder, file) && (graph.isReported(file) || codebase.roleOf(file) === 'test'),
  );
  const all = files.map((file) => ({ file, imports: unresolvedImportsOf(graph, file) }));
  return { files: files.length, unseen: all.filter(({ imports }) => imports.length > 0) };
}
