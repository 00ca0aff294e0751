// Small questions about the compiler's syntax tree that several walkers ask.
import ts from './compiler';

export type FunctionValue = ts.ArrowFunction | ts.FunctionExpression;
export type Wrapper =
  ts.ParenthesizedExpression | ts.AsExpression | ts.SatisfiesExpression | ts.NonNullExpression | ts.TypeAssertion;

const Kind = ts.SyntaxKind;
const WRAPPERS = new Set([
  Kind.ParenthesizedExpression,
  Kind.AsExpression,
  Kind.SatisfiesExpression,
  Kind.NonNullExpression,
  Kind.TypeAssertionExpression,
]);

/** Syntax that leaves a value as it is. */
export const isWrapper = (node: ts.Node): node is Wrapper => WRAPPERS.has(node.kind);

export function unwrap(expression: ts.Expression): ts.Expression {
  let current = expression;
  while (isWrapper(current)) current = current.expression;
  return current;
}

export const isFunctionValue = (node: ts.Node): node is FunctionValue =>
  ts.isArrowFunction(node) || ts.isFunctionExpression(node);

export const isAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === Kind.EqualsToken;

export const valueAssignedTo = (node: ts.Node): ts.Expression | undefined =>
  isAssignment(node.parent) && node.parent.left === node ? node.parent.right : undefined;

export const isEmptyLiteral = (node: ts.Node): boolean =>
  (ts.isArrayLiteralExpression(node) && node.elements.length === 0) ||
  (ts.isObjectLiteralExpression(node) && node.properties.length === 0);

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return (node as ts.HasModifiers).modifiers?.some((modifier) => modifier.kind === kind) ?? false;
}

/** `a.b['c']` as `['a', 'b', 'c']`. */
export function namePath(expression: ts.Node): string[] | undefined {
  const names: string[] = [];
  let current = expression;
  while (ts.isPropertyAccessExpression(current) || ts.isElementAccessExpression(current)) {
    const name = accessedName(current);
    if (name === undefined) return undefined;
    names.unshift(name);
    current = current.expression;
  }
  return ts.isIdentifier(current) ? [current.text, ...names] : undefined;
}

export function accessedName(access: ts.PropertyAccessExpression | ts.ElementAccessExpression): string | undefined {
  if (ts.isPropertyAccessExpression(access)) return access.name.text;
  return ts.isStringLiteralLike(access.argumentExpression) ? access.argumentExpression.text : undefined;
}

/** A computed name keeps its brackets: `[Symbol.iterator]`. */
export function propertyName(name: ts.PropertyName): string | undefined {
  if (!ts.isComputedPropertyName(name)) return name.text;
  if (ts.isStringLiteralLike(name.expression)) return name.expression.text;
  const path = namePath(name.expression);
  const call = name.expression;
  const [key] =
    ts.isCallExpression(call) && namePath(call.expression)?.join('.') === 'Symbol.for' ? call.arguments : [];
  if (key && ts.isStringLiteralLike(key)) return `[Symbol.for('${key.text}')]`;
  return path && `[${path.join('.')}]`;
}

/** The property that an element of an object pattern takes; `undefined` for a rest or a computed one. */
export function pickedName(element: ts.BindingElement): string | undefined {
  const name = element.propertyName ?? element.name;
  if (element.dotDotDotToken) return undefined;
  return ts.isIdentifier(name) || ts.isStringLiteral(name) ? name.text : undefined;
}

export function boundNames(name: ts.BindingName): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  return name.elements.flatMap((element) => (ts.isOmittedExpression(element) ? [] : boundNames(element.name)));
}

/** Visits a node and all below it, parents first. `visit` returns `false` to leave out what is below. */
export function descend(node: ts.Node, visit: (node: ts.Node) => unknown): void {
  const step = (current: ts.Node): void => {
    if (visit(current) !== false) ts.forEachChild(current, step);
  };
  step(node);
}

/** The smallest node whose text or leading comments hold the position. */
export function innermostAt(source: ts.SourceFile, position: number): ts.Node {
  const holding = (node: ts.Node | undefined): ts.Node | undefined =>
    node && node.pos <= position && position < node.end ? node : undefined;
  // A file may have thousands of statements, and be asked about each.
  const holdingIn = (nodes: readonly ts.Node[]): ts.Node | undefined => {
    let low = 0;
    for (let high = nodes.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((nodes[middle] as ts.Node).end <= position) low = middle + 1;
      else high = middle;
    }
    return holding(nodes[low]);
  };
  let node: ts.Node = source;
  for (let child; (child = ts.forEachChild(node, holding, holdingIn));) node = child;
  return node;
}

/** Runs a recursive step, and gives `undefined` if the code is nested too deeply for it. */
export function withinStack<Value>(step: () => Value): Value | undefined {
  try {
    return step();
  } catch (error) {
    if ((error as Error).name === 'RangeError') return undefined;
    throw error;
  }
}
