import type { Convention } from './convention';
import type { Region } from './hooks/embedding';

/** Docusaurus unwraps a fence of the language `mdx-code-block`, so only the lines of the fence itself are prose. */
const UNWRAPPED_FENCE = /^[ \t]*(?<unwrapped>`{3,})mdx-code-block/;
const FENCE = /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?(?<fence>`{3,}(?!.*`)|~{3,})/;
const PROSE = /(?<![^])\uFEFF?---[^]*?\n---|\\.|<!--[^]*?-->|\{\s*\/\*[^]*?\*\/\s*\}|\$\$[^$]+\$\$/;
const CODE_SPAN = /(?<ticks>`+)(?!`)(?:[^\n]|\n(?![ \t]*(?:\r?\n|```)))*?(?<!`)\k<ticks>(?!`)|`+/;
const STATEMENT =
  /^(?<statement>import\s*(?:['"{*]|[\w$]+\s*(?:,|from\s*['"]))|export\s*(?:[{*]|(?:const|let|var|function|async|class|default)\b))/;
const MARKUP = /(?<markup><[A-Z]|<[a-z]\w*\.[A-Z]|\{)/;
const TOKEN = [UNWRAPPED_FENCE, FENCE, PROSE, CODE_SPAN, STATEMENT, MARKUP].map(({ source }) => source).join('|');
/** An apostrophe that follows a letter is one in the text of an element. */
const CODE_TOKEN =
  /(?<!\w)(["'])(?:\\.|(?!\1)[^\n\\])*\1|`(?:\\[^]|[^`\\])*`|\/\*[^]*?\*\/|[{}()[\]>]|\n(?=[ \t]*\r?\n)/g;

export const mdx: Convention = { format: { extension: 'mdx', language: 'jsx', regionsOf, isDocument: true } };

function regionsOf(text: string): Region[] {
  const regions: Region[] = [];
  const search = new RegExp(TOKEN, 'gm');
  let wrapper: string | undefined;
  for (let match; (match = search.exec(text));) {
    const { unwrapped, fence, statement, markup } = match.groups ?? {};
    const start = match.index;
    if (unwrapped) wrapper = unwrapped;
    else if (fence && fence === wrapper && !/^\w/.test(text.charAt(search.lastIndex))) wrapper = undefined;
    else if (fence) search.lastIndex = endOfFence(text, search.lastIndex, fence);
    else if (markup ?? (statement && startsBlock(text, start))) {
      const end = markup ? endOfMarkup(text, start) : endOfStatements(text, start);
      if (end === undefined) continue;
      regions.push({ part: markup ? 'markup' : 'script', start, end });
      search.lastIndex = end;
    }
  }
  return regions;
}

/** A line that goes on a paragraph is prose, whatever its first word. */
function startsBlock(text: string, start: number): boolean {
  const above = text.slice(text.lastIndexOf('\n', start - 2) + 1, start).trim();
  return /^(?:$|#|```|~~~|---)|[>}]$/.test(above);
}

function endOfFence(text: string, from: number, fence: string): number {
  const closing = new RegExp(`\\n[ \\t>]*${fence}+[ \\t]*$`, 'gm');
  closing.lastIndex = from;
  return closing.test(text) ? closing.lastIndex : text.length;
}

/** Statements end at an empty line outside all brackets, and at the latest at a fence. */
function endOfStatements(text: string, start: number): number {
  const fence = text.indexOf('\n```', start);
  const code = text.slice(start, fence < 0 ? undefined : fence);
  let depth = 0;
  for (const { index, 0: token } of code.matchAll(CODE_TOKEN)) {
    if ('{(['.includes(token)) depth++;
    else if ('})]'.includes(token)) depth--;
    else if (token === '\n' && depth <= 0) return start + index;
  }
  return start + code.length;
}

/** The end of a tag or of an expression. One that never ends is prose. */
function endOfMarkup(text: string, start: number): number | undefined {
  const last = text[start] === '<' ? '>' : '}';
  let depth = 0;
  for (const { index, 0: token } of text.slice(start).matchAll(CODE_TOKEN)) {
    if (token === '{') depth++;
    else if (token === '}') depth--;
    if (depth === 0 && token === last) return start + index + 1;
    if ((depth === 0 && token === '\n') || text.startsWith('\n```', start + index - 1)) break;
  }
  return undefined;
}
