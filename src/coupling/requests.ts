import type { Link } from '../graph/link';
import { requestsIn } from '../links/requests/requests';
import { nameOf, symbolOfRoute } from '../links/routes/route';
import type { Web } from '../links/web';
import { code } from '../report/phrases';
import { STRENGTH } from './balance';

/** A client knows a route's address and nothing of the code behind it, which is as weak as a coupling can be. */
export function requestLinksOf(web: Web, file: string): Link[] {
  const graph = web.routes().length > 0 ? web.graphOf(file) : undefined;
  return (graph ? requestsIn(graph, file) : []).flatMap((request) =>
    (web.matchOf(request)?.routes ?? []).flatMap((route): Link | [] => {
      const [from, to] = [{ file, symbol: request.symbol }, symbolOfRoute(route)];
      return to.file === file
        ? []
        : { from, to, line: request.line, strength: STRENGTH.contract, seen: `requests ${code(nameOf(route))}` };
    }),
  );
}
