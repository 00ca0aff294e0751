import type { Respelling } from '../../tree-sitter/respelling';

const STRING = ['"'.repeat(3), "'".repeat(3)]
  .map((quotes) => String.raw`${quotes}(?:\\[^]|[^\\])*?(?:${quotes}|$)`)
  .concat(['"', "'"].map((quote) => String.raw`${quote}(?:\\[^]|[^\\\n${quote}])*${quote}?`))
  .join('|');
const TOKEN = new RegExp(String.raw`${STRING}|#.*|\\?\r?\n|\b(?:def|class|type) +\w+ *\[|[=!<>:]?=|[()[\]{}]`, 'g');
const STARTS_DEFINITION = /[ \t]*(?:async +)?(?:def|class) /y;

/**
 * The grammar heeds indentation inside brackets, so their lines are joined. And it knows no default of a type parameter,
 * which is read as one more in the list.
 */
function insideBrackets(text: string): string {
  const open: string[] = [];
  return text.replace(TOKEN, (token, at: number) => {
    if (/^["']/.test(token)) return token;
    if (token.startsWith('#') || token.endsWith('\n')) {
      STARTS_DEFINITION.lastIndex = at + token.length;
      // A bracket that is never closed must not take the rest of the file with it.
      if (STARTS_DEFINITION.test(text)) open.length = 0;
      return open.length > 0 ? ' '.repeat(token.length) : token;
    }
    if (/[([{]$/.test(token)) open.push(token);
    else if (!token.endsWith('=')) open.pop();
    return token === '=' && (open.at(-1)?.length ?? 0) > 1 ? ',' : token;
  });
}

export const RESPELLINGS: Respelling[] = [
  insideBrackets,
  // At each comment the grammar reads on to the next line of code, so a long run is made one comment.
  [/^[ \t]*#.*(?:\s*\n[ \t]*#.*){20,}/gm, (run) => run.replace(/[\r\n]/g, ' ')],
  [/lazy(?<=^[ \t]*lazy) +(?:import|from)\b/gm, (words) => words.replace(/^lazy +/, '')],
  [/\*\*(?<=\{\s*\*\*)(?=[^,{}]{1,200}\sfor\s)/g, ''],
];
