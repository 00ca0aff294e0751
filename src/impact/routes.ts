import { findRouteShifts } from '../change/contracts/routes';
import type { Diff, SymbolChange } from '../change/model';
import { idOf } from '../graph/symbol-id';
import { asEntryPoint } from '../links/routes/lookup';
import type { EntryPoint } from '../report/report';

/** The routes that a change gives a new address: those that its symbol serves or mounts, at any depth. */
export function findRenamedRoutes(diff: Diff, { after }: SymbolChange): EntryPoint[] {
  return findRouteShifts(diff)
    .gained.filter(({ span, places }) => span && after && places.some((each) => idOf(each) === idOf(after)))
    .map((route) => asEntryPoint(route));
}
