import type { Graph } from '../graph/graph';
import type { SymbolId } from '../graph/symbol-id';
import type { Behaviour } from '../source/behaviour';
import type { Terms } from '../source/terms';
import type { Diff, SymbolChange } from './model';

/** One side of an edited symbol. */
export interface Version extends SymbolId, Behaviour {
  graph: Graph;
}

export interface Versions {
  diff: Diff;
  then: Version;
  now: Version;
}

export function versionOf(graph: Graph, id: SymbolId | undefined): Version | undefined {
  const behaviour = id && graph.declarationOf(id) && graph.codebase.parse(id.file)?.behaviourOf(id.symbol);
  return behaviour && { ...behaviour, file: id.file, symbol: id.symbol, graph };
}

export const termsOf = ({ graph, file }: Version): Terms => graph.codebase.language.termsOf(file);

/** Both sides of a symbol, if it was edited. */
export function versionsOf(diff: Diff, { kind, before, after }: SymbolChange): Versions | undefined {
  if (kind !== 'body' && kind !== 'signature') return undefined;
  const [then, now] = [versionOf(diff.base, before), versionOf(diff.head, after)];
  return then && now && { diff, then, now };
}
