// New symbols that are no new code: they had another name, or stood inside another symbol.
import { append, memoizeWeakly } from '../collections';
import { type SymbolId, idOf, lastName } from '../graph/symbol-id';
import { MODULE } from '../source/parsed-file';
import { mentions } from '../source/word-index';
import { type Hunk, findEdits } from './edits';
import type { Diff, SymbolChange } from './model';
import { overlap, wordPairsOf } from './resemblance';

export interface Kinship {
  /** For an added symbol: the removed one that it was. */
  renamed: Map<SymbolChange, SymbolChange>;
  /** For an added function: the edited symbol that held most of its code, and now calls it. */
  extracted: Map<SymbolChange, SymbolChange>;
}

/** With no user that went from one name to the other, two symbols must be this alike, and no mere line. */
const SAME_WITHOUT_WITNESS = { share: 0.8, pairs: 8 };
const EXTRACTED = { share: 0.7, pairs: 6 };
/** How many of the symbols that newly name a function are tried as its source. */
const MOST_SOURCES = 10;

export const ownNameOf = ({ symbol }: SymbolId): string => lastName(symbol);

const textIn = (hunks: Hunk[], side: 'added' | 'removed'): string =>
  hunks.flatMap((hunk) => hunk[side].map(({ text }) => text)).join('\n');

export const kinshipOf = memoizeWeakly((diff: Diff): Kinship => {
  const kinship: Kinship = { renamed: new Map(), extracted: new Map() };
  const added = diff.changes.filter(({ kind, after }) => kind === 'added' && after?.symbol !== MODULE);
  if (added.length === 0) return kinship;
  const edits = findEdits(diff);
  const linesOf = (change: SymbolChange, side: 'added' | 'removed'): string =>
    textIn(edits.get(change)?.hunks ?? [], side);
  const removed = new Map(
    diff.changes.flatMap((each) => (each.before && !each.after ? [[idOf(each.before), each]] : [])),
  );
  const namers = new Map<string, SymbolChange[]>();
  for (const change of diff.changes.filter(({ before, after }) => before && after))
    for (const word of new Set(linesOf(change, 'added').match(/[\p{L}\p{N}_$#]+/gu))) append(namers, word, change);

  for (const change of added) {
    const after = change.after as SymbolId;
    const users = namers.get(ownNameOf(after)) ?? [];
    const before = diff.atBase(after);
    const former = before && removed.get(idOf(before));
    const [kind, formerKind] = [diff.head.declarationOf(after)?.kind, before && diff.base.declarationOf(before)?.kind];
    if (former && kind === formerKind) {
      const [was, is] = [
        wordPairsOf(linesOf(former, 'removed')),
        wordPairsOf(linesOf(change, 'added').replaceAll(ownNameOf(after), () => ownNameOf(before))),
      ];
      const isAlike = is.size >= SAME_WITHOUT_WITNESS.pairs && overlap(was, is) >= SAME_WITHOUT_WITNESS.share;
      if (isAlike || users.some((user) => mentions(linesOf(user, 'removed'), ownNameOf(before)))) {
        kinship.renamed.set(change, former);
        continue;
      }
    }
    if (kind !== 'function') continue;
    // Its first line is its own head.
    const body = [...wordPairsOf(linesOf(change, 'added').replace(/^.*\n/, ''))];
    const source = users.slice(0, MOST_SOURCES).find((user) => {
      const gone = wordPairsOf(linesOf(user, 'removed'));
      return (
        body.length >= EXTRACTED.pairs && body.filter((pair) => gone.has(pair)).length >= EXTRACTED.share * body.length
      );
    });
    if (source) kinship.extracted.set(change, source);
  }
  return kinship;
});
