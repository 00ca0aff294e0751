import { memoizeWeakly } from '../collections';
import { type Request, nameOfRequest, requestsIn } from '../links/requests/requests';
import type { Diff } from './model';

/** The requests that the changed files make on one side alone. */
export const findRequestShifts = memoizeWeakly(
  ({ base, head, pairs }: Diff): { lost: Request[]; gained: Request[] } => {
    const then = pairs.flatMap(({ before }) => (before === undefined ? [] : requestsIn(base, before)));
    const now = pairs.flatMap(({ after }) => (after === undefined ? [] : requestsIn(head, after)));
    const without = (requests: Request[], others: Request[]): Request[] => {
      const known = new Set(others.map(nameOfRequest));
      return requests.filter((each) => !known.has(nameOfRequest(each)));
    };
    return { lost: without(then, now), gained: without(now, then) };
  },
);
