// Top-level assignments that declare something: CommonJS exports, and methods put on an object or a prototype.
import ts from './compiler';
import type { Declarations } from './declarations';
import type { ModuleLinks } from './module-links';
import { isAssignment, isFunctionValue, namePath, propertyName, unwrap } from './syntax';

/** What an assignment needs of the outline that is being read. */
interface OutlineBuilder {
  source: ts.SourceFile;
  declarations: Declarations;
  links: ModuleLinks;
  names: Set<string>;
  exportValue(name: string, whole: ts.Node, value: ts.Expression): void;
  addOpenExport(node: ts.Node): void;
}

/** Splits `a = b = value`. */
export function splitChain(expression: ts.Expression): { targets: (string[] | undefined)[]; value: ts.Expression } {
  const targets: (string[] | undefined)[] = [];
  let value = expression;
  for (; isAssignment(value); value = value.right) targets.push(namePath(value.left));
  return { targets, value };
}

/** What follows `module.exports` or `exports` in a path. */
export function exportedPath(path: string[] | undefined): string[] | undefined {
  if (path?.[0] === 'exports') return path.slice(1);
  return path?.[0] === 'module' && path[1] === 'exports' ? path.slice(2) : undefined;
}

/** Returns whether the statement declared something. */
export function readAssignment(builder: OutlineBuilder, statement: ts.ExpressionStatement): boolean {
  const { targets, value } = splitChain(statement.expression);
  const exported = targets.map(exportedPath);
  if (targets.length === 0) return false;
  if (exported.every((path) => path?.length === 0)) {
    assignModule(builder, statement, value);
    return true;
  }
  if (exported.every((path) => path?.length === 1)) {
    if (builder.links.exportStyle === 'named') builder.links.exportStyle = 'object';
    for (const path of exported) builder.exportValue(path?.[0] ?? '', statement, value);
    return true;
  }
  if (targets.length === 1 && assignPrototype(builder, targets[0] ?? [], unwrap(value))) return true;
  const members = targets.map((path) => {
    const onPrototype = path?.length === 3 && path[1] === 'prototype';
    const [holder = '', name = ''] = [path?.[0], path?.at(-1)];
    const declares =
      builder.declarations.byName.has(holder) && builder.names.has(holder) && (onPrototype || path?.length === 2);
    return declares ? ({ holder, name, style: onPrototype ? 'instance' : 'static' } as const) : undefined;
  });
  if (!isFunctionValue(unwrap(value)) || members.includes(undefined)) return false;
  for (const member of members) builder.declarations.addValue(member?.name ?? '', statement, value, member);
  return true;
}

/** `Cart.prototype = { add() {} }`. */
function assignPrototype({ declarations }: OutlineBuilder, path: string[], value: ts.Expression): boolean {
  const [holder = '', ...rest] = path;
  if (rest.join('.') !== 'prototype' || !declarations.byName.has(holder) || !ts.isObjectLiteralExpression(value))
    return false;
  for (const property of value.properties)
    if (!declarations.addProperty(property, holder, 'instance')) declarations.addStatement(property);
  return true;
}

/** Whether code that was not read as an export adds to `exports` or hands it on, as `exports[name] = …` does. */
export function exportsFromWithin({ source, declarations, names }: OutlineBuilder): boolean {
  if (source.statements.some(assignsUnread)) return true;
  if (!source.text.includes('exports') || names.has('exports')) return false;
  const isModule = source.statements.some((node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node));
  const opens = (node: ts.Node, isRead: boolean): boolean => {
    const path = exportedPath(namePath(node));
    if (!path) return ts.forEachChild(node, (child) => opens(child, isRead && !ts.isFunctionLike(node))) ?? false;
    const { parent } = node;
    if (isAssignment(parent) && parent.left === node) return !isRead;
    return path.length === 0 && (parent as ts.NamedDeclaration).name !== node;
  };
  return [...declarations.byName.values()].some(
    ({ kind, nodes }) =>
      (kind === 'module' || !isModule) &&
      nodes.some((node) => source.text.slice(node.pos, node.end).includes('exports') && opens(node, kind !== 'module')),
  );
}

/** `this.name = …` at the top level, and a pattern that assigns to `exports`. */
function assignsUnread(statement: ts.Statement): boolean {
  const expression = ts.isExpressionStatement(statement) ? unwrap(statement.expression) : undefined;
  return (
    expression !== undefined &&
    isAssignment(expression) &&
    /^this\.|^[{[][^]*\bexports\b/.test(expression.left.getText())
  );
}

/** `module.exports = value` and `export = value`. */
export function assignModule(builder: OutlineBuilder, statement: ts.Statement, value: ts.Expression): void {
  const { links, declarations } = builder;
  const object = unwrap(value);
  if (!ts.isObjectLiteralExpression(object)) {
    links.exportStyle = 'assigned';
    builder.exportValue('default', statement, value);
    return;
  }
  links.exportStyle = 'object';
  for (const property of object.properties) {
    if (ts.isSpreadAssignment(property)) {
      const path = namePath(property.expression);
      const spread = path ? links.targetOf(path) : links.required(property.expression);
      if (spread?.import && spread.path.length === 0) links.exportsAllOf.push(spread.import);
      else builder.addOpenExport(property);
      continue;
    }
    const name = propertyName(property.name);
    if (name === undefined || name === '__proto__') builder.addOpenExport(property);
    else if (ts.isShorthandPropertyAssignment(property)) builder.exportValue(name, property, property.name);
    else if (ts.isPropertyAssignment(property)) builder.exportValue(name, property, property.initializer);
    else {
      declarations.addProperty(property);
      links.exports.set(name, { path: [name] });
    }
  }
}
