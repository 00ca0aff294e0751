const TOKEN =
  /\/\/.*|\/\*|[bc]?r(#*)"[^]*?"\1|[bc]?"[^"\\]*(?:\\[^][^"\\]*)*"|b?'(?:\\.[^'\n]*|[^'\\\n])'|(?:r#)?[\p{L}\p{N}_]+|::|\S/gu;

/** Visits the tokens of a text, comments aside, with no parser. */
export function eachToken(text: string, visit: (token: string, position: number) => void): void {
  const pattern = new RegExp(TOKEN);
  for (let match; (match = pattern.exec(text));) {
    const [token] = match;
    if (token === '/*') pattern.lastIndex = endOfComment(text, pattern.lastIndex);
    else if (!token.startsWith('//')) visit(token, match.index);
  }
}

/** Block comments nest. */
function endOfComment(text: string, from: number): number {
  const mark = /\/\*|\*\//g;
  mark.lastIndex = from;
  for (let depth = 1, match; (match = mark.exec(text));)
    if ((depth += match[0] === '/*' ? 1 : -1) === 0) return mark.lastIndex;
  return text.length;
}

/** `r#type` is the name `type`. */
export const plain = (name: string): string => (name.startsWith('r#') ? name.slice(2) : name);
