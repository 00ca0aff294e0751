import type { Node } from '../../tree-sitter/node';

const DIRECTIVE = /^\/\/((?:go:(?:embed|linkname|wasmexport)|export) .*)/;

/** The comments just above a declaration that tell the compiler something, without their `//`. */
export function directivesAbove({ start, source: { text } }: Node): string[] {
  const directives: string[] = [];
  for (let end = text.lastIndexOf('\n', start); end > 0;) {
    const from = text.lastIndexOf('\n', end - 1);
    const line = text.slice(from + 1, end).trim();
    if (line !== '' && !line.startsWith('//')) break;
    directives.unshift(...(DIRECTIVE.exec(line)?.slice(1) ?? []));
    end = from;
  }
  return directives;
}
