import { distinct } from '../../../collections';
import type { Edge } from '../../../graph/imports';
import type { Budget, Lead, Reachers } from '../../../graph/reach';
import type { SymbolId } from '../../../graph/symbol-id';
import type { Mention } from '../../../graph/users';
import { findWord } from '../../../source/word-index';
import type { Graph } from '../model';
import { findImplicitUsers, isSelfMention } from '../search/users';
import { mentionsWithin } from './budget';
import { compiledAgainst } from './file-reach';
import { registersOnLoad } from './registration';
import { isTest, wholeFile } from './subjects';

/** Whatever names a top-level symbol reaches it. */
export function reachersOfSymbol(graph: Graph, budget: Budget, target: SymbolId, types: boolean): Reachers<Lead> {
  const { mentions, unread } = mentionsWithin(graph, budget, target, types);
  const isClass = graph.declarationOf(target)?.kind === 'class';
  // The compiler hands a decorator the classes that type its parameters and fields.
  const runs = ({ file, reference: { usage, owner } }: Mention): boolean =>
    usage !== 'type' || (isClass && graph.declarationOf({ file, symbol: owner })?.implicit === true);
  const users = mentions
    .filter((mention) => (types || runs(mention)) && !isSelfMention(mention, target.symbol))
    .map(({ file, reference }) => ({ file, occurrence: reference }));
  const loaded = registersOnLoad(graph, target) ? [target.file] : [];
  const files = [...testsNaming(graph, budget, target, types), ...loaded];
  return {
    through: [
      ...users,
      ...files.map(wholeFile),
      ...unread.map((file) => ({ file, types })),
      ...unseenUsersOf(graph, target, unread),
    ],
  };
}

/** A plain import of the name shows that a test uses it, with no need to parse the test. */
function testsNaming(graph: Graph, budget: Budget, target: SymbolId, types: boolean): string[] {
  const [sure, unsure] = [new Set<string>(), new Set<string>()];
  for (const { path, importers } of graph.exposuresOf(target))
    for (const edge of importers.filter(({ from }) => isTest(graph, from))) {
      const { names, typeOnly } = graph.imports.clauseOf(edge);
      if (typeOnly && !types) continue;
      const local = path.length === 1 ? names?.get(path[0] ?? '') : undefined;
      if (local === undefined) (budget(edge.from) ? unsure : sure).add(edge.from);
      else if (standsTwice(graph.codebase.textOf(edge.from), local)) sure.add(edge.from);
    }
  const parsed = graph.mentionsIn(target, (file) => unsure.has(file) && !sure.has(file));
  return [...sure, ...parsed.map(({ file }) => file)];
}

const standsTwice = (text: string, word: string): boolean => findWord(text, word, findWord(text, word) + 1) >= 0;

/** The files that may use a top-level symbol with no reference to show for it. */
export function unseenUsersOf(graph: Graph, target: SymbolId, known: string[]): Lead[] {
  const skipped = new Set(known);
  const files = graph
    .exposuresOf(target)
    .flatMap(({ file, importers }) => [
      ...importers
        .filter((edge) => !skipped.has(edge.from) && !graph.imports.clauseOf(edge).typeOnly && isOpaque(graph, edge))
        .map(({ from }) => from),
      ...compiledAgainst(graph, file),
    ]);
  return distinct([...files, ...findImplicitUsers(graph, target).map(({ file }) => file)]).map(wholeFile);
}

const LOADS = /^(?:from|import|require)\b/;

/** Its specifier is computed, its file cannot be analysed, or it loads by path, as a worker is loaded. */
export function isOpaque(graph: Graph, { from, hint }: Edge): boolean {
  const { codebase } = graph;
  if (hint.pattern || hint.byPath) return true;
  if (isTest(graph, from)) return false;
  if (codebase.knownProblemWith(from) !== undefined) return true;
  if (codebase.textOf(from).startsWith('from', hint.position)) return hint.specifier.includes('?');
  const mayMock = ({ specifier, position }: Edge['hint']): boolean =>
    specifier === hint.specifier && !LOADS.test(codebase.textOf(from).slice(position, position + 8));
  if (!codebase.hintsOf(from).some(mayMock)) return false;
  const inline = codebase.parse(from)?.usesNaming(hint.specifier).imports ?? [];
  return inline.some(({ kind, specifier }) => kind === 'mock' && specifier === hint.specifier);
}
