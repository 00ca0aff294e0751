// Routes under their full names, with the prefixes of the routers that they are mounted on.
import { distinct } from '../collections';
import type { Graph } from './graph';
import { type SymbolId, idOf } from './symbol-id';
import { type Route, UNKNOWN_PATH } from '../source/behaviour';
import type { Target } from '../source/targets';

/** A router that is mounted in more ways than this is named by the first. */
const MOST_PREFIXES = 4;

/** `POST /api/users/search`, once for each way in which the router is mounted. An unknown prefix shows as `…`. */
export function namesOfRoute(graph: Graph, file: string, { verb, path, router, isNested }: Route): string[] {
  const symbol = routerOf(graph, file, router);
  const names = prefixesOf(graph, symbol, []).map((prefix) => {
    const parts = `${prefix}/${path}`.split('/').filter(Boolean);
    // Without its prefix, such a path would be taken for the site's root.
    const lacksPrefix =
      isNested && parts.every((part) => /^[:{<*(]/.test(part)) && mountsOf(graph, symbol).length === 0;
    return `${verb} ${`${lacksPrefix ? UNKNOWN_PATH : ''}/${parts.join('/')}`.replace(/^(?:\/…)+\/?/, '…/')}`;
  });
  return distinct(names);
}

export function routerOf(graph: Graph, file: string, target: Target): SymbolId | undefined {
  const meaning = graph.meanings.of(file, target);
  return meaning.kind === 'symbol' ? { file: meaning.file, symbol: meaning.declaration.name } : undefined;
}

function prefixesOf(graph: Graph, router: SymbolId | undefined, below: string[]): string[] {
  if (!router || below.includes(idOf(router))) return [''];
  const own = graph.codebase.parse(router.file)?.routePrefixOf(router.symbol) ?? '';
  const outer = mountsOf(graph, router).flatMap(({ host, path }) =>
    prefixesOf(graph, host, [...below, idOf(router)]).map((prefix) => `${prefix}/${path}`),
  );
  return (outer.length > 0 ? distinct(outer).slice(0, MOST_PREFIXES) : ['']).map((prefix) => `${prefix}/${own}`);
}

/** The routers that one is mounted on, and where. */
function mountsOf(graph: Graph, router: SymbolId | undefined): { host?: SymbolId; path: string }[] {
  if (!router) return [];
  return graph.mentionsOf(router).flatMap(({ file, reference: { route }, enclosing }) => {
    if (!route || route.verb || enclosing || !graph.isReported(file)) return [];
    const host = routerOf(graph, file, route.router);
    return host && idOf(host) === idOf(router) ? [] : { host, path: route.path };
  });
}
