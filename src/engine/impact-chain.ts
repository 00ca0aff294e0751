import { memoize, sortBy } from '../collections';
import { shortestPath } from '../graph/cycles';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { isSure, ownerOf } from '../graph/users';
import type { Chain, ImpactTarget } from '../report/impact';
import { code } from '../report/phrases';
import { UserError } from '../report/user-error';
import { symbolsOf } from './impact-targets';
import type { Snapshot } from './snapshot';

type Step = Chain['steps'][number];

/** Looks first for a way in which `to` depends on the targets, which is how a change to them would get there. */
export function findChain({ graph, version, warnings }: Snapshot, targets: ImpactTarget[], to: ImpactTarget): Chain {
  const [near = [], far = []] = [targets, [to]].map((side) =>
    side.flatMap((target) => {
      const symbols = symbolsOf(graph, target).filter(({ file }) => graph.isReported(file));
      if (symbols.length > 0) return symbols;
      throw new UserError(
        `${code(target.file)} declares nothing that can be traced. Name a symbol outside tests and generated files.`,
      );
    }),
  );
  const nearIds = new Set(near.map(idOf));
  const shared = far.find((symbol) => nearIds.has(idOf(symbol)));
  if (shared) throw new UserError(`${code(idOf(shared))} is at both ends. Give --to something else.`);
  const steps = search(graph, near, far) ?? search(graph, far, near) ?? [];
  return { schemaVersion: 1, head: version, targets, to, steps, warnings };
}

const [START, GOAL] = ['start', 'goal'];

/** Follows uses outwards from the `used` symbols until one of `users` is met. */
function search(graph: Graph, used: SymbolId[], users: SymbolId[]): Step[] | undefined {
  const starts = new Set(used.map(idOf));
  const goals = new Set(users.map(idOf));
  const symbols = new Map(used.map((symbol) => [idOf(symbol), symbol]));
  const stepsInto = memoize((id: string): Step[] => {
    const symbol = symbols.get(id) as SymbolId;
    const steps = (starts.has(id) ? graph.usersOf(symbol) : graph.likelyUsersOf(symbol))
      .filter(({ file }) => graph.isReported(file))
      .map((user) => ({ ...ownerOf(user), line: user.occurrence.line, probable: !isSure(user) }));
    for (const step of steps) symbols.set(idOf(step), { file: step.file, symbol: step.symbol });
    return sortBy(steps, ({ probable }) => Number(probable));
  });
  const next = (id: string): string[] =>
    id === START ? [...starts] : goals.has(id) ? [GOAL] : stepsInto(id).map(idOf);
  const ids = shortestPath(START, GOAL, next)?.slice(0, -1);
  return ids
    ?.map((id, index): Step => {
      const symbol = symbols.get(id) as SymbolId;
      const previous = ids[index - 1];
      const use = previous === undefined ? undefined : stepsInto(previous).find((step) => idOf(step) === id);
      return use ?? { ...symbol, line: graph.declarationOf(symbol)?.line ?? 1, probable: false };
    })
    .reverse();
}
