import type { SyntaxTree } from '../../tree-sitter/grammar';
import type { Node } from '../../tree-sitter/node';

const DIRECTIVE = /^\/\/(go:(?:embed|linkname|wasmexport) .*|export .*)/;

/** The comments just above a declaration that tell the compiler something, without their `//`. */
export function directivesAbove(node: Node, { comments, root }: SyntaxTree): string[] {
  const { text } = root.source;
  const isOnlyBetween = (from: number): boolean => /^(?:\s|\/\/.*\n)*(?:var\s+)?$/.test(text.slice(from, node.start));
  return comments.flatMap((comment) => {
    const directive = comment.end <= node.start && text[comment.start + 2] !== ' ' && DIRECTIVE.exec(comment.text)?.[1];
    return directive && isOnlyBetween(comment.end) ? directive.trim() : [];
  });
}
