import { countBelow } from '../collections';

/** Returns a search for where the code on a line starts. */
export function startFinder(text: string): (line: number) => number {
  const starts = Array.from(text.matchAll(/(?<=^|\n)[ \t]*/g), ({ 0: indent, index }) => index + indent.length);
  return (line) => starts[line - 1] ?? text.length;
}

/** Lines are counted as git counts them: a compiler may also break at U+2028 and at a lone carriage return. */
export function lineFinder(text: string): (position: number) => number {
  const ends: number[] = [];
  for (let index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1)) ends.push(index);
  return (position) => countBelow(ends, position) + 1;
}
