import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import type { BlindSpot } from '../report/report';
import { compareDeclarations } from './declarations';
import { pairFiles } from './files';
import type { Diff, Identity, Sides, FilePair } from './model';
import { matchMoves } from './moves';
import { isOnlyRequalified } from './requalified';
import { findRewiredExports, findRewiredSymbols } from './rewiring';

/** Maps the difference between two trees to symbols. */
export function findChanges(sides: Sides, paths: string[]): Diff {
  const all = pairFiles(sides, paths);
  const unreadable: BlindSpot[] = [];
  const { mishaps } = sides.head.codebase;
  const inFile = <Value>({ before, after }: FilePair, work: () => Value): Value | undefined =>
    mishaps.attempt({ file: after ?? before ?? '.' }, 'what changed in this file', work);
  const compared = all.flatMap((pair) => {
    const found = inFile(pair, () =>
      isComparable(sides, pair, unreadable)
        ? compareDeclarations(sides, pair).filter((each) => !isOnlyRequalified(sides, each))
        : undefined,
    );
    return found ? { pair, found } : [];
  });
  const pairs = compared.map(({ pair }) => pair);
  const byName = compared.flatMap(({ found }) => found);
  const { changes = byName, matches = [] } =
    mishaps.attempt({ file: '.' }, 'what was moved', () => matchMoves(sides, byName)) ?? {};
  const identity = createIdentity(sides, all, matches);
  const edited = new Set(changes.flatMap(({ after }) => (after ? idOf(after) : [])));
  return {
    ...sides,
    ...identity,
    paths,
    pairs,
    changes: [
      ...changes,
      ...pairs.flatMap((pair) => inFile(pair, () => findRewiredSymbols(sides, identity, [pair], edited)) ?? []),
    ],
    unreadable,
    mishaps,
    rewiredExports: pairs.flatMap((pair) => inFile(pair, () => findRewiredExports(sides, identity, [pair])) ?? []),
  };
}

/** Whether a file is code that can be read on both sides. If it cannot be, that is added to `unreadable`. */
function isComparable({ base, head }: Sides, { before, after }: FilePair, unreadable: BlindSpot[]): boolean {
  const role = after === undefined ? base.codebase.roleOf(before ?? '') : head.codebase.roleOf(after);
  if (role !== 'source' && role !== 'peripheral' && role !== 'support') return false;
  const now = after === undefined ? undefined : head.codebase.problemWith(after);
  const then = before === undefined ? undefined : base.codebase.problemWith(before);
  const reason = now ?? (then && `Its old version cannot be compared. ${then}`);
  if (reason && role !== 'support' && after !== undefined) unreadable.push({ file: after, reason });
  return reason === undefined;
}

function createIdentity({ base, head }: Sides, pairs: FilePair[], matches: [SymbolId, SymbolId][]): Identity {
  const follow = (
    from: Graph,
    to: Graph,
    files: Map<string | undefined, string | undefined>,
    symbols: Map<string, SymbolId>,
  ) => {
    const file = (path: string): string | undefined =>
      files.has(path) ? files.get(path) : to.codebase.tree.has(path) ? path : undefined;
    const symbol = (id: SymbolId): SymbolId | undefined => {
      if (!files.has(id.file)) return id;
      const member = from.declarationOf(id)?.member;
      const holder = member && symbols.get(idOf({ file: id.file, symbol: member.holder }));
      const found =
        symbols.get(idOf(id)) ??
        (holder
          ? { file: holder.file, symbol: `${holder.symbol}.${member.name}` }
          : { file: file(id.file) ?? '', symbol: id.symbol });
      return to.declarationOf(found) && found;
    };
    return [file, symbol] as const;
  };
  const [fileAtHead, atHead] = follow(
    base,
    head,
    new Map(pairs.map(({ before, after }) => [before, after])),
    new Map(matches.map(([a, b]) => [idOf(a), b])),
  );
  const [fileAtBase, atBase] = follow(
    head,
    base,
    new Map(pairs.map(({ before, after }) => [after, before])),
    new Map(matches.map(([a, b]) => [idOf(b), a])),
  );
  return { fileAtBase, fileAtHead, atBase, atHead };
}
