// Copies a tree out of WebAssembly as a list of numbers, in one walk with the parser's cursor.
import type { Tree, TreeCursor } from 'web-tree-sitter';
import { LIMITS } from '../../report/limits';

/** A record is these numbers. Those of a node's descendants follow it, up to the record `After`. */
export enum Part {
  Symbol,
  Field,
  Start,
  End,
  After,
  Count,
}

export interface Records {
  /** The root is the first. */
  numbers: Int32Array;
  /** Those of text that the parser could not read, and of tokens that it made up. */
  errors: number[];
  /** Those in the field that was asked for. */
  marked: number[];
}

/** What to record of a symbol. */
export enum Extent {
  All,
  NoChildren,
  Nothing,
}

/** `undefined` if the tree is nested too deeply. */
export function recordTree(tree: Tree, extents: Extent[], markedField: number): Records | undefined {
  const { hasError, isError, typeId } = tree.rootNode;
  const numbers = [typeId, 0, 0, 0, 0];
  const errors = isError ? [0] : [];
  const marked: number[] = [];

  /** Each question to the cursor is a call into WebAssembly, so it is asked only what the record needs. */
  function addNode(cursor: TreeCursor, depth: number): boolean {
    const symbol = cursor.nodeTypeId;
    const isFaulty = hasError && (cursor.nodeIsMissing || cursor.nodeType === 'ERROR');
    const extent = extents[symbol] ?? Extent.All;
    if (extent === Extent.Nothing && !isFaulty) return true;
    const record = numbers.length;
    const field = cursor.currentFieldId;
    numbers.push(symbol, field, cursor.startIndex, cursor.endIndex, 0);
    if (isFaulty) errors.push(record);
    if (field === markedField) marked.push(record);
    if (extent === Extent.All && !addChildren(cursor, depth + 1)) return false;
    numbers[record + Part.After] = numbers.length;
    return true;
  }

  function addChildren(cursor: TreeCursor, depth: number): boolean {
    if (!cursor.gotoFirstChild()) return true;
    if (depth > LIMITS.nesting) return false;
    do if (!addNode(cursor, depth)) return false;
    while (cursor.gotoNextSibling());
    return cursor.gotoParent();
  }

  const cursor = tree.walk();
  try {
    if (!addChildren(cursor, 1)) return undefined;
  } finally {
    cursor.delete();
  }
  numbers[Part.After] = numbers.length;
  return { numbers: Int32Array.from(numbers), errors, marked };
}
