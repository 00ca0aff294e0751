import { append, memoize } from '../collections';

/** Past this many searches, one pass that lists every word is cheaper than a pass for each. */
const SEARCHES_BEFORE_INDEXING = 150;
const WORD = /[\w$]+/g;

const isWordCharacter = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95 || code === 36;

/** Where a whole word next stands in a text, or -1. */
export function findWord(text: string, word: string, from = 0): number {
  for (let index = text.indexOf(word, from); index >= 0; index = text.indexOf(word, index + 1))
    if (!isWordCharacter(text.charCodeAt(index - 1)) && !isWordCharacter(text.charCodeAt(index + word.length)))
      return index;
  return -1;
}

export const mentions = (text: string, word: string): boolean => word !== '' && findWord(text, word) >= 0;

/** Returns a search for the files that hold a word. */
export function wordSearch(files: string[], textOf: (path: string) => string): (word: string) => string[] {
  const texts = files.map(textOf);
  let searches = 0;
  let index: Map<string, string[]> | undefined;
  return memoize((word: string) => {
    if (++searches <= SEARCHES_BEFORE_INDEXING || !/^[\w$]+$/.test(word))
      return files.filter((_, at) => mentions(texts[at] ?? '', word));
    if (!index) {
      index = new Map();
      for (const [at, file] of files.entries())
        for (const each of new Set(texts[at]?.match(WORD))) append(index, each, file);
    }
    return index.get(word) ?? [];
  });
}
