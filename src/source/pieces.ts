// A declaration's syntax in terms that hold for any language. Blocks, brackets and argument lists leave no piece of their
// own: what they hold stands directly under the statement or the call, marked with its place there.

export type PieceRole =
  | 'function'
  | 'if'
  | 'loop'
  | 'case'
  | 'catch'
  /** The statements that leave: with a value, with an error as the value, by throwing, or for the next turn of a loop. */
  | 'return'
  | 'return-error'
  | 'throw'
  | 'skip'
  | 'call'
  /** Markup that renders a component or a tag. */
  | 'element'
  | 'assignment'
  /** A name with its value, in a record or among arguments. */
  | 'entry'
  | 'list'
  | 'and'
  | 'or'
  /** It waits for its one part, or hands on that part's error. */
  | 'await'
  /** A name, or a member of something. */
  | 'name'
  | 'literal'
  | 'type';

export type Place =
  'parameter' | 'result' | 'body' | 'condition' | 'then' | 'else' | 'callee' | 'argument' | 'target' | 'value';

export interface Piece {
  role: PieceRole | undefined;
  /** What it is to its parent. */
  place: Place | undefined;
  parent: Piece | undefined;
  parts: Piece[];
  /** Its kind of syntax with its own keywords and operators, and none of its parts. */
  form: string;
  /** Equal for the same code, whatever its layout. */
  key: string;
  /** As it is written, on one line. */
  text: string;
  line: number;
}

/** Some pieces and all below them, in the order of the text. Where `enters` says no, a piece's parts are left out. */
export function allIn(roots: Piece[], enters?: (piece: Piece) => boolean): Piece[] {
  const all: Piece[] = [];
  const add = (piece: Piece): void => {
    all.push(piece);
    if (enters?.(piece) ?? true) piece.parts.forEach(add);
  };
  roots.forEach(add);
  return all;
}

export const partsAt = (piece: Piece | undefined, place: Place): Piece[] =>
  piece?.parts.filter((part) => part.place === place) ?? [];

export const partAt = (piece: Piece | undefined, place: Place): Piece | undefined =>
  piece?.parts.find((part) => part.place === place);

/** A piece and those around it, from the inside out. */
export function upFrom(piece: Piece | undefined): Piece[] {
  const all: Piece[] = [];
  for (let each = piece; each; each = each.parent) all.push(each);
  return all;
}

/** `save` in `this.store.save`. It is empty for what ends in no name. */
export const lastNameOf = (piece: Piece | undefined): string =>
  /[\p{L}\p{N}_$#]+(?=(?:(?:::)?<[^()]*>)?$)/u.exec(piece?.text.slice(-200) ?? '')?.[0] ?? '';

export const calleeOf = (call: Piece | undefined): string => lastNameOf(partAt(call, 'callee'));

/** The content of a string that is written out, with its escapes as they stand. */
export const stringIn = (piece: Piece | undefined): string | undefined =>
  piece?.role === 'literal' ? /^\w?(['"`]{3}|['"`])(.*)\1$/.exec(piece.text)?.[2] : undefined;

export const keyOfEntry = (entry: Piece): string => {
  const target = partAt(entry, 'target');
  return stringIn(target) ?? (target ?? entry).text;
};

/** The value that a call or a record gives under a name. */
export function entryIn(holder: Piece | undefined, name: string): Piece | undefined {
  return partAt(
    holder?.parts.find((part) => part.role === 'entry' && keyOfEntry(part) === name),
    'value',
  );
}
