import { distinctBy, memoize } from '../collections';
import type { Codebase } from '../source/codebase';
import type { Declaration } from '../source/parsed-file';
import { type Exposure, findExposures } from './exposures';
import { type ImportGraph, createImportGraph } from './imports';
import type { Meanings } from '../source/meanings';
import { type Accessors, type MemberSite, findAccessors, findOpenSites } from './member-sites';
import { type Mention, findReferences } from './references';
import { type SymbolId, idOf } from './symbol-id';
import { type User, findUsers } from './users';

/** The dependency graph of one tree. Each query does its work when first asked, and remembers it. */
export interface Graph {
  codebase: Codebase;
  imports: ImportGraph;
  meanings: Meanings;
  declarationOf(symbol: SymbolId): Declaration | undefined;
  /** Whether a file's symbols are listed as changes. */
  isReported(file: string): boolean;
  exposuresOf(topLevel: SymbolId): Exposure[];
  /** Outside test files. */
  mentionsOf(topLevel: SymbolId): Mention[];
  mentionsIn(topLevel: SymbolId, includes: (file: string) => boolean): Mention[];
  /** What a class or object extends, implements or is typed by, at any remove. */
  ancestorsOf(holder: SymbolId): SymbolId[];
  /** The files to which the type of a holder, or of one of its ancestors, can travel through imports. */
  filesSeeing(holder: SymbolId): Set<string>;
  accessorsOf(memberName: string): Accessors;
  openSitesOf(member: SymbolId): MemberSite[];
  usersOf(symbol: SymbolId): User[];
  /** The same, but it guesses rather than have the checker load a large program. */
  likelyUsersOf(symbol: SymbolId): User[];
}

function bySymbol<Value>(compute: (symbol: SymbolId) => Value): (symbol: SymbolId) => Value {
  const results = new Map<string, Value>();
  return (symbol) => {
    const id = idOf(symbol);
    if (!results.has(id)) results.set(id, compute(symbol));
    return results.get(id) as Value;
  };
}

export function createGraph(codebase: Codebase): Graph {
  const imports = createImportGraph(codebase);
  const graph: Graph = {
    codebase,
    imports,
    meanings: codebase.meanings,
    declarationOf: ({ file, symbol }) => codebase.parse(file)?.outline.declarations.get(symbol),
    isReported: (file) => codebase.roleOf(file) === 'source' || codebase.roleOf(file) === 'peripheral',
    exposuresOf: bySymbol((symbol) => findExposures(codebase, imports, symbol)),
    mentionsOf: bySymbol((symbol) => graph.mentionsIn(symbol, (file) => codebase.roleOf(file) !== 'test')),
    mentionsIn: (symbol, includes) => findReferences(codebase, symbol, graph.exposuresOf(symbol), includes),
    ancestorsOf: bySymbol((holder) => findAncestors(graph, holder)),
    filesSeeing: bySymbol((holder) =>
      imports.dependentsOf([holder, ...graph.ancestorsOf(holder)].map(({ file }) => file)),
    ),
    accessorsOf: memoize((name) => findAccessors(codebase, name)),
    openSitesOf: bySymbol((member) => findOpenSites(graph, member)),
    usersOf: bySymbol((symbol) => findUsers(graph, symbol, true)),
    likelyUsersOf: bySymbol((symbol) => findUsers(graph, symbol, false)),
  };
  return graph;
}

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

function findAncestors(graph: Graph, holder: SymbolId): SymbolId[] {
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
