// Finds the comments and the function bodies of a language with braces, from its strings and brackets alone.
import type { Span } from './skim';

/** Each pattern starts with a given character, and looks behind from there, which makes the search much faster. */
export interface Braces {
  /** A string or a character. */
  literal: RegExp;
  /** A function, up to the brace that opens its body. */
  head: RegExp;
  /** What opens tokens that are no code, up to the bracket. */
  verbatim?: RegExp;
}

const LINE_COMMENTS = String.raw`//[^\n]*(?:\n\s*//[^\n]*)*(?:\n|$(?![^]))`;
/** Comments nest in some languages only, so one that may is left to the parser, with all that follows. */
const BLOCK_COMMENT = String.raw`/\*(?:(?:[^*/]|\*(?!/)|/(?!\*))*\*/|[^]*)`;
const CLOSERS: Record<string, string> = { '{': '}', '(': ')', '[': ']' };

export function spanFinder({ literal, head, verbatim }: Braces): (text: string) => Span[] {
  const opaque = `${literal.source}|${LINE_COMMENTS}|${BLOCK_COMMENT}`;
  const outer = new RegExp([opaque, `(?<head>${head.source})`, ...(verbatim ? [verbatim.source] : [])].join('|'), 'gm');
  const inner = new Map(
    Object.entries(CLOSERS).map(([opener, closer]) => [opener, new RegExp(`${opaque}|[${opener}\\${closer}]`, 'g')]),
  );

  /** Where the bracket before `from` is closed, if it is. */
  function endOfGroup(text: string, from: number): number | undefined {
    const opener = text[from - 1] ?? '';
    const [pattern, closer] = [inner.get(opener), CLOSERS[opener]];
    if (!pattern) return from;
    pattern.lastIndex = from;
    // What runs to the end of the text may be a comment or a string, whatever its last character is.
    for (let depth = 1; pattern.test(text) && pattern.lastIndex < text.length;) {
      const last = text[pattern.lastIndex - 1];
      if (last === opener) depth++;
      else if (last === closer && --depth === 0) return pattern.lastIndex;
    }
    return undefined;
  }

  return (text) => {
    const spans: Span[] = [];
    outer.lastIndex = 0;
    for (let match; (match = outer.exec(text));) {
      const from = outer.lastIndex;
      const end = endOfGroup(text, from);
      if (end === undefined) break;
      if (match.groups?.head) spans.push({ start: from - 1, end, isBody: true });
      else if (text.startsWith('//', match.index)) spans.push({ start: match.index, end, isBody: false });
      outer.lastIndex = end;
    }
    return spans;
  };
}
