import type { SymbolId } from '../../graph/symbol-id';
import type { Contract } from '../../report/contracts';
import { whereLost } from '../causes';
import type { Diff, SymbolChange } from '../model';

export interface Found {
  contract: Contract;
  /** The changed symbol that brings it about, if one does. */
  cause?: SymbolChange;
}

type Place = Pick<Contract, 'file' | 'line' | 'symbol' | 'atBase'>;

/** Where a word was taken out at head, or else where it stood at base. */
export function placeOfLoss(
  diff: Diff,
  word: string,
  before: Pick<SymbolId, 'file'> & { line: number },
  cause?: SymbolChange,
): Place {
  const gap = cause && !cause.after ? undefined : whereLost(diff, before.file, word, before.line);
  const symbol = (cause?.after ?? cause?.before)?.symbol;
  const place =
    gap && (!cause?.after || cause.after.file === gap.file)
      ? gap
      : { file: before.file, line: before.line, atBase: true as const };
  return { ...place, ...(symbol !== undefined && { symbol }) };
}
