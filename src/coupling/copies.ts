import { declarationsIn } from '../change/declarations';
import type { Diff } from '../change/model';
import { sortBy } from '../collections';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { NEAR_COPY, type Twin, likenessOf, logicAt, twinFinder } from './twins';

export interface Copy {
  /** At head. */
  symbol: SymbolId;
  line: number;
  twin: Twin;
  /** `copied`: the two were not alike before. `diverged`: they were the same, and only this one was edited. */
  kind: 'copied' | 'diverged';
}

/** The duplicated logic that the change makes, or edits on one side only. */
export function findCopies(diff: Diff): Copy[] {
  const { base, head } = diff;
  const findTwins = twinFinder(head);
  const edited = diff.changes.flatMap(({ kind, after }) => {
    if (!after || kind === 'moved') return [];
    const members = kind === 'added' ? declarationsIn(head, after.file, after.symbol) : [];
    return [after, ...members.map(({ name }) => ({ file: after.file, symbol: name }))];
  });
  const editedIds = new Set(edited.map(idOf));
  const oldLogic = (symbol: SymbolId) => {
    const old = diff.atBase(symbol);
    return old && logicAt(base, old);
  };
  const copyAt = (symbol: SymbolId): Copy | [] => {
    const [before, after] = [oldLogic(symbol), logicAt(head, symbol)];
    const line = head.declarationOf(symbol)?.line ?? 1;
    if (before && likenessOf(before, after) === 1) return [];
    const left =
      before && findTwins(before, symbol.file).find((twin) => twin.likeness === 1 && !editedIds.has(idOf(twin)));
    if (left) return delegates(head, symbol, left) ? [] : { symbol, line, twin: left, kind: 'diverged' };
    const twins = after ? findTwins(after, symbol.file) : [];
    // A function that was already much like the other has not been copied now.
    if (twins.some((twin) => likenessOf(before, oldLogic(twin)) >= NEAR_COPY - 0.2)) return [];
    // Of two new copies, the later one is the copy.
    const twin = sortBy(twins, (each) => Number(editedIds.has(idOf(each)))).find(
      (each) => !editedIds.has(idOf(each)) || oldLogic(each) !== undefined || idOf(each) < idOf(symbol),
    );
    return twin ? { symbol, line, twin, kind: 'copied' } : [];
  };
  return edited.flatMap((symbol) => diff.mishaps.attempt(symbol, 'the copies', () => copyAt(symbol)) ?? []);
}

/** A copy that now uses its twin is the cure, not a divergence. */
function delegates(graph: Graph, copy: SymbolId, twin: SymbolId): boolean {
  return graph.usersOf(twin).some(({ file, occurrence }) => file === copy.file && occurrence.owner === copy.symbol);
}
