// How values move through a declaration, in terms that hold for any language. It keeps what can make an address or hand a
// router on, and calls all else unknown. Positions count characters from the start of the file.

export type Expression =
  | { kind: 'text'; text: string }
  /** A template, or a sum. */
  | { kind: 'join'; parts: Expression[] }
  /** One of several values. With none, it is the language's word for nothing. */
  | { kind: 'either'; options: Expression[] }
  | { kind: 'member'; of: Expression; name: string }
  | { kind: 'import'; specifier: string }
  | { kind: 'list'; items: Expression[] }
  | { kind: 'unknown' }
  | Path
  | Fields
  | Call
  | Routine
  | Parameter;

/** `a.b.c`. It ends where its reference does. A method's own object is `this` in every language. */
export interface Path {
  kind: 'path';
  names: string[];
  end: number;
}

export interface Fields {
  kind: 'fields';
  /** An entry with no name spreads another record. */
  entries: [name: string | undefined, value: Expression][];
  type?: Expression;
}

export interface Span {
  start: number;
  end: number;
}

/** Its span is that of its arguments, so that each link of a chain has its own. */
export interface Call extends Span {
  kind: 'call';
  callee: Expression;
  arguments: Expression[];
  keywords: Fields['entries'];
  line: number;
  endLine: number;
  /** The function whose decorator or attribute it is. */
  decorates?: Routine;
}

export interface Routine extends Span {
  kind: 'routine';
  endLine: number;
  parameters: Parameter[];
  results: Expression[];
}

export interface Parameter {
  kind: 'parameter';
  of: Routine;
  name: string;
  type?: Expression;
  fallback?: Expression;
}

export interface Assignment {
  /** A variable, or `this.` and the name of a field. */
  name: string;
  value: Expression;
  /** Where it has taken effect. */
  at: number;
  block: Span;
  /** It `declares` a name for its block alone, `sets` one that lives on, or `adds` to the text or list that is there. */
  how: 'declares' | 'sets' | 'adds';
}

export interface Flow {
  calls: Call[];
  /** In the order of the text. Each parameter has one, and so has the declaration's own name. */
  assignments: Assignment[];
  /** For a class. */
  bases: Expression[];
}

export const NO_FLOW: Flow = { calls: [], assignments: [], bases: [] };
export const UNKNOWN: Expression = { kind: 'unknown' };
export const NOTHING: Expression = { kind: 'either', options: [] };

/** The names that an expression ends in: `b` and `c` for `a().b.c`. */
export function namesIn(expression: Expression | undefined): string[] {
  if (expression?.kind === 'member') return [...namesIn(expression.of), expression.name];
  return expression?.kind === 'path' ? expression.names : [];
}
