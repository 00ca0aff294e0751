import { append, groupBy, sortBy } from '../collections';
import { findComponents } from '../graph/cycles';

/** The strongly connected groups, largest first, each sorted. */
function componentsOf(nodes: Iterable<string>, next: (node: string) => string[]): string[][] {
  const groups = groupBy(findComponents(nodes, next), ([, component]) => component);
  return sortBy(
    [...groups.values()].map((group) => group.map(([node]) => node).sort()),
    ({ length }) => -length,
    ([first = '']) => first,
  );
}

/** The groups that pairs join, whichever way round they stand. */
export function clustersOf(nodes: string[], pairs: (readonly [string, string])[]): string[][] {
  const neighbours = new Map<string, string[]>();
  for (const [a, b] of pairs) {
    append(neighbours, a, b);
    append(neighbours, b, a);
  }
  return componentsOf(nodes, (node) => neighbours.get(node) ?? []);
}

export function cyclesAmong(nodes: string[], next: (node: string) => string[]): string[][] {
  return componentsOf(nodes, next).filter(({ length }) => length > 1);
}
