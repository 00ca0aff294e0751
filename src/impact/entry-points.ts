import { distinctBy } from '../collections';
import type { Graph } from '../graph/graph';
import { type SymbolId, bySymbol } from '../graph/symbol-id';
import { type User, isSure, ownerOf } from '../graph/users';
import { asEntryPoint, entryPointsAt, routesAround } from '../links/routes/lookup';
import type { EntryPoint } from '../report/report';
import type { Step } from './callers';

/** How many symbols past the chosen depth are searched for routes, pages and commands. */
const FURTHER_SYMBOLS = 40;

/** A symbol on the way outwards. The ways from neighbouring changes mostly cross the same ones. */
interface Station {
  symbol: SymbolId;
  entryPoints?: EntryPoint[];
  /** What names it, and the routes in which they do. */
  onward?: { users: Station[]; routes: EntryPoint[] };
}

/** Returns a search for the ways into the program that are certain to lead to a symbol. */
export function entryPointFinder(graph: Graph, depth: number): (origin: SymbolId, steps: Step[]) => EntryPoint[] {
  const isProduct = ({ file }: { file: string }): boolean => graph.codebase.roleOf(file) === 'source';
  const stationAt = bySymbol((symbol): Station => ({ symbol, entryPoints: undefined, onward: undefined }));
  const stationOf = (user: User): Station => stationAt(ownerOf(user));
  const routesOf = (users: User[]): EntryPoint[] =>
    users.flatMap((user) =>
      isProduct(user) && isSure(user) ? routesAround(graph, user).map((route) => asEntryPoint(route)) : [],
    );

  /** Goes by names alone, which is cheap. */
  function onwardFrom({ symbol }: Station): NonNullable<Station['onward']> {
    const users = graph.namedUsersOf(symbol).filter((user) => graph.isReported(user.file) && isSure(user));
    return { users: users.map(stationOf), routes: routesOf(users) };
  }

  return (origin, steps) => {
    const inner = [origin, ...steps.filter((step) => step.depth < depth).map(({ user }) => ownerOf(user))];
    const queue = steps.filter((step) => step.depth === depth).map(({ user }) => stationOf(user));
    const seen = new Set([...inner.map(stationAt), ...queue]);
    const found = inner.flatMap((symbol) => routesOf(graph.likelyUsersOf(symbol)));
    for (let index = 0; index < queue.length && index < FURTHER_SYMBOLS; index++) {
      const station = queue[index] as Station;
      const { users, routes } = (station.onward ??= onwardFrom(station));
      for (const route of routes) found.push(route);
      for (const user of users) {
        if (!seen.has(user)) queue.push(user);
        seen.add(user);
      }
    }
    for (const station of seen) {
      station.entryPoints ??= isProduct(station.symbol) ? entryPointsAt(graph, station.symbol) : [];
      found.push(...station.entryPoints);
    }
    const exported = inner.flatMap((symbol) => exportOf(graph, symbol));
    return distinctBy([...found, ...exported], ({ kind, name }) => `${kind} ${name}`);
  };
}

function exportOf(graph: Graph, id: SymbolId): EntryPoint[] {
  const [name] = graph.publicNamesOf(id);
  return name === undefined ? [] : [{ kind: 'export', name, ...id }];
}
