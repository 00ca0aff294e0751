import ts from '../compiler';

const Kind = ts.SyntaxKind;
const SILENT = new Set([Kind.ParenthesizedExpression, Kind.ParenthesizedType, Kind.Block, Kind.EmptyStatement]);

/** A text that is the same for the same syntax, whatever its layout, quotes and comments. `skips` leaves nodes out. */
export function keyOf(nodes: readonly (ts.Node | undefined)[], skips?: (node: ts.Node) => boolean): string {
  let key = '';
  const visit = (node: ts.Node): void => {
    if (skips?.(node)) return;
    if (ts.isJsxText(node)) key += node.text.replaceAll(/\s+/g, '');
    else if (ts.isStringLiteralLike(node)) key += JSON.stringify(node.text);
    else if (ts.isMemberName(node) || ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node))
      key += `'${node.text}'`;
    else if (SILENT.has(node.kind) && !(ts.isBlock(node) && node.statements.length !== 1)) ts.forEachChild(node, visit);
    else {
      const { operator, token } = node as { operator?: number; token?: number };
      key += `(${node.kind}:${operator ?? token ?? node.flags & ts.NodeFlags.BlockScoped}`;
      ts.forEachChild(node, visit);
      key += ')';
    }
  };
  for (const node of nodes) if (node) visit(node);
  return key;
}

/** A node's text on one line. */
export const writtenOf = (node: ts.Node): string => node.getText().replaceAll(/\s+/g, ' ');
