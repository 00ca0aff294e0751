import { groupBy, memoize } from '../collections';
import type { Graph } from '../graph/graph';
import type { SymbolId } from '../graph/symbol-id';
import { MODULE } from '../source/parsed-file';
import { compareSymbol, declarationsIn } from './declarations';
import type { Sides, SymbolChange } from './model';
import { overlap, wordPairsOf } from './resemblance';

const SAME_SYMBOL = 0.6;
/** With neither its name nor its file to go by, more of a symbol's text must be the same. */
const SAME_ANYWHERE = 0.75;
/** How many namesakes or neighbours are compared with one removed symbol. */
const MOST_CANDIDATES = 50;

/**
 * Finds removed symbols that turn up again. One that kept its name is `moved`. One with a new name stays `removed` and
 * `added`, which is what its users see, but is matched all the same so that its couplings stay old.
 */
export function matchMoves(
  sides: Sides,
  found: SymbolChange[],
): { changes: SymbolChange[]; matches: [SymbolId, SymbolId][] } {
  const removed = new Set(found.flatMap(({ kind, before }) => (kind === 'removed' && before ? before : [])));
  const added = new Set(found.flatMap(({ kind, after }) => (kind === 'added' && after ? after : [])));
  const matches: [SymbolId, SymbolId][] = [];
  const [then, now] = [describer(sides.base), describer(sides.head)];

  const matchBy = (keyOf: (symbol: SymbolId, side: typeof then) => string, least: number): void => {
    if (removed.size === 0) return;
    const groups = groupBy(added, (symbol) => keyOf(symbol, now));
    for (const before of added.size > 0 ? removed : []) {
      const group = groups.get(keyOf(before, then)) ?? [];
      const candidates = group.slice(0, MOST_CANDIDATES);
      const scores = candidates.map((after) => overlap(then.words(before), now.words(after)));
      const best = Math.max(...scores);
      const after = best >= least ? candidates[scores.indexOf(best)] : undefined;
      if (!after) continue;
      matches.push([before, after]);
      removed.delete(before);
      added.delete(after);
      group.splice(group.indexOf(after), 1);
    }
  };
  matchBy((symbol, side) => `${symbol.symbol} ${side.kind(symbol)}`, SAME_SYMBOL);
  matchBy((symbol, side) => side.shape(symbol), 0);
  matchBy((symbol, side) => `${symbol.file} ${side.kind(symbol)}`, SAME_SYMBOL);
  matchBy((symbol, side) => side.kind(symbol), SAME_ANYWHERE);

  const moves = matches.filter(([before, after]) => before.symbol === after.symbol);
  const moved = new Set<SymbolId | undefined>(moves.flat());
  const changes = [
    ...found.filter(({ before, after }) => !moved.has(before) && !moved.has(after)),
    ...moves.flatMap(([before, after]) => compareSymbol(sides, before, after)),
  ];
  // Copies of one symbol may be merged into one. They come first, so that the move itself gives its former home.
  const destinations = groupBy(moves, ([, after]) => after.symbol);
  const merges = [...removed].flatMap((before): [SymbolId, SymbolId][] => {
    const candidates = (destinations.get(before.symbol) ?? []).slice(0, MOST_CANDIDATES);
    const move = candidates.find(([, after]) => then.shape(before) === now.shape(after));
    return move ? [[before, move[1]]] : [];
  });
  return { changes, matches: [...merges, ...matches] };
}

function describer(graph: Graph) {
  const withMembers = ({ file, symbol }: SymbolId): string[] => [
    symbol,
    ...declarationsIn(graph, file, symbol).map(({ name }) => name),
  ];
  const joined = (id: SymbolId, describe: (name: string) => string | undefined): string =>
    withMembers(id).map(describe).join('\n');
  return {
    kind: (id: SymbolId) =>
      id.symbol === MODULE ? MODULE : graph.declarationOf(id)?.kind === 'type' ? 'type' : 'value',
    words: memoize((id: SymbolId) =>
      wordPairsOf(
        joined(id, (name) =>
          graph.codebase
            .parse(id.file)
            ?.textOf(name)
            .replace(/^\s*export\s+/, ''),
        ),
      ),
    ),
    shape: (id: SymbolId) => joined(id, (name) => graph.codebase.parse(id.file)?.shapeOf(name).whole),
  };
}
