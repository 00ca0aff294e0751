import type { SymbolEffect, Use } from '../change/effects/effect';
import { distinctBy, sortBy } from '../collections';
import type { Graph } from '../graph/graph';
import { unseenNamersOf } from '../graph/sight';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { type User, isSure, ownerOf } from '../graph/users';
import { entryPointsAt } from '../links/routes/lookup';
import type { Effect } from '../report/report';
import type { Reference } from '../source/parsed-file';
import { landingsOf } from './landings';
import { isReadOffType } from './typed-reads';

/** Each effect with the direct callers outside the diff that notice it. One that only may call it is never said to. */
export function withExposed(
  graph: Graph,
  effects: SymbolEffect[],
  target: SymbolId,
  isChanged: (symbol: SymbolId) => boolean,
): Effect[] {
  const users = (effects.length > 0 ? graph.usersOf(target) : [])
    .filter((user) => graph.isReported(user.file) && !isChanged(ownerOf(user)) && isSure(user))
    .map((user) => ({ ...ownerOf(user), line: user.occurrence.line, use: useOf(graph, user) }));
  const ordered = sortBy(
    users,
    ({ file }) => Number(graph.codebase.roleOf(file) !== 'source'),
    ({ file }) => file,
    ({ line }) => line,
  );
  return effects.map((effect) => {
    const { kind, detail } = effect;
    const noticing = ordered.filter(
      (user) => effect.exposes(user.use) && !(kind === 'throws' && isAlwaysCaught(graph, user)),
    );
    const exposed = distinctBy(noticing, idOf).map(({ file, symbol, line }) => ({ file, symbol, line }));
    const landsAt = landingsOf(graph, target, kind);
    return { kind, detail, exposed, ...(landsAt.length > 0 && { landsAt }) };
  });
}

/** Past this many symbols, an error is taken to get out somewhere. */
const MOST_ABOVE = 50;

/** Whether every path of calls to a symbol is seen, and catches what it throws. */
function isAlwaysCaught(graph: Graph, { file, symbol }: SymbolId): boolean {
  const above = new Map([[idOf({ file, symbol }), { file, symbol }]]);
  let isCaught = false;
  for (const each of above.values()) {
    const isWayIn =
      graph.declarationOf(each)?.implicit !== false ||
      graph.publicNamesOf(each).length + entryPointsAt(graph, each).length + unseenNamersOf(graph, each).length > 0;
    const users = isWayIn ? [] : graph.usersOf(each).filter((user) => graph.isReported(user.file));
    if (users.length === 0 || above.size > MOST_ABOVE) return false;
    for (const user of users) {
      const { call } = useOf(graph, user);
      // What is handed on may be called from anywhere.
      if (!call) return false;
      if (call.catches) isCaught = true;
      else above.set(idOf(ownerOf(user)), ownerOf(user));
    }
  }
  return isCaught;
}

export function useOf({ codebase, losses }: Graph, { file, occurrence }: User): Use {
  const parsed = codebase.parse(file);
  const { path } = occurrence as Partial<Reference>;
  return {
    call: parsed?.callSiteOf(occurrence),
    argumentCount: occurrence.argumentCount ?? losses.countArguments(file, occurrence),
    isIndexed: occurrence.usage === 'index',
    calls: (member) => occurrence.usage === 'call' && (path?.at(-1) ?? member) === member,
    reads: (member) =>
      (path !== undefined && path.length > 1 && path.at(-1) === member) ||
      (parsed !== undefined && occurrence.usage === 'type' && isReadOffType(parsed, occurrence, member)),
  };
}
