// The routes that a change adds and takes away.
import { distinctBy, groupBy, memoizeWeakly } from '../../collections';
import type { Graph } from '../../graph/graph';
import { idOf } from '../../graph/symbol-id';
import { lastWordOf, shapeOf } from '../../links/paths';
import { ALL } from '../../links/routes/registration';
import { type Route, UNKNOWN_PART, nameOf, symbolOfRoute } from '../../links/routes/route';
import { registersIn, routesOf } from '../../links/routes/table';
import { findEdits } from '../edits';
import type { Diff, SymbolChange } from '../model';
import { type Found, placeOfLoss } from './found';

/** An edit that may be to a constant with a prefix, or to the verbs of a view. */
const SIGN =
  /["'`]\/\w|^def (?:get|post|put|patch|delete)\(self, req|^@(?:action|api_view|require_[A-Zh])|^class \w+\(.*View/;

export const mayShiftRoutes = memoizeWeakly((diff: Diff): boolean => {
  const { base, head, pairs } = diff;
  const serves = (graph: Graph, file?: string): boolean =>
    file !== undefined && (registersIn(graph)(file) || graph.isRouteFile(file));
  return (
    base !== head &&
    (pairs.some(({ before, after }) => serves(base, before) || serves(head, after)) ||
      editedLines(diff).some((line) => SIGN.test(line)))
  );
});

export const findRouteShifts = memoizeWeakly((diff: Diff): { lost: Route[]; gained: Route[] } => {
  const { base, head } = diff;
  if (!mayShiftRoutes(diff)) return { lost: [], gained: [] };
  const [then, now] = [routesOf(base), routesOf(head)];
  const broken = new Set(diff.unreadable.map(({ file }) => file));
  const isRead = ({ places }: Route): boolean => !places.some(({ file }) => broken.has(file));
  const [isRespelt, wasSpelt] = [spellingFinder(diff, 'added'), spellingFinder(diff, 'removed')];
  return {
    lost: without(then, now).filter((route) => isRead(route) && !isRespelt(route)),
    gained: without(now, then).filter((route) => isRead(route) && !wasSpelt(route)),
  };
});

const editedLines = (diff: Diff, sides: ('added' | 'removed')[] = ['added', 'removed']): string[] =>
  [...findEdits(diff).values()].flatMap(({ hunks }) =>
    hunks.flatMap((hunk) => sides.flatMap((side) => hunk[side].map(({ text }) => text))),
  );

/** A route whose prefix cannot be read, or that takes any method, may be the same as one that is spelt otherwise. */
function without(routes: Route[], others: Route[]): Route[] {
  const byShape = groupBy(others, ({ path }) => shapeOf(path));
  const vague = others.filter(({ path }) => path.startsWith(UNKNOWN_PART));
  const endOf = (path: string): string => shapeOf(path.slice(path.lastIndexOf(UNKNOWN_PART) + 1));
  return distinctBy(routes, nameOf).filter((route) => {
    const takes = ({ method, mayTakeOthers }: Route): boolean =>
      method === route.method ||
      method === ALL ||
      route.method === ALL ||
      (mayTakeOthers === true && route.mayTakeOthers !== true);
    if (byShape.get(shapeOf(route.path))?.some(takes)) return false;
    const isVague = route.path.startsWith(UNKNOWN_PART);
    return !(isVague ? others : vague).some(
      (other) =>
        takes(other) &&
        idOf(other) === idOf(route) &&
        isVague !== other.path.startsWith(UNKNOWN_PART) &&
        (isVague ? shapeOf(other.path).endsWith(endOf(route.path)) : shapeOf(route.path).endsWith(endOf(other.path))),
    );
  });
}

export function findRoutes(diff: Diff): Found[] {
  const { lost, gained } = findRouteShifts(diff);
  if (lost.length + gained.length === 0) return [];
  const causeFinder = (side: 'before' | 'after') => {
    const changes = new Map(
      diff.changes.flatMap((change) => (change[side] ? [[idOf(change[side]), change] as const] : [])),
    );
    return (route: Route): SymbolChange | undefined =>
      [...route.places.toReversed(), symbolOfRoute(route)].map((id) => changes.get(idOf(id))).find(Boolean);
  };
  const [causeThen, causeNow] = [causeFinder('before'), causeFinder('after')];
  const described = (route: Route) => ({ kind: 'route', name: nameOf(route), detail: '' }) as const;
  return [
    ...lost.map((route): Found => {
      const cause = causeThen(route);
      const place = placeOfLoss(
        diff,
        lastWordOf(route.path) ?? '',
        route,
        cause?.before?.file === route.file ? cause : undefined,
      );
      return { cause, contract: { ...described(route), change: 'removed', breaking: true, ...place } };
    }),
    ...gained.map((route): Found => {
      const { file, line, symbol } = route;
      return {
        cause: causeNow(route),
        contract: { ...described(route), change: 'added', breaking: false, file, line, symbol },
      };
    }),
  ];
}

/** Returns a test for a route that the edits still spell where no route comes of it, as for a helper that we cannot read. */
function spellingFinder(diff: Diff, side: 'added' | 'removed'): (route: Route) => boolean {
  const pathsIn = (each: typeof side): string[] =>
    editedLines(diff, [each]).flatMap((line) => line.match(/(?<=["'`])\/[^"'`\s]+(?=["'`])/g) ?? []);
  const [added, standing] = [new Set(pathsIn('added')), routesOf(side === 'added' ? diff.head : diff.base)];
  const unexplained = pathsIn('removed').filter(
    (end) => added.has(end) && !standing.some(({ path }) => path.endsWith(end)),
  );
  return ({ path }) => unexplained.some((end) => path.endsWith(end));
}
