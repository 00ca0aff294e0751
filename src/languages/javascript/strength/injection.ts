// Where a framework makes the objects or calls the code, an import says less than it seems to.
import { memoizeWeakly } from '../../../collections';
import { type SymbolId, bySymbol } from '../../../graph/symbol-id';
import type { Declaration, Reference } from '../../../source/parsed-file';
import { mentions } from '../../../source/word-index';
import type { Graph } from '../model';

const EXPORTS = /\bexports\s*:\s*\[[^\]]*/;

const isDecoratedClass = (declaration?: Declaration): boolean => declaration?.kind === 'class' && declaration.implicit;

/** Whether a reference names a decorated class to the framework, as `imports: [Users]` and `@ManyToOne(() => User)` do. */
export function isWiring(graph: Graph, file: string, reference: Reference): boolean {
  const owner = reference.usage === 'value' ? graph.declarationOf({ file, symbol: reference.owner }) : undefined;
  if (!owner?.implicit || owner.kind === 'function') return false;
  const meaning = graph.meanings.of(file, reference);
  return (
    meaning.kind === 'symbol' && meaning.rest.length === 0 && isDecoratedClass(meaning.member ?? meaning.declaration)
  );
}

/** Whether a class is offered to other modules for injection: under `exports` of a module, or `providedIn` the root. */
export const isOfferedService = (graph: Graph, service: SymbolId): boolean => offeredIn(graph)(service);

const offeredIn = memoizeWeakly((graph: Graph) => bySymbol((service) => isOffered(graph, service)));

function isOffered(graph: Graph, service: SymbolId): boolean {
  const ownText = ({ file, symbol }: SymbolId): string => graph.codebase.parse(file)?.textOf(symbol) ?? '';
  if (!isDecoratedClass(graph.declarationOf(service)) || !mentions(ownText(service), 'Injectable')) return false;
  if (/\bprovidedIn\s*:\s*['"](?:root|platform)/.test(ownText(service))) return true;
  const mayOffer = (file: string): boolean =>
    graph.codebase.roleOf(file) !== 'test' && EXPORTS.test(graph.codebase.textOf(file));
  return graph.mentionsIn(service, mayOffer).some(({ file, reference: { owner: symbol } }) => {
    const exported = EXPORTS.exec(ownText({ file, symbol }))?.[0] ?? '';
    return isDecoratedClass(graph.declarationOf({ file, symbol })) && mentions(exported, service.symbol);
  });
}
