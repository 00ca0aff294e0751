import type { Literal } from '../../../../source/behaviour';
import ts from '../compiler';
import { withoutFreeze } from '../kinds';
import type { OutlineBuilder } from '../outline';
import { localDeclaration } from '../scopes';
import { propertyName } from '../syntax';
import { writtenOf } from './keys';

const Kind = ts.SyntaxKind;
const WORDS = new Set([Kind.TrueKeyword, Kind.FalseKeyword, Kind.NullKeyword]);
const OPERATIONS: Partial<Record<ts.SyntaxKind, (a: number, b: number) => number>> = {
  [Kind.AsteriskToken]: (a, b) => a * b,
  [Kind.AsteriskAsteriskToken]: (a, b) => a ** b,
  [Kind.SlashToken]: (a, b) => a / b,
  [Kind.PlusToken]: (a, b) => a + b,
  [Kind.MinusToken]: (a, b) => a - b,
  [Kind.LessThanLessThanToken]: (a, b) => a << b,
};
const MOST_HOPS = 4;

/** The value that a name was given, if it is a constant of this file or of a function around it. */
export function constantBehind(name: ts.Identifier, { declarations }: OutlineBuilder): ts.Expression | undefined {
  const variable = localDeclaration(name, name.text, false) ?? declarations.byName.get(name.text)?.nodes[0];
  const isConstant = variable && ts.isVariableDeclaration(variable) && variable.parent.flags & ts.NodeFlags.Const;
  return isConstant && ts.isIdentifier(variable.name) ? variable.initializer : undefined;
}

/** The value of an expression that is written out, with sums of numbers and the file's own constants worked in. */
export function literalOf(expression: ts.Expression, file: OutlineBuilder, hops = MOST_HOPS): Literal | undefined {
  const node = withoutFreeze(expression);
  const inner = (each: ts.Expression) => literalOf(each, file, hops);
  const literal = (key: string, items?: Literal[]): Literal => ({ key, written: writtenOf(node), items });
  const numberOf = (each: ts.Expression): number => Number(inner(each)?.key);
  const number = (value: number) => (Number.isNaN(value) ? undefined : literal(String(value)));

  if (ts.isNumericLiteral(node)) return number(Number(node.text));
  if (ts.isStringLiteralLike(node)) return literal(JSON.stringify(node.text));
  if (ts.isLiteralExpression(node) || WORDS.has(node.kind)) return literal(node.getText());
  if (ts.isPrefixUnaryExpression(node))
    return node.operator === Kind.MinusToken ? number(-numberOf(node.operand)) : undefined;
  if (ts.isBinaryExpression(node))
    return number(OPERATIONS[node.operatorToken.kind]?.(numberOf(node.left), numberOf(node.right)) ?? NaN);
  if (ts.isIdentifier(node)) {
    if (node.text === 'Infinity') return number(Infinity);
    const value = hops > 0 ? constantBehind(node, file) : undefined;
    return value && literalOf(value, file, hops - 1);
  }
  const list = ts.isNewExpression(node) && node.expression.getText() === 'Set' ? node.arguments?.[0] : node;
  if (list && ts.isArrayLiteralExpression(list)) {
    const items = list.elements.map(inner);
    if (!items.every((item) => item !== undefined)) return undefined;
    const keys = items.map(({ key }) => key);
    return literal(`[${(list === node ? keys : keys.sort()).join()}]`, items);
  }
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const entries = node.properties.map((property) => {
    const value = ts.isPropertyAssignment(property) ? inner(property.initializer) : undefined;
    const name = property.name && propertyName(property.name);
    return value && name !== undefined ? { key: `${name}:${value.key}`, written: name } : undefined;
  });
  if (!entries.every((entry) => entry !== undefined)) return undefined;
  return literal(
    `{${entries
      .map(({ key }) => key)
      .sort()
      .join()}}`,
    entries,
  );
}
