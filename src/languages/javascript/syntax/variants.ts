import ts from './compiler';
import type { Declared } from './declarations';
import { isWrapper, namePath, propertyName, unwrap } from './syntax';

/** The members of an enum, the literals of a union, or those of a `[…] as const` list from which a union is made. */
export function variantsOf({ nodes }: Declared): string[] | undefined {
  const variants = nodes.flatMap((node) => {
    if (ts.isEnumDeclaration(node)) return node.members.flatMap(({ name }) => propertyName(name) ?? []);
    if (ts.isTypeAliasDeclaration(node)) return literalsIn(node.type);
    const value = ts.isVariableDeclaration(node) ? node.initializer : undefined;
    const list = value && isWrapper(value) ? unwrap(value) : undefined;
    return list && ts.isArrayLiteralExpression(list) ? list.elements.flatMap(literalsIn) : [];
  });
  return variants.length > 0 ? variants : undefined;
}

/** The variants that a `switch` names. */
export function casesOf({ clauses }: ts.CaseBlock): string[] {
  return clauses.filter(ts.isCaseClause).map(({ expression }) => {
    const value = unwrap(expression);
    return literalsIn(value)[0] ?? namePath(value)?.at(-1) ?? value.getText();
  });
}

function literalsIn(node: ts.Node): string[] {
  if (ts.isUnionTypeNode(node)) return node.types.flatMap(literalsIn);
  if (ts.isParenthesizedTypeNode(node)) return literalsIn(node.type);
  const value = ts.isLiteralTypeNode(node) ? node.literal : node;
  return ts.isLiteralExpression(value) ? [value.text] : ts.isPrefixUnaryExpression(value) ? [value.getText()] : [];
}
