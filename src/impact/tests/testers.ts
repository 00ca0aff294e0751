// The tests that are seen to run a symbol. Far fewer are certain to than may, and only these are worth reading.
import { memoize, sortBy } from '../../collections';
import type { Graph } from '../../graph/graph';
import { type SymbolId, bySymbol, idOf } from '../../graph/symbol-id';
import { type User, isSure, ownerOf } from '../../graph/users';
import { MODULE, type Reference, CALLS } from '../../source/parsed-file';

export interface Tester {
  test: string;
  /** How many calls stand between it and the symbol: 0 if it uses the symbol itself. */
  distance: number;
}

/** A symbol that uses the origin, with all that stand on its way there, itself included. */
type Way = [SymbolId, ...SymbolId[]];

/** The search gives up after this many symbols. A test that is further away tells a reviewer little. */
const MOST_SYMBOLS = 120;

/** Returns a search for the nearest `most` testers of a symbol, among some tests that are given best first. */
export function testerFinder(graph: Graph): (origin: SymbolId, tests: string[], most: number) => Tester[] {
  const kindOf = (symbol: SymbolId): string => graph.declarationOf(symbol)?.kind ?? '';
  const isCode = (symbol: SymbolId): boolean => ['function', 'constructor'].includes(kindOf(symbol));
  const usesIn = bySymbol((symbol) => memoize((test: string) => graph.usersInTest(symbol, test)));

  /** Nothing runs where a symbol is named as a type, but that is all the use that a type can have. */
  function counts(user: User, way: Way): boolean {
    const isOfType = ['type', 'enum'].includes(kindOf(way.at(-1) ?? way[0]));
    return (isOfType || user.occurrence.usage !== 'type') && isSure(user);
  }

  function isTestedBy(test: string, way: Way): boolean {
    const uses = usesIn(way[0])(test).filter((user) => counts(user, way));
    if (uses.length === 0) return false;
    const mocks = way.map((symbol) => graph.runners.mockOf(test, symbol));
    // A file that mocks a symbol in some cases still tests it in those that call it.
    if (mocks[0] === 'some' && uses.some((user) => callsItself(user, way[0]))) mocks.shift();
    return mocks.every((mock) => mock === undefined);
  }

  /** Neither loading a file, nor putting a function in a table, is a call. */
  function waysOn(way: Way): Way[] {
    const [symbol] = way;
    const isCostly = way.length > 1 && graph.declarationOf(symbol)?.member !== undefined;
    return (isCostly ? graph.likelyUsersOf(symbol) : graph.usersOf(symbol))
      .filter((user) => user.occurrence.owner !== MODULE && counts(user, way))
      .filter((user) => !isCode(symbol) || CALLS.has(user.occurrence.usage) || isCode(ownerOf(user)))
      .map((user) => [ownerOf(user), ...way]);
  }

  return (origin, tests, most) => {
    const placeOf = new Map(tests.map((test, place) => [test, place]));
    const seen = new Set([idOf(origin)]);
    const isNew = ([symbol]: Way): boolean => {
      const before = seen.size;
      return before < MOST_SYMBOLS && seen.add(idOf(symbol)).size > before;
    };
    let ways: Way[] = origin.symbol === MODULE || tests.length === 0 ? [] : [[origin]];
    for (let distance = 0; ways.length > 0; distance++) {
      const tries = ways.flatMap((way) =>
        graph.filesNaming(way[0]).flatMap((test) => (placeOf.has(test) ? { test, way } : [])),
      );
      const found = new Set<string>();
      for (const { test, way } of sortBy(tries, ({ test }) => placeOf.get(test) ?? 0))
        if (found.size < most && !found.has(test) && isTestedBy(test, way)) found.add(test);
      if (found.size > 0) return [...found].map((test) => ({ test, distance }));
      ways = ways.flatMap((way) => (seen.size < MOST_SYMBOLS ? waysOn(way).filter(isNew) : []));
    }
    return [];
  };
}

/** `rate()`, and not `rate.assert_called()`. */
function callsItself({ occurrence }: User, { symbol }: SymbolId): boolean {
  const last = (occurrence as Partial<Reference>).path?.at(-1);
  return CALLS.has(occurrence.usage) && (last === undefined || symbol.split('.').includes(last));
}
