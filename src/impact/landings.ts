// Where a new error or empty result comes out: it passes up through the callers that do not handle it.
import { isInOwnFunction } from '../change/story/clause';
import { distinctBy } from '../collections';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { type User, isSure, ownerOf } from '../graph/users';
import { asEntryPoint, entryPointsAt, routesAround } from '../links/routes/lookup';
import type { EffectKind, Landing } from '../report/report';
import { type Piece, allIn, calleeOf, partAt } from '../source/pieces';

/** How many symbols are followed, and how many uses of each are read. */
const [MOST_SYMBOLS, MOST_USES] = [30, 20];

/** The nearest first. */
export function landingsOf(graph: Graph, origin: SymbolId, kind: EffectKind): Landing[] {
  if (kind !== 'throws' && kind !== 'empty-result') return [];
  const ways = new Map([[idOf(origin), { symbol: origin, path: [idOf(origin)] }]]);
  const found: Landing[] = [];
  for (const { symbol, path } of ways.values()) {
    const exits = [...entryPointsAt(graph, symbol), ...(symbol === origin ? [] : publicExitAt(graph, symbol))];
    found.push(...exits.map((exit) => ({ ...exit, path })));
    if (exits.length > 0 && symbol !== origin) continue;
    const users = graph.usersOf(symbol).filter((user) => graph.codebase.roleOf(user.file) === 'source' && isSure(user));
    for (const user of users.slice(0, MOST_USES)) {
      // A handler with a decorator is a symbol of its own, and so a step of the way.
      const owner = ownerOf(user);
      const routes = entryPointsAt(graph, owner).some((each) => each.kind === 'route') ? [] : routesAround(graph, user);
      if (!passesOn(graph, user, symbol, kind, routes.length > 0)) continue;
      if (routes.length > 0) found.push(...routes.map((route) => ({ ...asEntryPoint(route), path })));
      else if (ways.size < MOST_SYMBOLS && !ways.has(idOf(owner)))
        ways.set(idOf(owner), { symbol: owner, path: [idOf(owner), ...path] });
    }
  }
  return distinctBy(found, (each) => (each.kind === 'export' ? idOf(each) : each.name));
}

function publicExitAt(graph: Graph, id: SymbolId): Omit<Landing, 'path'>[] {
  const isPromised =
    graph.codebase.packages.of(id.file).isPublished?.() && graph.declarationOf(id)?.visibility === 'public';
  const [name] = isPromised ? graph.publicNamesOf(id) : [];
  return name === undefined ? [] : [{ kind: 'export', name, file: id.file, symbol: id.symbol }];
}

/** Whether the code around a use lets an error out, or gives the result as its own. */
function passesOn(
  { codebase }: Graph,
  { file, occurrence }: User,
  used: SymbolId,
  kind: EffectKind,
  isInRoute: boolean,
): boolean {
  const parsed = codebase.parse(file);
  const site = parsed?.callSiteOf(occurrence);
  // A handler that is only named is called by its router.
  if (!parsed || !site) return kind === 'throws' && isInRoute;
  const isPending = codebase.parse(used.file)?.behaviourOf(used.symbol).result?.isPromise === true;
  if (site.catches || (isPending && !site.waits)) return false;
  const names = used.symbol.split('.');
  const calls = allIn(parsed.piecesOf(occurrence.owner)).filter(
    (each) => each.role === 'call' && names.includes(calleeOf(each)) && linesOf(each).includes(occurrence.line),
  );
  // What a function inside it does may happen at any other time.
  const own = calls.filter((call) => isInRoute || isInOwnFunction(call));
  return kind === 'throws' ? own.length > 0 : own.some(isReturned);
}

const linesOf = (call: Piece): number[] => allIn([partAt(call, 'callee') ?? call]).map(({ line }) => line);

const isReturned = ({ parent }: Piece): boolean =>
  parent?.role === 'await' ? isReturned(parent) : parent?.role === 'return' && parent.parts.length === 1;
