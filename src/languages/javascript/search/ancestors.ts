import { distinctBy } from '../../../collections';
import { type SymbolId, idOf } from '../../../graph/symbol-id';
import type { Graph } from '../model';

/** What a declaration's own syntax names, outside its members. For a class that is its heritage. */
export function basesOf(graph: Graph, { file, symbol }: SymbolId): (SymbolId | undefined)[] {
  const references = graph.codebase.parse(file)?.usesIn(symbol).references ?? [];
  return references
    .map((reference) => graph.meanings.of(file, reference))
    .map((meaning) =>
      meaning.kind === 'symbol' ? { file: meaning.file, symbol: meaning.declaration.name } : undefined,
    );
}

/** Type aliases name much besides their bases, so the walk ends a few steps up. */
const MOST_GENERATIONS = 6;

export function findAncestors(graph: Graph, holder: SymbolId): SymbolId[] {
  const ancestors = new Map<string, SymbolId>();
  let generation = graph.declarationOf(holder)?.derived ? [holder] : [];
  for (let step = 0; step < MOST_GENERATIONS && generation.length > 0; step++) {
    const bases = generation.flatMap((each) => basesOf(graph, each)).filter((base) => base !== undefined);
    const fresh = distinctBy(bases, idOf).filter((base) => !ancestors.has(idOf(base)));
    for (const base of fresh) ancestors.set(idOf(base), base);
    generation = fresh.filter((base) => step === 0 || graph.declarationOf(base)?.kind !== 'type');
  }
  return [...ancestors.values()];
}

export const withAncestors = (graph: Graph, holder: SymbolId): SymbolId[] => [holder, ...graph.ancestorsOf(holder)];

export function hasForeignBase(graph: Graph, holder: SymbolId): boolean {
  return withAncestors(graph, holder)
    .filter((each) => graph.declarationOf(each)?.derived)
    .map((each) => basesOf(graph, each))
    .some((bases) => bases.length === 0 || bases.includes(undefined));
}
