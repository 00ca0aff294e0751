import { countBelow, memoize } from '../collections';
import { concordanceOf } from './concordance';

/** Past this many searches, one pass that lists the words of each text is cheaper than a pass for each. */
const SEARCHES_BEFORE_INDEXING = 24;

/** A file this long has so many symbols that to read it once for each takes seconds. */
const LONG_TEXT = 100_000;

/** 1 for each character that a word may hold. */
const IN_WORD = Uint8Array.from({ length: 256 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));

const isWordCharacter = (code: number): boolean => code < 128 && IN_WORD[code] === 1;

const isWholeAt = (text: string, start: number, end: number): boolean =>
  !isWordCharacter(text.charCodeAt(start - 1)) && !isWordCharacter(text.charCodeAt(end));

/** Where a whole word next stands in a text, or -1. */
export function findWord(text: string, word: string, from = 0): number {
  const listed = text.length < LONG_TEXT ? undefined : concordanceOf(text, word, from === 0);
  if (listed) return listed[countBelow(listed, from)] ?? -1;
  for (let index = text.indexOf(word, from); index >= 0; index = text.indexOf(word, index + 1))
    if (isWholeAt(text, index, index + word.length)) return index;
  return -1;
}

export function placesOf(text: string, word: string): number[] {
  const places: number[] = [];
  for (let at = word ? findWord(text, word) : -1; at >= 0; at = findWord(text, word, at + 1)) places.push(at);
  return places;
}

export const mentions = (text: string, word: string): boolean => word !== '' && findWord(text, word) >= 0;

/** Whether a whole word stands anywhere that `fits`. */
export function standsWhere(text: string, word: string, fits: (start: number, end: number) => boolean): boolean {
  for (let at = word ? findWord(text, word) : -1; at >= 0; at = findWord(text, word, at + 1))
    if (fits(at, at + word.length)) return true;
  return false;
}

export function matchAt(sticky: RegExp, text: string, position: number): RegExpExecArray | null {
  sticky.lastIndex = position;
  return sticky.exec(text);
}

const PRIME = 0x01000193;
const mix = (hash: number, code: number): number => Math.imul(hash ^ code, PRIME);
const SEED = 0x811c9dc5 | 0;

/**
 * Writes the hash of each word, and gives their number. Strings come in several kinds, which is why bytes are read
 * several times as fast. The loop has no branch, as the ends of words cannot be foreseen.
 */
function hashWords(bytes: Uint8Array, length: number, hashes: Int32Array): number {
  let [count, hash, wasInWord] = [0, SEED, 0];
  for (let index = 0; index < length; index++) {
    const code = bytes[index] as number;
    const isInWord = IN_WORD[code] as number;
    hashes[count] = hash;
    count += wasInWord & ~isInWord;
    hash = (Math.imul(hash ^ code, PRIME) & -isInWord) | (SEED & (isInWord - 1));
    wasInWord = isInWord;
  }
  return count;
}

/** A hash table with chains, in flat arrays. Each entry is three numbers: a word's hash, a text, and the entry before. */
class WordIndex {
  private readonly heads: Int32Array;
  private entries = new Int32Array(3 * 2 ** 12);
  private size = 3;

  constructor(texts: string[]) {
    const characters = texts.reduce((sum, { length }) => sum + length, 0);
    this.heads = new Int32Array(2 ** Math.ceil(Math.log2(Math.min(characters / 32, 2 ** 20) + 2)));
    const longest = texts.reduce((most, { length }) => Math.max(most, length), 0);
    const [bytes, hashes] = [Buffer.allocUnsafe(3 * longest + 1), new Int32Array(longest + 1)];
    for (const [at, text] of texts.entries()) {
      const length = bytes.write(text);
      bytes[length] = 0;
      this.addWords(hashes, hashWords(bytes, length + 1, hashes), at);
    }
  }

  /** The texts that hold a word with this hash, in their order. */
  holdersOf(hash: number): number[] {
    const { entries, heads } = this;
    const found: number[] = [];
    for (let entry = heads[hash & (heads.length - 1)] ?? 0; entry > 0; entry = entries[entry + 2] ?? 0) {
      const at = entries[entry + 1] ?? 0;
      if (entries[entry] === hash && at !== found.at(-1)) found.push(at);
    }
    return found.reverse();
  }

  private addWords(hashes: Int32Array, count: number, at: number): void {
    const { heads } = this;
    for (let index = 0; index < count; index++) {
      const hash = hashes[index] as number;
      const slot = hash & (heads.length - 1);
      const last = heads[slot] as number;
      if (this.entries[last] !== hash || this.entries[last + 1] !== at) heads[slot] = this.add(hash, at, last);
    }
  }

  private add(hash: number, at: number, before: number): number {
    const entry = this.size;
    if (entry === this.entries.length) {
      const grown = new Int32Array(2 * entry);
      grown.set(this.entries);
      this.entries = grown;
    }
    this.entries[entry] = hash;
    this.entries[entry + 1] = at;
    this.entries[entry + 2] = before;
    this.size += 3;
    return entry;
  }
}

/** Returns a search for the files that hold a word, or several with signs between them, such as `price-tag`. */
export function wordSearch(files: string[], textOf: (path: string) => string): (word: string) => string[] {
  const texts = files.map(textOf);
  let searches = 0;
  let index: WordIndex | undefined;
  return memoize((phrase: string) => {
    const holdsIt = (at: number): boolean => mentions(texts[at] ?? '', phrase);
    const word = phrase.match(/[\w$]+/g)?.at(-1);
    if (++searches <= SEARCHES_BEFORE_INDEXING || word === undefined) return files.filter((_, at) => holdsIt(at));
    const hash = [...word].reduce((sum, character) => mix(sum, character.charCodeAt(0)), SEED);
    return (index ??= new WordIndex(texts)).holdersOf(hash).flatMap((at) => (holdsIt(at) ? (files[at] ?? []) : []));
  });
}

/** `max`, `HTTP` and `Size` in `maxHTTPSize`. */
export const wordsOfName = (name: string): string[] => name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z\d]+/g) ?? [];
