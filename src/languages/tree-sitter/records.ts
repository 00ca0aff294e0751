// Reads a tree straight from the parser's memory, as its cursor takes six costly calls for each node. The offsets are
// those of tree-sitter's `subtree.h` and `parser.h` in 32 bits, so its version is pinned, and a test compares the two.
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

// These are enums because the bundler writes their values in place.
enum Language {
  AfterRoot = 8,
  LongestAliases = 36,
  FieldSlices = 64,
  FieldEntries = 68,
  PublicSymbols = 76,
  Aliases = 84,
}
/** A subtree takes eight bytes. A small token stands in them, and for any other they hold an address. */
enum Small {
  Symbol = 1,
  Padding = 6,
  Size = 7,
  Bytes = 8,
}
enum Large {
  Padding = 4,
  Size = 16,
  ChildCount = 36,
  Symbol = 40,
  Flags = 44,
  VisibleChildren = 48,
  Production = 66,
}
enum Flag {
  Visible = 1,
  Extra = 4,
  SmallMissing = 16,
  LargeMissing = 512,
}

const ERROR = 0xffff;
/** Between two nodes stand a few that the grammar hides. */
const DEEPEST = 4 * LIMITS.nesting;

/** `undefined` if the tree is nested too deeply. */
export type Recorder = (rootAddress: number) => Records | undefined;

export function createRecorder(memory: WebAssembly.Memory, extents: Uint8Array, markedField: number): Recorder {
  let [bytes, halves, words] = [new Uint8Array(), new Uint16Array(), new Int32Array()];
  let [longestAliases, fieldSlices, fieldEntries, publicSymbols, aliases] = [0, 0, 0, 0, 0];
  let [numbers, length] = [new Int32Array(Part.Count * 2 ** 12), 0];
  let [errors, marked]: [number[], number[]] = [[], []];

  function fieldOf(production: number, place: number): number {
    const first = fieldEntries + 4 * (halves[fieldSlices + 2 * production] as number);
    const last = first + 4 * (halves[fieldSlices + 2 * production + 1] as number);
    // An entry is a field, the child's place, and whether it only leads to a field further down.
    for (let entry = first; entry < last; entry += 4)
      if (bytes[entry + 2] === place && bytes[entry + 3] === 0) return halves[entry >> 1] as number;
    return 0;
  }

  /** Records what is visible below a subtree. Positions are in bytes, two for each character. */
  function addBelow(parent: number, position: number, outerField: number, depth: number, calls: number): boolean {
    if (depth > LIMITS.nesting || calls > DEEPEST) return false;
    const production = halves[(parent + Large.Production) >> 1] as number;
    const first = parent - Small.Bytes * (words[(parent + Large.ChildCount) >> 2] as number);
    for (let child = first, place = 0; child < parent; child += Small.Bytes) {
      const address = words[child >> 2] as number;
      const isSmall = (address & 1) !== 0;
      const flags = isSmall ? address >> 1 : (halves[(address + Large.Flags) >> 1] as number);
      const padding = (isSmall ? bytes[child + Small.Padding] : words[(address + Large.Padding) >> 2]) as number;
      const start = child === first ? position : position + padding;
      position = start + ((isSmall ? bytes[child + Small.Size] : words[(address + Large.Size) >> 2]) as number);
      const hasChildren =
        !isSmall &&
        words[(address + Large.ChildCount) >> 2] !== 0 &&
        words[(address + Large.VisibleChildren) >> 2] !== 0;

      let alias = 0;
      let field = 0;
      if ((flags & Flag.Extra) === 0) {
        if (production !== 0) alias = halves[aliases + production * longestAliases + place] as number;
        field = (production !== 0 && fieldOf(production, place)) || outerField;
        place++;
      }
      if (alias === 0 && (flags & Flag.Visible) === 0) {
        if (hasChildren && !addBelow(address, start, field, depth, calls + 1)) return false;
        continue;
      }
      const own = alias || ((isSmall ? bytes[child + Small.Symbol] : halves[(address + Large.Symbol) >> 1]) as number);
      const symbol = own === ERROR ? own : (halves[publicSymbols + own] as number);
      const isError = symbol === ERROR || (flags & (isSmall ? Flag.SmallMissing : Flag.LargeMissing)) !== 0;
      const extent = symbol === ERROR ? Extent.All : extents[symbol];
      if (extent === Extent.Nothing && !isError) continue;
      const record = add(symbol, field, start, position);
      if (isError) errors.push(record);
      if (field === markedField) marked.push(record);
      if (hasChildren && extent === Extent.All && !addBelow(address, start, 0, depth + 1, calls + 1)) return false;
      numbers[record + Part.After] = length;
    }
    return true;
  }

  function add(symbol: number, field: number, start: number, end: number): number {
    const record = length;
    if (record === numbers.length) {
      const grown = new Int32Array(2 * record);
      grown.set(numbers);
      numbers = grown;
    }
    numbers[record + Part.Symbol] = symbol;
    numbers[record + Part.Field] = field;
    numbers[record + Part.Start] = start >> 1;
    numbers[record + Part.End] = end >> 1;
    length += Part.Count;
    return record;
  }

  return (rootAddress) => {
    const { buffer } = memory;
    if (bytes.buffer !== buffer)
      [bytes, halves, words] = [new Uint8Array(buffer), new Uint16Array(buffer), new Int32Array(buffer)];
    const wordAt = (address: number): number => words[address >> 2] as number;
    const language = wordAt(rootAddress + Language.AfterRoot);
    longestAliases = halves[(language + Language.LongestAliases) >> 1] as number;
    fieldEntries = wordAt(language + Language.FieldEntries);
    fieldSlices = wordAt(language + Language.FieldSlices) >> 1;
    publicSymbols = wordAt(language + Language.PublicSymbols) >> 1;
    aliases = wordAt(language + Language.Aliases) >> 1;

    const root = wordAt(rootAddress);
    const symbol = halves[(root + Large.Symbol) >> 1] as number;
    [length, errors, marked] = [0, symbol === ERROR ? [0] : [], []];
    add(symbol, 0, 0, 0);
    if (!addBelow(root, wordAt(root + Large.Padding), 0, 1, 0)) return undefined;
    numbers[Part.After] = length;
    return { numbers: numbers.slice(0, length), errors, marked };
  };
}
