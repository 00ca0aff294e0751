// Where thousands of symbols share a name, each would search the same files. Those are then read once for them all.
import { append, distinct, memoize, sortBy } from '../../collections';
import { type SymbolId, idOf } from '../../graph/symbol-id';

/** So many searches for one name have read most of the files that hold it. */
const FEW_SEARCHES = 32;

/**
 * Returns a search for the files that may mean one of some symbols by a name, or `undefined` while it is cheaper to
 * ask each file. `meantIn` gives all that a file means by a name, or `undefined` if it may mean any namesake.
 */
export function crowdFinder(
  holding: (name: string) => string[],
  meantIn: (file: string, name: string) => SymbolId[] | undefined,
): (name: string, ids: Iterable<string>) => string[] | undefined {
  const searches = new Map<string, number>();
  const indexOf = memoize((name: string) => {
    const [byId, open] = [new Map<string, number[]>(), [] as number[]];
    for (const [place, file] of holding(name).entries()) {
      const meant = meantIn(file, name);
      if (!meant) open.push(place);
      for (const id of distinct(meant?.map(idOf) ?? [])) append(byId, id, place);
    }
    return { byId, open };
  });
  return (name, ids) => {
    searches.set(name, (searches.get(name) ?? 0) + 1);
    if ((searches.get(name) ?? 0) <= FEW_SEARCHES) return undefined;
    const { byId, open } = indexOf(name);
    const places = distinct([...open, ...[...ids].flatMap((id) => byId.get(id) ?? [])]);
    return sortBy(places, (place) => place).flatMap((place) => holding(name)[place] ?? []);
  };
}
