import { countBelow } from '../../../collections';

/** A string, which takes all that follows if it is never closed, or a character. */
export const LITERAL =
  /r(?=[#"])(?<=\b[bc]?r)(#*)"[^]*?(?:"\1|$(?![^]))|"[^"\\]*(?:\\[^][^"\\]*)*"?|'(?:\\.[^'\n]*|[^'\\\n]|[\ud800-\udbff].)'/;
const TOKEN =
  /\/\/.*|\/\*|[bc]?r(#*)"[^]*?"\1|[bc]?"[^"\\]*(?:\\[^][^"\\]*)*"|b?'(?:\\.[^'\n]*|[^'\\\n])'|(?:r#)?[\p{L}\p{N}_]+|::|\S/gu;

/** Visits the tokens of a text, comments aside, with no parser, until `visit` gives `false`. */
export function eachToken(text: string, visit: (token: string) => unknown): void {
  const pattern = new RegExp(TOKEN);
  for (let match; (match = pattern.exec(text));) {
    const token = match[0];
    if (token === '/*') pattern.lastIndex = endOfComment(text, pattern.lastIndex);
    else if (!token.startsWith('//') && visit(token) === false) return;
  }
}

/** Block comments nest. */
export function endOfComment(text: string, from: number): number {
  const mark = /\/\*|\*\//g;
  mark.lastIndex = from;
  for (let depth = 1, match; (match = mark.exec(text));)
    if ((depth += match[0] === '/*' ? 1 : -1) === 0) return mark.lastIndex;
  return text.length;
}

/** `r#type` is the name `type`. */
export const plain = (name: string): string => (name.startsWith('r#') ? name.slice(2) : name);

const PROSE = new RegExp(String.raw`${LITERAL.source}|//[^\n]*(?:\s*//[^\n]*)*|/\*`, 'g');

/** Returns a test of whether a position is inside a comment or a literal. The text is read only as far as is asked. */
export function proseFinder(text: string): (position: number) => boolean {
  const edges: number[] = [];
  let read = 0;
  return (position) => {
    while (read <= position) {
      PROSE.lastIndex = read;
      const match = PROSE.exec(text);
      read = !match ? Infinity : match[0] === '/*' ? endOfComment(text, PROSE.lastIndex) : PROSE.lastIndex;
      // The parser recovers from what is never closed, and finds code in it.
      if (match && read < text.length) edges.push(match.index, read);
    }
    return countBelow(edges, position + 1) % 2 === 1;
  };
}
