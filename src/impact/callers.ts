import { distinctBy, sortBy } from '../collections';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { type User, ownerOf } from '../graph/users';
import type { Caller } from '../report/report';
import { moduleOf } from '../source/layout';

/** A symbol to trace. One that no longer exists, or has lost an export, brings the uses that it left behind. */
export interface Origin extends SymbolId {
  users?: User[];
}

export interface Step {
  user: User;
  depth: number;
  probable: boolean;
  path: string[];
}

/** Follows uses outwards from an origin, breadth first. */
export function traceCallers(graph: Graph, origin: Origin, depth: number): Step[] {
  const seen = new Set([idOf(origin)]);
  const steps: Step[] = [];
  let frontier = [{ symbol: origin, probable: false, path: [idOf(origin)] }];
  for (let level = 1; level <= depth && frontier.length > 0; level++) {
    const found = frontier.flatMap(({ symbol, probable, path }) =>
      (symbol.users ?? (level === 1 ? graph.usersOf(symbol) : graph.likelyUsersOf(symbol)))
        .filter((user) => graph.isReported(user.file) && !seen.has(idOf(ownerOf(user))))
        .map((user): Step => ({ user, depth: level, probable: probable || user.certainty === 'probable', path })),
    );
    const ordered = sortBy(
      found,
      ({ probable }) => Number(probable),
      ({ user }) => user.file,
      ({ user }) => user.occurrence.line,
    );
    frontier = distinctBy(ordered, ({ user }) => idOf(ownerOf(user))).map((step) => {
      const symbol = ownerOf(step.user);
      seen.add(idOf(symbol));
      steps.push(step);
      return { symbol, probable: step.probable, path: [idOf(symbol), ...step.path] };
    });
  }
  return steps;
}

export function toCaller(
  graph: Graph,
  { user, depth, probable, path }: Step,
  isChanged: (symbol: SymbolId) => boolean,
): Caller {
  const { file, symbol } = ownerOf(user);
  const module = moduleOf(graph.codebase.packages, file);
  return {
    file,
    symbol,
    line: user.occurrence.line,
    module,
    depth,
    inDiff: isChanged({ file, symbol }),
    probable,
    path,
  };
}
