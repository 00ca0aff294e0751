export interface SymbolId {
  file: string;
  symbol: string;
}

export const idOf = ({ file, symbol }: SymbolId): string => `${file}#${symbol}`;
