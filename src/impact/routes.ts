// Routes under their full names, with the prefixes of the routers that they are mounted on.
import { declarationsIn } from '../change/declarations';
import type { Diff, SymbolChange } from '../change/model';
import { distinct } from '../collections';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import type { EntryPoint } from '../report/report';
import { type Route, UNKNOWN_PATH } from '../source/behaviour';
import type { Target } from '../source/targets';

/** A router that is mounted in more ways than this is named by the first. */
const MOST_PREFIXES = 4;

/** `POST /api/users/search`, once for each way in which the router is mounted. An unknown prefix shows as `…`. */
export function namesOfRoute(graph: Graph, file: string, { verb, path, router, isNested }: Route): string[] {
  const symbol = symbolOf(graph, file, router);
  const names = prefixesOf(graph, symbol, []).map((prefix) => {
    const parts = `${prefix}/${path}`.split('/').filter(Boolean);
    // Without its prefix, such a path would be taken for the site's root.
    const lacksPrefix =
      isNested && parts.every((part) => /^[:{<*(]/.test(part)) && mountsOf(graph, symbol).length === 0;
    return `${verb} ${`${lacksPrefix ? UNKNOWN_PATH : ''}/${parts.join('/')}`.replace(/^(?:\/…)+\/?/, '…/')}`;
  });
  return distinct(names);
}

function symbolOf(graph: Graph, file: string, target: Target): SymbolId | undefined {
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
    const host = symbolOf(graph, file, route.router);
    return host && idOf(host) === idOf(router) ? [] : { host, path: route.path };
  });
}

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
        const mounted = route && !route.verb && (own.includes(uses) || isOn(route)) && symbolOf(graph, file, reference);
        if (mounted) routers.set(idOf(mounted), routers.get(idOf(mounted)) ?? mounted);
      }
  }
  return found;
}
