// The code blocks of a Markdown text: fenced or indented, also within lists and quotes.

export interface CodeBlock {
  /** What follows the opening fence. */
  info: string;
  code: string;
}

const FENCE = /^(?:```+(?=[^`]*$)|~~~+)/;
const ITEM = /^(?:[-*+]|\d+[.)]|\[\^[^\]]+\]:) +/;
const CODE_INDENT = 4;

export function codeBlocksIn(markdown: string): CodeBlock[] {
  const blocks: CodeBlock[] = [];
  /** Where the text of each open list item starts. */
  let margins: number[] = [];
  let fence: string | undefined;
  let isInParagraph = false;
  for (const written of markdown.split('\n')) {
    const line = written.replace(/^(?: {0,3}> ?)+/, '').replaceAll('\t', ' '.repeat(CODE_INDENT));
    const text = line.trim();
    const indent = line.search(/\S/);
    const block = blocks.at(-1);
    if (fence !== undefined && block) {
      if (text.startsWith(fence) && /^[`~]+$/.test(text)) fence = undefined;
      else block.code += `${line}\n`;
    } else if (text === '') isInParagraph = false;
    else {
      if (!isInParagraph || ITEM.test(text)) margins = margins.filter((margin) => margin <= indent);
      if (!isInParagraph && indent >= (margins.at(-1) ?? 0) + CODE_INDENT) {
        blocks.push({ info: '', code: text });
        continue;
      }
      const marker = ITEM.exec(text)?.[0] ?? '';
      if (marker) margins.push(indent + marker.length);
      fence = FENCE.exec(text.slice(marker.length))?.[0];
      if (fence !== undefined) blocks.push({ info: text.slice(marker.length + fence.length), code: '' });
      // Indented lines go on with a paragraph or with HTML, and may start a block right below a heading.
      isInParagraph = fence === undefined && !/^#+ /.test(text);
    }
  }
  return blocks;
}
