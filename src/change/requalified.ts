import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import type { Sides, SymbolChange } from './model';

const QUALIFIER = /\b[a-z_]\w*::(?=\w)/g;

/** Whether an edit only writes the same names with other paths, as when `verify::Peer` becomes an imported `Peer`. */
export function isOnlyRequalified({ base, head }: Sides, { before, after }: SymbolChange): boolean {
  if (!before || !after || idOf(before) !== idOf(after) || !base.declarationOf(before) || !head.declarationOf(after))
    return false;
  const [then = '', now = ''] = [base, head].map(({ codebase }) => codebase.parse(after.file)?.textOf(after.symbol));
  const bare = (text: string): string => text.replaceAll(QUALIFIER, '').replaceAll(/,?\s*(?=[)}>\]])|\s/g, '');
  const paths = (text: string): string => text.match(QUALIFIER)?.join() ?? '';
  return paths(then) !== paths(now) && bare(then) === bare(now) && meaningsIn(base, before) === meaningsIn(head, after);
}

/** What the repository does not declare is known by all that its import and its path say. */
function meaningsIn(graph: Graph, { file, symbol }: SymbolId): string {
  const references = graph.codebase.parse(file)?.usesIn(symbol).references ?? [];
  return references
    .map((reference) => {
      const meaning = graph.meanings.of(file, reference);
      return meaning.kind === 'symbol'
        ? [meaning.file, (meaning.member ?? meaning.declaration).name, ...meaning.rest].join(' ')
        : [reference.import?.specifier ?? [], ...reference.path].flat().join('::');
    })
    .join('\n');
}
