// Declarations that only give another name to something: `const levy = rate`, `const billing = { rate }`.
import type { Target } from '../../../source/targets';
import ts from './compiler';
import type { Declared } from './declarations';
import { withoutFreeze } from './kinds';
import { isAssignment, namePath, pickedName, propertyName } from './syntax';

export function aliasedBy(
  declared: Declared,
  rest: string[],
  targetOf: (path: string[]) => Target | undefined,
): Target[] {
  if (declared.traits === 'mutable' || declared.member?.style === 'instance') return [];
  const values = declared.container ? [declared.container] : declared.nodes;
  return values
    .flatMap((node) => pathsIn(node, declared.name, rest))
    .map(targetOf)
    .filter((target) => target !== undefined);
}

function pathsIn(node: ts.Node, name: string, rest: string[]): string[][] {
  if (ts.isShorthandPropertyAssignment(node)) return [[node.name.text, ...rest]];
  if (ts.isVariableDeclaration(node) && !ts.isIdentifier(node.name)) {
    const elements = ts.isObjectBindingPattern(node.name) ? node.name.elements : [];
    const element = elements.find((each) => ts.isIdentifier(each.name) && each.name.text === name);
    const picked = element && pickedName(element);
    return picked !== undefined && node.initializer ? pathsIn(node.initializer, name, [picked, ...rest]) : [];
  }
  if (ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node))
    return node.initializer ? pathsIn(node.initializer, name, rest) : [];
  if (ts.isExportAssignment(node) || ts.isExpressionStatement(node)) return pathsIn(node.expression, name, rest);
  if (isAssignment(node)) return pathsIn(node.right, name, rest);
  if (!ts.isExpression(node)) return [];
  const value = withoutFreeze(node);
  if (!ts.isObjectLiteralExpression(value)) {
    const path = namePath(value);
    return path ? [[...path, ...rest]] : [];
  }
  const [key, ...further] = rest;
  if (key === undefined) return [];
  const own = value.properties.findLast((property) => property.name && propertyName(property.name) === key);
  return own
    ? pathsIn(own, name, further)
    : value.properties
        .filter(ts.isSpreadAssignment)
        .flatMap(({ expression }) => pathsIn(expression, name, rest))
        .reverse();
}
