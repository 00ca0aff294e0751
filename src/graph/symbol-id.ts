export interface SymbolId {
  file: string;
  symbol: string;
}

export const idOf = ({ file, symbol }: SymbolId): string => `${file}#${symbol}`;

/** Remembers a function's result for each symbol. */
export function bySymbol<Value>(compute: (symbol: SymbolId) => Value): (symbol: SymbolId) => Value {
  // Two lookups by names that are hashed already cost less than one by a name that must first be joined.
  const byFile = new Map<string, { symbol: string; value: Value; others?: Map<string, Value> }>();
  return (id) => {
    const first = byFile.get(id.file);
    if (first?.symbol === id.symbol) return first.value;
    if (first?.others?.has(id.symbol)) return first.others.get(id.symbol) as Value;
    const value = compute(id);
    // Most files are asked about one symbol, which needs no table.
    const known = byFile.get(id.file);
    if (known) (known.others ??= new Map()).set(id.symbol, value);
    else byFile.set(id.file, { symbol: id.symbol, value, others: undefined });
    return value;
  };
}

/** `add` in `Cart.add`. */
export const lastName = (symbol: string): string => symbol.slice(symbol.lastIndexOf('.') + 1);
