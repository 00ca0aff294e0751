// Reads a tree straight from the parser's memory, as its cursor takes six costly calls for each node. The offsets are
// those of tree-sitter's `subtree.h` and `parser.h` in 32 bits, so its version is pinned, and a test compares the two.
import { LIMITS } from '../../report/limits';

/** A record is these numbers. Those of a node's descendants follow it, up to the record `AFTER`. */
export const [SYMBOL, FIELD, START, END, AFTER, RECORD] = [0, 1, 2, 3, 4, 5];

export interface Records {
  /** The root is the first. */
  numbers: Int32Array;
  /** Those of text that the parser could not read, and of tokens that it made up. */
  errors: number[];
  /** Those in the field that was asked for. */
  marked: number[];
}

/** What to record of a symbol. */
export const [ALL, NO_CHILDREN, NOTHING] = [0, 1, 2];

const ERROR = 0xffff;
const LANGUAGE_OF_TREE = 8;
const LANGUAGE = { longestAliases: 36, fieldSlices: 64, fieldEntries: 68, publicSymbols: 76, aliases: 84 };
/** A subtree takes eight bytes. A small token stands in them, and for any other they hold an address. */
const SUBTREE = 8;
const [IS_SMALL, SMALL_SYMBOL, SMALL_PADDING, SMALL_SIZE, SMALL_MISSING] = [1, 1, 6, 7, 1 << 5];
const [PADDING, SIZE, CHILD_COUNT, LARGE_SYMBOL, FLAGS, VISIBLE_CHILDREN, PRODUCTION] = [4, 16, 36, 40, 44, 48, 66];
const [VISIBLE, EXTRA, LARGE_MISSING] = [1, 1 << 2, 1 << 9];
/** Between two nodes stand a few that the grammar hides. */
const DEEPEST = 4 * LIMITS.nesting;

/** `undefined` if the tree is nested too deeply. */
export type Recorder = (rootAddress: number) => Records | undefined;

export function createRecorder(memory: WebAssembly.Memory, extents: Uint8Array, markedField: number): Recorder {
  let [bytes, halves, words] = [new Uint8Array(), new Uint16Array(), new Int32Array()];
  let [longestAliases, fieldSlices, fieldEntries, publicSymbols, aliases] = [0, 0, 0, 0, 0];
  let [numbers, length] = [new Int32Array(RECORD * 2 ** 12), 0];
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
    const production = halves[(parent + PRODUCTION) >> 1] as number;
    const first = parent - SUBTREE * (words[(parent + CHILD_COUNT) >> 2] as number);
    for (let child = first, place = 0; child < parent; child += SUBTREE) {
      const address = words[child >> 2] as number;
      const isSmall = (address & IS_SMALL) !== 0;
      const flags = isSmall ? address >> 1 : (halves[(address + FLAGS) >> 1] as number);
      const padding = (isSmall ? bytes[child + SMALL_PADDING] : words[(address + PADDING) >> 2]) as number;
      const start = child === first ? position : position + padding;
      position = start + ((isSmall ? bytes[child + SMALL_SIZE] : words[(address + SIZE) >> 2]) as number);
      const hasChildren =
        !isSmall && words[(address + CHILD_COUNT) >> 2] !== 0 && words[(address + VISIBLE_CHILDREN) >> 2] !== 0;

      let alias = 0;
      let field = 0;
      if ((flags & EXTRA) === 0) {
        if (production !== 0) alias = halves[aliases + production * longestAliases + place] as number;
        field = (production !== 0 && fieldOf(production, place)) || outerField;
        place++;
      }
      if (alias === 0 && (flags & VISIBLE) === 0) {
        if (hasChildren && !addBelow(address, start, field, depth, calls + 1)) return false;
        continue;
      }
      const own = alias || ((isSmall ? bytes[child + SMALL_SYMBOL] : halves[(address + LARGE_SYMBOL) >> 1]) as number);
      const symbol = own === ERROR ? own : (halves[publicSymbols + own] as number);
      const isError = symbol === ERROR || (isSmall ? address & SMALL_MISSING : flags & LARGE_MISSING) !== 0;
      const extent = symbol === ERROR ? ALL : extents[symbol];
      if (extent === NOTHING && !isError) continue;
      const record = add(symbol, field, start, position);
      if (isError) errors.push(record);
      if (field === markedField) marked.push(record);
      if (hasChildren && extent === ALL && !addBelow(address, start, 0, depth + 1, calls + 1)) return false;
      numbers[record + AFTER] = length;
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
    numbers[record + SYMBOL] = symbol;
    numbers[record + FIELD] = field;
    numbers[record + START] = start >> 1;
    numbers[record + END] = end >> 1;
    length += RECORD;
    return record;
  }

  return (rootAddress) => {
    const { buffer } = memory;
    if (bytes.buffer !== buffer)
      [bytes, halves, words] = [new Uint8Array(buffer), new Uint16Array(buffer), new Int32Array(buffer)];
    const wordAt = (address: number): number => words[address >> 2] as number;
    const language = wordAt(rootAddress + LANGUAGE_OF_TREE);
    longestAliases = halves[(language + LANGUAGE.longestAliases) >> 1] as number;
    fieldEntries = wordAt(language + LANGUAGE.fieldEntries);
    fieldSlices = wordAt(language + LANGUAGE.fieldSlices) >> 1;
    publicSymbols = wordAt(language + LANGUAGE.publicSymbols) >> 1;
    aliases = wordAt(language + LANGUAGE.aliases) >> 1;

    const root = wordAt(rootAddress);
    const symbol = halves[(root + LARGE_SYMBOL) >> 1] as number;
    [length, errors, marked] = [0, symbol === ERROR ? [0] : [], []];
    add(symbol, 0, 0, 0);
    if (!addBelow(root, wordAt(root + PADDING), 0, 1, 0)) return undefined;
    numbers[AFTER] = length;
    return { numbers: numbers.slice(0, length), errors, marked };
  };
}
