// Where the repository's own imports do not resolve, uses go unseen. No claim that a use is absent holds there.
import { distinctBy, memoize, memoizeWeakly } from '../collections';
import { isWithin, stemOf } from '../git/paths';
import type { Sight, UnresolvedImport } from '../report/health';
import type { Codebase } from '../source/codebase';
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
  blindHolding: memoize((word: string): UnseenNamer[] =>
    graph.codebase.allMentioning(word).flatMap((file) => {
      const [first] = ['asset', 'built'].includes(graph.codebase.roleOf(file)) ? [] : unresolvedImportsOf(graph, file);
      return first && !isProse(graph, file, word) ? { file, specifier: first.specifier } : [];
    }),
  ),
  namersOf: bySymbol((symbol) => findNamers(graph, symbol)),
}));

/** The imports in a file that mean code of the repository, and lead to none. */
export const unresolvedImportsOf = (graph: Graph, file: string): UnresolvedImport[] =>
  sightOf(graph).unresolvedIn(file);

/** The files, tests included, that name a symbol and have an import that does not resolve. */
export const unseenNamersOf = (graph: Graph, symbol: SymbolId): UnseenNamer[] => sightOf(graph).namersOf(symbol);

function findUnresolved({ codebase, imports }: Graph, file: string): UnresolvedImport[] {
  const isLost = ({ specifier }: { specifier: string }): boolean => codebase.project.isUnresolved(file, specifier);
  const hints = imports.hintsOf(file).filter((hint) => !hint.pattern && !hint.byPath && isLost(hint));
  // The scan also sees imports in comments and strings, so the parser has the last word.
  const parsed = hints.length > 0 ? codebase.parse(file) : undefined;
  const lost = [...(parsed?.outline.imports ?? []), ...(parsed?.uses().imports ?? [])]
    .filter(({ kind, guarded }) => kind !== 'mock' && !guarded)
    .filter((each) => hints.some(({ specifier }) => specifier.startsWith(each.specifier)) && isLost(each))
    .map(({ specifier, line }) => ({ specifier: plainSpelling(codebase, file, specifier), line }));
  return distinctBy(lost, ({ specifier }) => specifier);
}

export const plainSpelling = ({ language }: Codebase, file: string, specifier: string): string =>
  language.spellingsOf(specifier, file)[0] ?? specifier;

function findNamers(graph: Graph, id: SymbolId): UnseenNamer[] {
  const { codebase } = graph;
  const terms = codebase.language.termsOf(id.file);
  const mayUseIt = (file: string): boolean => file !== id.file && codebase.language.termsOf(file) === terms;
  return sightOf(graph)
    .blindHolding(wordFor(graph, id))
    .filter(({ file }) => mayUseIt(file));
}

/** A page may hold any word in its text, and uses only what it imports. */
const isProse = ({ codebase }: Graph, file: string, word: string): boolean =>
  codebase.language.isPage(file) && !codebase.parse(file)?.outline.bindings.some(({ path }) => path.includes(word));

/** The word that a user of a symbol has to write. What has no name goes by that of its file. */
export function wordFor(graph: Graph, id: SymbolId): string {
  const { kind, member } = graph.declarationOf(id) ?? {};
  const name = (kind === 'constructor' ? member?.holder : member?.name) ?? id.symbol;
  return name === MODULE || name === 'default' ? stemOf(id.file) : (name.split('.').at(-1) ?? name);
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
