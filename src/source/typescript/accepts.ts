import type { ParsedFile } from '../parsed-file';
import ts from './compiler';

const ACCEPT = /(?:\/\/|\/\*+|^[ \t]*\*)[ \t]*counterweight-accept\b:?([^\n]*)/gm;

/**
 * An accept comment covers its own line. Standing alone, it also covers the next line of code, and the whole of an
 * import that starts there.
 */
export function readAccepts(
  source: ts.SourceFile,
  lineAt: (position: number) => number,
): ReturnType<ParsedFile['accepts']> {
  const { text } = source;
  if (!text.includes('counterweight-accept')) return [];
  return [...text.matchAll(ACCEPT)].flatMap(({ index, 1: rest = '' }) => {
    const node = innermostAt(source, index);
    const start = node.getStart(source);
    const isText =
      index >= start && (ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node) || ts.isJsxText(node));
    if (isText) return [];
    const standsAlone = /^[\s{/*]*$/.test(text.slice(text.lastIndexOf('\n', index) + 1, index));
    const line = lineAt(index);
    const codeLine = standsAlone ? Math.max(lineAt(start), line + 1) : line;
    const statement = source.statements.find(
      (each) =>
        (ts.isImportDeclaration(each) || ts.isExportDeclaration(each)) &&
        lineAt(each.getStart(source)) <= codeLine &&
        codeLine <= lineAt(each.end),
    );
    return {
      from: statement ? Math.min(line, lineAt(statement.getStart(source))) : line,
      to: statement ? lineAt(statement.end) : codeLine,
      reason: rest.replace(/\*\/.*/, '').trim(),
    };
  });
}

/** The smallest node whose text or leading comments hold the position. */
export function innermostAt(source: ts.SourceFile, position: number): ts.Node {
  let node: ts.Node = source;
  for (
    let child;
    (child = ts.forEachChild(node, (each) => (each.pos <= position && position < each.end ? each : undefined)));
  )
    node = child;
  return node;
}
