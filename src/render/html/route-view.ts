import { posix } from 'node:path';
import { distinct, groupBy, sortBy } from '../../collections';
import type { Health, RouteHealth } from '../../report/health';
import { code, count } from '../../report/phrases';
import { symbolKey } from '../wording/symbols';
import { labelOfSymbol } from './names';
import type { ExplorerView, Item, Section, ViewEdge } from './view';

const nameOf = ({ method, path }: RouteHealth): string => code(`${method} ${path}`);
const endOf = ({ file, symbol }: { file: string; symbol: string }) => ({ file, symbol });

/** What the routes add to the page: a list of them, and an edge from each client to the handler. */
export function routeView({ routes, files }: Health): Pick<ExplorerView, 'files' | 'symbols' | 'edges'> & {
  section: Section;
} {
  const ends = routes.flatMap((route) => [route, ...route.clients]);
  const graded = new Set(files.map(({ path }) => path));
  const called = routes.filter(({ clients }) => clients.length > 0).length;
  return {
    section: {
      title: 'Routes',
      note: `Code in this repository calls ${called} of them. The others may be called from outside.`,
      isSearched: true,
      items: sortBy(routes, ({ clients }) => Number(clients.length === 0)).map(routeItem),
    },
    files: distinct(ends.map(({ file }) => file))
      .filter((path) => !graded.has(path))
      .map((path) => ({ path, module: posix.dirname(path) })),
    symbols: ends.map(({ file, symbol, line }) => ({ file, name: symbol, place: { file, line } })),
    edges: requestEdges(routes),
  };
}

function routeItem(route: RouteHealth): Item {
  const { file, line, clients } = route;
  return {
    title: nameOf(route),
    place: { file, line },
    sentences: [clients.length > 0 ? `${count(clients.length, 'client')}:` : 'No client is seen in this repository.'],
    target: endOf(route),
    items: clients.map((client) => ({
      title: code(labelOfSymbol(client)),
      place: { file: client.file, line: client.line },
      target: endOf(client),
    })),
  };
}

/** One symbol may register many routes, and a client may call several of those. */
function requestEdges(routes: RouteHealth[]): ViewEdge[] {
  const requests = routes.flatMap((route) => route.clients.map((client) => ({ route, client })));
  const pairs = groupBy(requests, ({ route, client }) => `${symbolKey(client)}\0${symbolKey(route)}`);
  return [...pairs.values()].flatMap((group) =>
    group.slice(0, 1).map((first) => ({
      from: endOf(first.client),
      to: endOf(first.route),
      mark: 'request',
      evidence: group.map(({ route, client: { file, line } }) => ({
        place: { file, line },
        seen: `requests ${nameOf(route)}`,
      })),
    })),
  );
}
