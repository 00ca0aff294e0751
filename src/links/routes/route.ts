import type { SymbolId } from '../../graph/symbol-id';
import type { Span } from '../../source/flow';

/** Its file, symbol and lines are those of the code that registers it. */
export interface Route extends SymbolId {
  method: string;
  /** With parameters as its framework spells them, and `UNKNOWN_PART` for what cannot be read. */
  path: string;
  line: number;
  endLine: number;
  /** The text that names or holds its handlers. A route that its file's path gives has none. */
  span?: Span;
  /** The symbol that answers, unless that is written inline or cannot be found. */
  handler: () => SymbolId | undefined;
  /** The declarations that have a say in its path. */
  places: SymbolId[];
  /** What templates call it. */
  name?: string;
  /** Its handler tells the methods apart by itself, so others may get through. */
  mayTakeOthers?: boolean;
}

export const UNKNOWN_PART = '…';

/** `GET /carts/:id` */
export const nameOf = ({ method, path }: Pick<Route, 'method' | 'path'>): string => `${method} ${path}`;

/** The symbol that stands for a route: its handler, or else what holds that. */
export const symbolOfRoute = ({ file, symbol, handler }: Route): SymbolId => handler() ?? { file, symbol };
