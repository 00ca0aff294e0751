import { shortPath } from '../wording/paths';
import { symbolLabel } from '../wording/symbols';

/** A declaration that is bound to `_` has no name to go by, so it goes by its file. */
export function labelOfSymbol(symbol: { file: string; symbol: string }): string {
  return symbol.symbol === '_' ? `unnamed in ${shortPath(symbol.file)}` : symbolLabel(symbol);
}
