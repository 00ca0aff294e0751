import { countBelow } from '../collections';

/** Lines are counted as git counts them: a compiler may also break at U+2028 and at a lone carriage return. */
export function lineFinder(text: string): (position: number) => number {
  const ends: number[] = [];
  for (let index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1)) ends.push(index);
  return (position) => countBelow(ends, position) + 1;
}
