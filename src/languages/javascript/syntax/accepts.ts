import type { ParsedFile } from '../../../source/parsed-file';
import ts from './compiler';
import { descend, innermostAt } from './syntax';

const ACCEPT = /(?:\/\/|\/\*+|^[ \t]*\*)[ \t]*counterweight-accept\b:?(.*)/gm;

/**
 * An accept comment covers its own line. Standing alone, it also covers the next line of code. Either way it covers
 * the whole of an import or a plain statement there, which a formatter may have wrapped.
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
    const statement = plainStatementOn(source, codeLine, lineAt);
    return {
      from: statement ? Math.min(line, lineAt(statement.getStart(source))) : line,
      to: statement ? lineAt(statement.end) : codeLine,
      reason: rest.replace(/\*\/.*/, '').trim(),
    };
  });
}

/** An import or export list that spans a line, or else a statement that starts on it and holds no block of others. */
function plainStatementOn(
  source: ts.SourceFile,
  line: number,
  lineAt: (position: number) => number,
): ts.Node | undefined {
  let found: ts.Node | undefined;
  descend(source, (node) => {
    if (found || lineAt(node.end) < line || lineAt(node.getStart(source)) > line) return false;
    const isPlain = ts.isVariableStatement(node) || ts.isExpressionStatement(node) || ts.isReturnStatement(node);
    const isList = ts.isImportDeclaration(node) || ts.isExportDeclaration(node);
    if (isList || (isPlain && lineAt(node.getStart(source)) === line && !holdsBlock(node))) found = node;
    return true;
  });
  return found;
}

const holdsBlock = (node: ts.Node): boolean => ts.isBlock(node) || (ts.forEachChild(node, holdsBlock) ?? false);
