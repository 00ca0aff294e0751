// The routes to which a change gives a new address.
import { declarationsIn } from '../change/declarations';
import type { Diff, SymbolChange } from '../change/model';
import type { Graph } from '../graph/graph';
import { namesOfRoute, routerOf } from '../graph/routes';
import { type SymbolId, idOf } from '../graph/symbol-id';
import type { EntryPoint } from '../report/report';
import type { Route } from '../source/behaviour';

/** The routes that a change gives a new address: those that its symbol serves or mounts, at any depth. */
export function findRenamedRoutes(diff: Diff, { before, after }: SymbolChange): EntryPoint[] {
  const now = routesUnder(diff.head, after);
  const known = new Set(now.length > 0 ? routesUnder(diff.base, before).map(({ name }) => name) : []);
  return now.filter(({ name }) => !known.has(name));
}

function routesUnder(graph: Graph, start: SymbolId | undefined): EntryPoint[] {
  const routers = new Map(start && graph.declarationOf(start) ? [[idOf(start), start]] : []);
  const found: EntryPoint[] = [];
  for (const router of routers.values()) {
    const { file, symbol } = router;
    const parsed = graph.codebase.parse(file);
    if (!parsed) continue;
    const isOn = (route: Route): boolean => !route.router.import && route.router.path[0] === symbol;
    const members = parsed.routePrefixOf(symbol) ? declarationsIn(graph, file, symbol) : [];
    const own = [symbol, ...members.map(({ name }) => name)].map((name) => parsed.usesIn(name));
    // Other statements of the file register routes on a router that a variable holds.
    const around = graph.declarationOf(router)?.kind === 'computed' ? [parsed.usesNaming(symbol)] : [];
    const served = [...own.flatMap(({ routes }) => routes), ...around.flatMap(({ routes }) => routes.filter(isOn))];
    for (const route of served)
      for (const name of namesOfRoute(graph, file, route))
        found.push({ kind: 'route', name, file, symbol: route.owner });
    for (const uses of [...own, ...around])
      for (const reference of uses.references) {
        const { route } = reference;
        const mounted = route && !route.verb && (own.includes(uses) || isOn(route)) && routerOf(graph, file, reference);
        if (mounted) routers.set(idOf(mounted), routers.get(idOf(mounted)) ?? mounted);
      }
  }
  return found;
}
