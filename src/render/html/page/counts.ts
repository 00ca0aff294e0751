import { groupBy } from '../../../collections';
import { count, listOf } from '../../../report/phrases';
import type { TreeEdge } from './tree';

const NOUNS = ['coupling', 'use', 'request', 'pair'] as const;

const nounOf = ({ score, mark }: TreeEdge) =>
  score ? 'coupling' : mark === 'request' ? 'request' : mark === 'together' ? 'pair' : 'use';

/** Without the uses that only spell out a coupling which is itself among the edges. */
export function wholeEdges(edges: TreeEdge[]): TreeEdge[] {
  const present = new Set(edges);
  return edges.filter(({ partOf }) => !partOf || !present.has(partOf));
}

/** "12 couplings and 3 requests", or with `all`, "12 of 40 couplings and 0 of 3 requests". */
export function countEdges(edges: TreeEdge[], all?: TreeEdge[]): string {
  const [some, totals] = [edges, all ?? edges].map((each) => groupBy(wholeEdges(each), nounOf));
  const counts = NOUNS.flatMap((noun) => {
    const total = totals?.get(noun)?.length;
    return total ? `${all ? `${some?.get(noun)?.length ?? 0} of ` : ''}${count(total, noun)}` : [];
  });
  return listOf(counts, NOUNS.length);
}
