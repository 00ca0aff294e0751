// The code that calls a change over HTTP.
import { distinctBy, groupBy, sortBy } from '../collections';
import type { Graph } from '../graph/graph';
import { idOf } from '../graph/symbol-id';
import { type Route, nameOf } from '../links/routes/route';
import { routesOf } from '../links/routes/table';
import type { Web } from '../links/web';
import type { Caller, Change } from '../report/report';
import { moduleOf } from '../source/layout';

/** The clients of more routes than this are most of the application, and tell nothing. */
const MOST_ROUTES = 3;

/** For each change, the routes that it answers, or else the few that it reaches. */
export function routesBehind(graph: Graph, changes: Change[]): Map<Change, Route[]> {
  return new Map(
    changes.flatMap((change) => {
      const entries = change.change === 'removed' ? [] : change.entryPoints.filter(({ kind }) => kind === 'route');
      if (entries.length === 0) return [];
      const [names, homes] = [new Set(entries.map(({ name }) => name)), new Set(entries.map(idOf))];
      const reached = routesOf(graph).filter(
        (route) => names.has(nameOf(route)) || (!route.span && homes.has(idOf(route))),
      );
      const own = reached.filter((route) => isAnsweredBy(route, change));
      const chosen = entries.length <= MOST_ROUTES ? reached : own;
      return chosen.length > 0 ? [[change, chosen] as const] : [];
    }),
  );
}

const isAnsweredBy = (route: Route, change: Change): boolean =>
  idOf(route.handler() ?? route) === idOf(change) &&
  (route.handler() !== undefined || change.within.includes(nameOf(route)));

/** Adds each route's clients to the callers, one step further out than its handler. */
export function addClients(graph: Graph, web: Web, behind: Map<Change, Route[]>, changes: Change[]): void {
  const changed = new Set(changes.map(idOf));
  for (const [change, routes] of behind) {
    const known = groupBy(change.callers, idOf);
    const clients = routes.flatMap((route) => {
      const [handler] = isAnsweredBy(route, change) ? [] : (known.get(idOf(route.handler() ?? route)) ?? []);
      const path = handler ? [idOf(handler), ...handler.path] : [idOf(change)];
      const depth = handler || isAnsweredBy(route, change) || idOf(route) === idOf(change) ? path.length : 2;
      return web.clientsOf(route).map((client): Caller => ({
        ...client,
        module: moduleOf((web.graphOf(client.file) ?? graph).codebase.packages, client.file),
        depth,
        inDiff: changed.has(idOf(client)),
        probable: false,
        through: { kind: 'http', name: nameOf(route) },
        path,
      }));
    });
    const others = clients.filter((client) => idOf(client) !== idOf(change));
    change.callers = sortBy(distinctBy([...change.callers, ...others], idOf), ({ depth }) => depth);
  }
}
