import { createHash } from 'node:crypto';

/**
 * Up to `count` items in an order that the seed alone decides. Each is ranked by a hash of its key, so adding an item
 * or raising the count keeps the earlier picks.
 */
export function sample(items, count, { seed = 1, keyOf = JSON.stringify } = {}) {
  return items
    .map((item) => ({
      item,
      rank: createHash('sha256')
        .update(`${seed}:${keyOf(item)}`)
        .digest(),
    }))
    .sort((a, b) => a.rank.compare(b.rank))
    .slice(0, count)
    .map(({ item }) => item);
}
