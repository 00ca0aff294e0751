// What a change does to the world outside the code.
import { distinctBy, memoizeWeakly, sortBy } from '../../collections';
import type { Contract } from '../../report/contracts';
import type { Diff } from '../model';
import { findDependencies } from './dependencies';
import { findExports } from './exports';
import type { Found } from './found';
import { findOffers } from './offers';
import { findRoutes } from './routes';

const FINDERS: Record<string, (diff: Diff) => Found[]> = {
  'the changed routes': findRoutes,
  'the changed fields, flags and variables': findOffers,
  'the changed dependencies': findDependencies,
  'the changed public names': findExports,
};
const ORDER: Contract['kind'][] = ['route', 'flag', 'env', 'field', 'dependency', 'export'];

/** The breaking ones first. */
export const findContracts = memoizeWeakly((diff: Diff): Found[] => {
  const finders = diff.base === diff.head ? [] : Object.entries(FINDERS);
  const found = finders.flatMap(([what, find]) => diff.mishaps.attempt({ file: '.' }, what, () => find(diff)) ?? []);
  return sortBy(
    distinctBy(found, ({ contract: { kind, name, change, detail } }) => [kind, name, change, detail].join('\0')),
    ({ contract }) => Number(!contract.breaking),
    ({ contract }) => ORDER.indexOf(contract.kind),
  );
});
