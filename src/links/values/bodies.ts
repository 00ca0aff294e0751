import { groupBy, lazy, memoizeWeakly } from '../../collections';
import type { Graph } from '../../graph/graph';
import { type SymbolId, bySymbol } from '../../graph/symbol-id';
import { NO_FLOW } from '../../source/flow';
import type { Body } from './values';

const bodiesOf = memoizeWeakly((graph: Graph) =>
  bySymbol((id): Body => {
    const parsed = graph.declarationOf(id) && graph.codebase.parse(id.file);
    const flow = parsed?.flowOf(id.symbol) ?? NO_FLOW;
    return {
      id,
      flow,
      assignments: groupBy(flow.assignments, ({ name }) => name),
      references: lazy(() => new Map(parsed?.usesIn(id.symbol).references.map((each) => [each.position, each]))),
    };
  }),
);

export const bodyOf = (graph: Graph, id: SymbolId): Body => bodiesOf(graph)(id);

/** The declarations of a file whose own text matches a pattern. */
export function bodiesIn(graph: Graph, file: string, hint: RegExp): Body[] {
  const parsed = graph.codebase.parse(file);
  return [...(parsed?.outline.declarations.keys() ?? [])]
    .filter((symbol) => hint.test(parsed?.textOf(symbol) ?? ''))
    .map((symbol) => bodyOf(graph, { file, symbol }));
}

/** A longer file is a bundle of some library. */
const LONGEST_FILE = 400_000;
const COMMENT = /^\s*(?:\/[/*]|\*|#(?!\[)|>>>)/;

/** Whether a pattern matches in a line that is no comment. It spares the parsing of files that only show examples. */
export function standsInCode(text: string, hint: RegExp): boolean {
  if (text.length > LONGEST_FILE || !hint.test(text)) return false;
  for (const { index } of text.matchAll(new RegExp(hint, `${hint.flags}g`)))
    if (!COMMENT.test(text.slice(text.lastIndexOf('\n', index) + 1, index + 2))) return true;
  return false;
}
