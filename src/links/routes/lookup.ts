// The routes at a place in the code. Each question first looks for a sign in the text, so most runs list no routes at all.
import { groupBy, memoizeWeakly } from '../../collections';
import type { Graph } from '../../graph/graph';
import { type SymbolId, idOf } from '../../graph/symbol-id';
import { type User, ownerOf } from '../../graph/users';
import type { EntryPoint } from '../../report/report';
import { type Route, nameOf } from './route';
import { registersIn, routesOf } from './table';

/** The methods of a class that a framework may call for a route. */
const VIEW_METHOD = /^(?:get|post|put|patch|delete|list|create|retrieve|update|partial_update|destroy)$/;

const byOwner = memoizeWeakly((graph: Graph) =>
  groupBy(
    routesOf(graph).filter(({ span }) => span),
    idOf,
  ),
);

/** Those that a symbol registers, by calls in it or by its decorators. */
export const routesIn = (graph: Graph, id: SymbolId): Route[] =>
  registersIn(graph)(id.file) ? (byOwner(graph).get(idOf(id)) ?? []) : [];

/** Those whose handlers hold a use, or are named by it. */
export function routesAround(graph: Graph, user: User): Route[] {
  const { position = -1 } = user.occurrence;
  return routesIn(graph, ownerOf(user)).filter(({ span }) => span && span.start < position && position <= span.end);
}

/** Those that a symbol answers with no use to show for it: by a decorator, or as a method of a view. */
function routesAt(graph: Graph, id: SymbolId): Route[] {
  const { implicit, member, line = 0 } = graph.declarationOf(id) ?? {};
  const isAnswer = (route: Route): boolean => idOf(route.handler() ?? { file: '', symbol: '' }) === idOf(id);
  const decorated = routesIn(graph, id).filter((route) => route.line <= line && isAnswer(route));
  const holder = member && (implicit || VIEW_METHOD.test(member.name)) && { file: id.file, symbol: member.holder };
  const isView =
    holder &&
    graph.declarationOf(holder)?.derived &&
    /View|Resource/.test(graph.codebase.parse(id.file)?.textOf(holder.symbol) ?? '');
  return decorated.length === 0 && isView ? routesOf(graph).filter(isAnswer) : decorated;
}

export const asEntryPoint = (route: Route, { file, symbol }: SymbolId = route): EntryPoint => ({
  kind: 'route',
  name: nameOf(route),
  file,
  symbol,
});

/** The commands, pages and routes that a symbol serves by itself. */
export const entryPointsAt = (graph: Graph, id: SymbolId): EntryPoint[] => [
  ...graph.entryPointsAt(id),
  ...routesAt(graph, id).map((route) => asEntryPoint(route, id)),
];
