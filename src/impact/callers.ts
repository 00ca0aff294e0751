import { distinctBy, sortBy } from '../collections';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { type User, isSure, ownerOf } from '../graph/users';
import { isCertain } from '../report/exposure';
import type { Caller } from '../report/report';
import { moduleOf } from '../source/layout';

/** A symbol to trace. One that no longer exists, or has lost an export, brings the uses that it left behind. */
export interface Origin extends SymbolId {
  users?: User[];
}

export interface Step extends Pick<Caller, 'depth' | 'probable' | 'through' | 'path'> {
  user: User;
}

export interface Trace {
  /** Every caller once, nearest first. */
  steps: Step[];
  /** The callers that are reached by certain uses alone. */
  certain: Step[];
}

/** Follows uses outwards from an origin. Past the direct callers, a certain way counts before a shorter one. */
export function traceCallers(graph: Graph, origin: Origin, depth: number): Trace {
  const all = walk(graph, origin, depth, () => true);
  if (all.every(isCertain)) return { steps: all, certain: all };
  const certain = walk(graph, origin, depth, isSure);
  const keyOf = ({ user }: Step): string => idOf(ownerOf(user));
  const steps = distinctBy([...all.filter((step) => step.depth === 1), ...certain, ...all], keyOf);
  return { steps: sortBy(steps, (step) => step.depth), certain };
}

/** Breadth first, along the uses that it `follows`. */
function walk(graph: Graph, origin: Origin, depth: number, follows: (user: User) => boolean): Step[] {
  const seen = new Set([idOf(origin)]);
  const steps: Step[] = [];
  let frontier: { symbol: Origin; path: string[]; last?: Step }[] = [{ symbol: origin, path: [idOf(origin)] }];
  for (let level = 1; level <= depth && frontier.length > 0; level++) {
    const found = frontier.flatMap(({ symbol, path, last }) =>
      (symbol.users ?? (level === 1 ? graph.usersOf(symbol) : graph.likelyUsersOf(symbol)))
        .filter((user) => graph.isReported(user.file) && !seen.has(idOf(ownerOf(user))) && follows(user))
        .map((user): Step => ({ user, depth: level, path, ...doubtsOn(user, last) })),
    );
    const ordered = sortBy(
      found,
      ({ probable, through }) => (probable ? Infinity : (through?.implementations ?? 0)),
      ({ user }) => user.file,
      ({ user }) => user.occurrence.line,
    );
    frontier = distinctBy(ordered, ({ user }) => idOf(ownerOf(user))).map((step) => {
      const symbol = ownerOf(step.user);
      seen.add(idOf(symbol));
      steps.push(step);
      return { symbol, path: [idOf(symbol), ...step.path], last: step };
    });
  }
  return steps;
}

/** The doubt nearest to the change holds for all who come by that way. */
function doubtsOn({ certainty, through }: User, last?: Step): Pick<Step, 'probable' | 'through'> {
  const probable = last?.probable === true || certainty === 'probable';
  if (!through || (last && !isCertain(last))) return { probable, through: last?.through };
  return { probable, through: { kind: 'interface', name: through.name, implementations: through.implementations() } };
}

export function toCaller(
  graph: Graph,
  { user, depth, probable, through, path }: Step,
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
    ...(through && { through }),
    path,
  };
}
