import type { CodeLine } from '../../../source/parsed-file';
import type { Declared } from './declarations';
import type { OutlineBuilder } from './outline';

const NO_CODE = /^(?:$|\/\/|\/\*(?!.*\*\/.)|\*(?:$|[ /])|\{\/\*.*\*\/\}$|<!--.*-->$)/;

/** A declaration's lines of code. A component's are those that its script leaves blank. */
export function linesOf({ nodes, markup }: Declared, { source, lineAt }: OutlineBuilder, lines: string[]): CodeLine[] {
  const numbers = new Set<number>();
  for (const node of nodes)
    for (let line = lineAt(node.getStart(source)), last = lineAt(node.end); line <= last; line++) numbers.add(line);
  if (markup !== undefined)
    for (const [index, text] of source.text.split('\n').entries()) if (text.trim() === '') numbers.add(index + 1);
  return [...numbers]
    .sort((a, b) => a - b)
    .map((line) => ({ line, text: lines[line - 1]?.trim() ?? '' }))
    .filter(({ text }) => !NO_CODE.test(text));
}
