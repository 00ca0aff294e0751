// The places of every word in the few long texts that are searched again and again.
import { append } from '../collections';

/** To list all words costs about as much as this many searches. */
const SEARCHES_BEFORE_LISTING = 64;
const TEXTS_KEPT = 16;
const ONE_WORD = /^[\w$]+$/;

const recent = new Map<string, { searches: number; places?: Map<string, number[]> }>();

/** A word's places, in order. `undefined` while the text is better searched, and for anything but one word. */
export function concordanceOf(text: string, word: string, isNewSearch: boolean): number[] | undefined {
  let known = recent.get(text);
  if (!known) {
    recent.set(text, (known = { searches: 0, places: undefined }));
    if (recent.size > TEXTS_KEPT) recent.delete(recent.keys().next().value as string);
  }
  if (isNewSearch) known.searches++;
  if (known.searches <= SEARCHES_BEFORE_LISTING || !ONE_WORD.test(word)) return undefined;
  return (known.places ??= listWords(text)).get(word) ?? [];
}

function listWords(text: string): Map<string, number[]> {
  const places = new Map<string, number[]>();
  const words = /[\w$]+/g;
  for (let match; (match = words.exec(text));) append(places, match[0], match.index);
  return places;
}
