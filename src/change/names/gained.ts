// The flags, keys and members that a change adds to a list of their like.
import { distinct, memoizeWeakly } from '../../collections';
import type { SymbolId } from '../../graph/symbol-id';
import { isDistinctive } from '../../links/texts';
import { nounOf } from '../../report/contracts';
import { findContracts } from '../contracts/contracts';
import type { Diff } from '../model';

export interface GainedName {
  name: string;
  noun: string;
  /** At head. */
  file: string;
  /** Those that its declaration had before. */
  neighbours: string[];
}

/** With fewer telling neighbours than this, a file may have them all by chance. */
const FEWEST = 3;

export const findGainedNames = memoizeWeakly((diff: Diff): GainedName[] => {
  const all =
    diff.mishaps.attempt({ file: '.' }, 'the names that are new', () => [...offered(diff), ...variants(diff)]) ?? [];
  return all.filter(
    ({ neighbours }) => neighbours.filter((name) => name.startsWith('--') || isDistinctive(name)).length >= FEWEST,
  );
});

function offered(diff: Diff): GainedName[] {
  const offersOf = ({ file, symbol }: SymbolId) => {
    const parsed = diff.base.declarationOf({ file, symbol }) && diff.base.codebase.parse(file);
    return [
      ...(parsed?.offersOf(symbol) ?? []),
      ...(parsed?.usesIn(symbol).environment ?? []).map((each) => ({ ...each, kind: 'env', isQuiet: false })),
    ];
  };
  return findContracts(diff).flatMap(({ contract, cause }) => {
    const { kind, name, change, file, isSetting } = contract;
    if (change !== 'added' || !cause?.before || !(kind === 'flag' || kind === 'env' || isSetting)) return [];
    const neighbours = distinct(
      offersOf(cause.before).flatMap((each) => (each.kind === kind && !each.isQuiet ? each.name : [])),
    );
    return { name, noun: nounOf(contract), file, neighbours };
  });
}

function variants({ base, head, changes }: Diff): GainedName[] {
  return changes.flatMap(({ kind, before, after }) => {
    const isListed = kind === 'signature' && before && after && head.codebase.roleOf(after.file) === 'source';
    const neighbours = isListed ? base.codebase.parse(before.file)?.variantsOf(before.symbol) : undefined;
    const now = after && neighbours ? (head.codebase.parse(after.file)?.variantsOf(after.symbol) ?? []) : [];
    return now.flatMap((name) =>
      after && neighbours && !neighbours.includes(name) ? { name, noun: 'member', file: after.file, neighbours } : [],
    );
  });
}
