// Where blocks seem to stand, by indentation. The parser then checks each guess, so a wrong one costs time and no more.

/** The positions of a block's two braces. */
export type Braces = [open: number, close: number];

/** Below these, a second call of the parser costs more than it saves. */
const SMALLEST_FILE = 2000;
const SMALLEST_OUTER_BLOCK = 700;
const SMALLEST_BLOCK = 200;
/** A line, at the top level or in a class, that ends a function's header. Its return type may have taken several. */
const HEADER =
  /^( {0,4}|\t)(?![ \t/*]|(?:export |default |abstract )*class |switch|declare |(?:if|for|while) |\} (?:else|catch))(?:.*\)(?:: [^\n]*[\w>\]}])?|\}[>\])]*(?: \| (?:null|undefined))?) (?:=> )?\{\r?$/gm;
/** A line that opens any block. */
const OPENER = /^([ \t]+)(?![ \t/*]|class |switch).*(?:\)|=>|\belse|\btry|\bcatch|\bfinally) \{\r?$/gm;
const lineEnds = new Map<string, RegExp>();

export const guessBodies = (file: string): Braces[] => (file.length < SMALLEST_FILE ? [] : guess(file, HEADER));

export const guessInnerBlocks = (block: string): Braces[] =>
  block.length < SMALLEST_OUTER_BLOCK ? [] : guess(block, OPENER);

function guess(text: string, opener: RegExp): Braces[] {
  const blocks: Braces[] = [];
  opener.lastIndex = 0;
  for (let line; (line = opener.exec(text));) {
    const indent = line[1] ?? '';
    const open = text.lastIndexOf('{', opener.lastIndex - 1);
    let outdent = lineEnds.get(indent);
    if (!outdent) lineEnds.set(indent, (outdent = new RegExp(`\\n(?!${indent}[ \\t]|[ \\t\\r]*\\n)`, 'g')));
    outdent.lastIndex = open;
    const close = (outdent.exec(text)?.index ?? text.length) + 1 + indent.length;
    if (text[close] !== '}' || !text.startsWith(indent, close - indent.length)) continue;
    const inside = text.slice(open, close);
    // An odd number of backticks may mean that the closing line is text in a template.
    if (inside.length >= SMALLEST_BLOCK && inside.split('`').length % 2 === 1) blocks.push([open, close]);
    // The closing line may open the next block.
    opener.lastIndex = close - indent.length;
  }
  return blocks;
}
