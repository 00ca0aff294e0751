import { sortBy } from '../collections';
import { isWithin } from '../git/paths';
import { symbolOfRoute } from '../links/routes/route';
import type { RouteHealth } from '../report/health';
import type { Survey } from './survey';

export function listRoutes({ graph, web, scope }: Survey): RouteHealth[] {
  const routes = web.routes().map((route) => {
    const { method, path } = route;
    const [handler, { file, symbol }] = [route.handler(), symbolOfRoute(route)];
    const line = (handler && graph.declarationOf(handler)?.line) ?? route.line;
    return { method, path, file, symbol, line, clients: web.clientsOf(route) };
  });
  return sortBy(
    routes.filter(({ file }) => isWithin(scope, file)),
    ({ path }) => path,
    ({ method }) => method,
  );
}
