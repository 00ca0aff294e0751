import { distinctBy } from '../collections';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { type User, ownerOf } from '../graph/users';
import type { EntryPoint } from '../report/report';
import type { Step } from './callers';
import { namesOfRoute } from './routes';

/** How many symbols past the chosen depth are searched for routes, pages and commands. */
const FURTHER_SYMBOLS = 40;

/** The ways into the program that lead to a symbol. */
export function findEntryPoints(graph: Graph, origin: SymbolId, steps: Step[], depth: number): EntryPoint[] {
  const { codebase } = graph;
  const inner = [origin, ...steps.filter((step) => step.depth < depth).map(({ user }) => ownerOf(user))];
  const outermost = steps.filter((step) => step.depth === depth).map(({ user }) => ownerOf(user));
  const beyond = usersBeyond(graph, inner, outermost);
  const isProduct = ({ file }: { file: string }): boolean => codebase.roleOf(file) === 'source';

  const users = [...inner.flatMap((symbol) => graph.likelyUsersOf(symbol)), ...beyond].filter(isProduct);
  const symbols = distinctBy([...inner, ...outermost, ...beyond.map(ownerOf)], idOf).filter(isProduct);
  const found = [
    ...users.flatMap((user) => routesAround(graph, user)),
    ...symbols.flatMap((symbol) => graph.entryPointsAt(symbol)),
    ...inner.flatMap((symbol) => exportOf(graph, symbol)),
  ];
  return distinctBy(found, ({ kind, name }) => `${kind} ${name}`);
}

/** Goes on from the outermost callers by names alone, which is cheap. */
function usersBeyond(graph: Graph, inner: SymbolId[], outermost: SymbolId[]): User[] {
  const seen = new Set([...inner, ...outermost].map(idOf));
  const queue = [...outermost];
  const users: User[] = [];
  for (const [index, symbol] of queue.entries()) {
    if (index >= FURTHER_SYMBOLS) break;
    for (const user of graph.namedUsersOf(symbol).filter(({ file }) => graph.isReported(file))) {
      users.push(user);
      if (!seen.has(idOf(ownerOf(user)))) queue.push(ownerOf(user));
      seen.add(idOf(ownerOf(user)));
    }
  }
  return users;
}

function routesAround(graph: Graph, user: User): EntryPoint[] {
  const { route } = user.occurrence;
  const names = route?.verb ? namesOfRoute(graph, user.file, route) : [];
  return names.map((name) => ({ kind: 'route', name, ...ownerOf(user) }));
}

function exportOf(graph: Graph, id: SymbolId): EntryPoint[] {
  const [name] = graph.publicNamesOf(id);
  return name === undefined ? [] : [{ kind: 'export', name, ...id }];
}
