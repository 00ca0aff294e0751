// The smallest pieces in which two versions of a declaration differ, found from the top down.
import { diffArrays } from 'diff';
import { memoize } from '../../collections';
import type { Graph } from '../../graph/graph';
import type { SymbolId } from '../../graph/symbol-id';
import { type Piece, calleeOf, keyOfEntry, partAt } from '../../source/pieces';
import { overlap } from '../resemblance';
import type { Sides } from '../model';

/** A piece that came, went, or took the place of another. */
export interface Difference {
  before?: Piece;
  after?: Piece;
  /** For one that came or went: the two versions of what holds it. */
  within?: [Piece, Piece];
}

export interface Comparison {
  then: Piece[];
  now: Piece[];
  differences: Difference[];
}

/** A longer declaration is not compared, as the time grows with its size times its depth. */
const LONGEST = 100_000;
/** Past this many in one list, the pieces that came and went are not paired. */
const MOST_DIFFERENCES = 200;
/** Two statements with a smaller share of words in common are not versions of one another. */
const SAME_STATEMENT = 0.5;

export function comparePieces({ base, head }: Sides, before: SymbolId, after: SymbolId): Comparison {
  const piecesOf = (graph: Graph, { file, symbol }: SymbolId): Piece[] | undefined => {
    const parsed = graph.codebase.parse(file);
    if (!parsed || !graph.declarationOf({ file, symbol })) return [];
    const pieces = parsed.textOf(symbol).length > LONGEST ? [] : parsed.piecesOf(symbol);
    return pieces.length > 0 ? pieces : undefined;
  };
  const [then, now] = [piecesOf(base, before), piecesOf(head, after)];
  return then && now ? { then, now, differences: align(then, now) } : { then: [], now: [], differences: [] };
}

function align(old: Piece[], current: Piece[]): Difference[] {
  const keysOf = (pieces: Piece[]): string[] => pieces.map(({ place, key }) => `${place} ${key}`);
  const runs = diffArrays(keysOf(old), keysOf(current), { maxEditLength: MOST_DIFFERENCES });
  if (!runs) return [...old.map((before) => ({ before })), ...current.map((after) => ({ after }))];
  const [gone, come]: [Piece[], Piece[]] = [[], []];
  /** The number of unchanged runs before each. */
  const gaps = new Map<Piece, number>();
  let [from, to, gap] = [0, 0, 0];
  for (const { added, removed, count } of runs) {
    const pieces = removed ? old.slice(from, from + count) : added ? current.slice(to, to + count) : [];
    for (const piece of pieces) gaps.set(piece, gap);
    (removed ? gone : come).push(...pieces);
    if (!added) from += count;
    if (!removed) to += count;
    if (!added && !removed) gap++;
  }
  return pair(gone, come, (a, b) => gaps.get(a) === gaps.get(b));
}

function pair(gone: Piece[], come: Piece[], shareGap: (a: Piece, b: Piece) => boolean): Difference[] {
  const wordsOf = memoize((piece: Piece) => new Set(piece.text.match(/[\p{L}\p{N}_$]+/gu)));
  const isAlone = (piece: Piece, others: Piece[]): boolean =>
    others.every((other) => other === piece || other.place !== piece.place || !shareGap(piece, other));
  const likeness = (before: Piece, after: Piece): number => {
    if (before.place !== after.place || before.key === after.key) return 0;
    const isAlike = before.role === after.role && (before.role !== undefined || before.form === after.form);
    const shared = overlap(wordsOf(before), wordsOf(after)) || 0;
    const label = isAlike ? labelOf(before) : undefined;
    if (label && label === labelOf(after) && (before.role === 'entry' || shareGap(before, after))) return 1 + shared;
    if (!shareGap(before, after)) return 0;
    if (isAlike && shared >= SAME_STATEMENT) return shared;
    const isOnly = isAlone(before, gone) && isAlone(after, come);
    const isSlot = !isStatement(before) && before.role !== 'entry' && before.role !== 'case';
    return isOnly && (isSlot || isSimple(before, after)) ? SAME_STATEMENT / 2 : 0;
  };
  const candidates = gone
    .flatMap((before) => come.map((after) => ({ before, after, score: likeness(before, after) })))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const formers = new Map<Piece, Piece>();
  const unpaired = new Set(gone);
  for (const { before, after } of candidates)
    if (!formers.has(after) && unpaired.delete(before)) formers.set(after, before);
  return [
    ...come.flatMap((after) => {
      const before = formers.get(after);
      return before ? compare(before, after) : { after };
    }),
    ...[...unpaired].map((before) => ({ before })),
  ];
}

function compare(before: Piece, after: Piece): Difference[] {
  const isWrapped = wraps(after, before) || wraps(before, after);
  const inner = before.form === after.form && !isWrapped ? align(operandsOf(before), operandsOf(after)) : [];
  // The arguments of another function are no edit to the old ones.
  const isOtherCall =
    inner.length > 1 && after.role === 'call' && calleeOf(before) !== calleeOf(after) && !holdsFunction(after);
  if (inner.length === 0 || isOtherCall) return [{ before, after }];
  return inner.map((each) => ({ within: [before, after], ...each }));
}

/** Its parts, with `a + b + c` as three of them: compared as `(a + b) + c`, all would shift when one joins. */
function operandsOf({ role, form, parts }: Piece): Piece[] {
  const [first] = parts;
  return !role && parts.length === 2 && first?.form === form ? [...operandsOf(first), ...parts.slice(1)] : parts;
}

const holdsFunction = (piece: Piece): boolean => piece.parts.some(({ role }) => role === 'function');

/** A call also wraps what it is called on, so that a link can join or leave the middle of a chain. */
export const wraps = (outer: Piece, inner: Piece): boolean =>
  [...outer.parts, ...(partAt(outer, 'callee')?.parts ?? [])].some(({ key }) => key === inner.key);

export const isStatement = ({ place, parent }: Piece): boolean =>
  !parent ||
  place === 'body' ||
  place === 'then' ||
  place === 'else' ||
  parent.parts.some(({ role }) => role === 'catch');

/** A lone statement that holds no other, such as the value with which a function ends. */
const isSimple = (before: Piece, after: Piece): boolean =>
  [before, after].every(
    (piece) =>
      !['if', 'loop', 'assignment', 'entry', 'case'].includes(piece.role ?? '') && !piece.parts.some(isStatement),
  ) && /^return/.test(before.role ?? '') === /^return/.test(after.role ?? '');

/** What a piece is known by, though all else in it changes. */
function labelOf(piece: Piece): string | undefined {
  switch (piece.role) {
    case 'entry':
      return keyOfEntry(piece);
    case 'assignment':
      return partAt(piece, 'target')?.key;
    case 'call':
    case 'element':
      return calleeOf(piece);
    case 'if':
    case 'case':
    case 'loop':
      return partAt(piece, 'condition')?.key;
    case 'return':
    case 'catch':
      return piece.role;
    default:
      return undefined;
  }
}
