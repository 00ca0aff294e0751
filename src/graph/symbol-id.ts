export interface SymbolId {
  file: string;
  symbol: string;
}

export const idOf = ({ file, symbol }: SymbolId): string => `${file}#${symbol}`;

/** Remembers a function's result for each symbol. */
export function bySymbol<Value>(compute: (symbol: SymbolId) => Value): (symbol: SymbolId) => Value {
  // Two lookups by names that are hashed already cost less than one by a name that must first be joined.
  const byFile = new Map<string, Map<string, Value>>();
  return (id) => {
    let results = byFile.get(id.file);
    if (!results) byFile.set(id.file, (results = new Map<string, Value>()));
    if (!results.has(id.symbol)) results.set(id.symbol, compute(id));
    return results.get(id.symbol) as Value;
  };
}
