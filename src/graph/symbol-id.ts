export interface SymbolId {
  file: string;
  symbol: string;
}

export const idOf = ({ file, symbol }: SymbolId): string => `${file}#${symbol}`;

/** Remembers a function's result for each symbol. */
export function bySymbol<Value>(compute: (symbol: SymbolId) => Value): (symbol: SymbolId) => Value {
  const results = new Map<string, Value>();
  return (symbol) => {
    const id = idOf(symbol);
    if (!results.has(id)) results.set(id, compute(symbol));
    return results.get(id) as Value;
  };
}
