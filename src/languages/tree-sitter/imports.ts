import { append, memoize } from '../../collections';
import type { Edge, ImportClause, ImportGraph } from '../../graph/imports';
import type { Codebase, Layout } from './semantics';

const ANY_NAME: ImportClause = { typeOnly: false, wholesale: true };

export function createImportGraph(codebase: Codebase, imports: Layout['imports']): ImportGraph {
  const hintsOf = memoize((file: string) => (codebase.language.isWorthReading(file) ? imports.scan(file) : []));
  const importsOf = memoize((from: string) =>
    hintsOf(from).flatMap((hint) =>
      imports.filesOf(from, hint).flatMap((to) => (to === from ? [] : { to, edge: { from, hint } })),
    ),
  );
  const edgesFrom = memoize((files: string[]) => {
    const edges = new Map<string, Edge[]>();
    for (const file of files) for (const { to, edge } of importsOf(file)) append(edges, to, edge);
    return edges;
  });
  return {
    hintsOf,
    importsOf,
    importersOf: (file) => edgesFrom(imports.seersOf?.(file) ?? codebase.files).get(file) ?? [],
    clauseOf: ({ from, hint }) => imports.clauseOf?.(from, hint) ?? ANY_NAME,
  };
}
