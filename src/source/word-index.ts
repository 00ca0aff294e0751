import { memoize } from '../collections';

/** Past this many searches, one pass that sums up the words of each text is cheaper than a pass for each. */
const SEARCHES_BEFORE_FILTERING = 4;

/** 1 for each character that a word may hold. */
const IN_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));

const isWordCharacter = (code: number): boolean => code < 128 && IN_WORD[code] === 1;

/** Where a whole word next stands in a text, or -1. */
export function findWord(text: string, word: string, from = 0): number {
  for (let index = text.indexOf(word, from); index >= 0; index = text.indexOf(word, index + 1))
    if (!isWordCharacter(text.charCodeAt(index - 1)) && !isWordCharacter(text.charCodeAt(index + word.length)))
      return index;
  return -1;
}

export const mentions = (text: string, word: string): boolean => word !== '' && findWord(text, word) >= 0;

const mix = (hash: number, code: number): number => Math.imul(hash ^ code, 0x01000193);
const SEED = 0x811c9dc5 | 0;
/** A filter has a bit for each character of its text, and a word is seldom in more than one of fifty. */
const wordsOfFilter = (text: string): number => (text.length >>> 5) + 1;

/** Bloom filters of the words in some texts, one after another, with where each starts. */
function filterWords(texts: string[]): { bits: Int32Array; starts: number[] } {
  const starts = [0];
  for (const [at, text] of texts.entries()) starts.push((starts[at] ?? 0) + wordsOfFilter(text));
  const bits = new Int32Array(starts.at(-1) ?? 0);
  for (const [at, text] of texts.entries()) addWords(text, bits, starts[at] ?? 0);
  return { bits, starts };
}

function addWords(text: string, bits: Int32Array, start: number): void {
  const size = wordsOfFilter(text);
  let hash = SEED;
  for (let index = 0; index <= text.length; index++) {
    const code = index < text.length ? text.charCodeAt(index) : 0;
    if (isWordCharacter(code)) hash = mix(hash, code);
    else if (hash !== SEED) {
      const at = start + ((hash >>> 10) % size);
      bits[at] = (bits[at] ?? 0) | maskOf(hash);
      hash = SEED;
    }
  }
}

const maskOf = (hash: number): number => (1 << hash) | (1 << (hash >>> 5));

/** Returns a search for the files that hold a word. */
export function wordSearch(files: string[], textOf: (path: string) => string): (word: string) => string[] {
  const texts = files.map(textOf);
  let searches = 0;
  let filters: ReturnType<typeof filterWords> | undefined;
  return memoize((word: string) => {
    const holdsIt = (at: number): boolean => mentions(texts[at] ?? '', word);
    const hash = [...word].reduce((sum, character) => mix(sum, character.charCodeAt(0)), SEED);
    if (++searches <= SEARCHES_BEFORE_FILTERING || !/^[\w$]+$/.test(word) || hash === SEED)
      return files.filter((_, at) => holdsIt(at));
    const { bits, starts } = (filters ??= filterWords(texts));
    const mask = maskOf(hash);
    return files.filter((_, at) => {
      const start = starts[at] ?? 0;
      const found = bits[start + ((hash >>> 10) % ((starts[at + 1] ?? 0) - start))] ?? 0;
      return (found & mask) === mask && holdsIt(at);
    });
  });
}
