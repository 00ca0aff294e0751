import type { SymbolId } from '../../../graph/symbol-id';
import type { Reference } from '../../../source/parsed-file';
import type { Graph } from '../model';

const KEEPS_ARGUMENT = /^(?:push|unshift|add|set|on|once|use|subscribe|register\w*|add\w*Listener)$/;

/**
 * Whether loading its file may hand a declaration's functions to other code, as in `const undo = register({ run() {} })`.
 * A test can then run them and never name the declaration.
 */
export function registersOnLoad(graph: Graph, target: SymbolId): boolean {
  if (graph.declarationOf(target)?.kind !== 'computed') return false;
  // One that nothing can use is there for its effect.
  if (graph.exposuresOf(target).length === 0 && graph.mentionsOf(target).length === 0) return true;
  return referencesOf(graph, target)
    .filter(({ eager }) => eager)
    .some((call) => {
      if (KEEPS_ARGUMENT.test(call.path.at(-1) ?? '')) return true;
      const callee = graph.meanings.of(target.file, call);
      if (callee.kind !== 'symbol') return false;
      const symbol = (callee.member ?? callee.declaration).name;
      return referencesOf(graph, { file: callee.file, symbol }).some(storesSomething);
    });
}

const referencesOf = ({ codebase }: Graph, { file, symbol }: SymbolId): Reference[] =>
  codebase.parse(file)?.usesIn(symbol).references ?? [];

const storesSomething = ({ usage, path }: Reference): boolean =>
  usage === 'write' ||
  usage === 'index' ||
  (usage === 'call' && path.length > 1 && KEEPS_ARGUMENT.test(path.at(-1) ?? ''));
