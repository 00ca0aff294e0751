// Imports that stand inside expressions, and the names that are taken from them.
import type { Import } from '../../../source/targets';
import { ACTUAL_CALLS, MOCK_CALLS } from '../modules/scan-imports';
import ts from './compiler';
import { isImportCall, isRequire } from './module-links';
import { localDeclaration } from './scopes';
import { descend, isFunctionValue, namePath, pickedName } from './syntax';
import { followChain, outermostWrapper } from './usage';

/** A place that uses what `path` leads to. */
export interface Pick {
  path: string[];
  node: ts.Node;
}

/** How a call loads its first argument, if it does. */
export function loadingKind(call: ts.CallExpression | ts.NewExpression): Import['kind'] | undefined {
  const callee = call.expression;
  if (isImportCall(callee) || isRequire(callee)) return 'lazy';
  if (ts.isNewExpression(call)) {
    const isOwnUrl = namePath(callee)?.[0] === 'URL' && call.arguments?.[1]?.getText() === 'import.meta.url';
    return isOwnUrl ? 'mock' : undefined;
  }
  if (!ts.isPropertyAccessExpression(callee) || !ts.isIdentifier(callee.expression)) return undefined;
  if (callee.expression.text !== 'vi' && callee.expression.text !== 'jest') return undefined;
  return ACTUAL_CALLS.includes(callee.name.text) ? 'lazy' : MOCK_CALLS.includes(callee.name.text) ? 'mock' : undefined;
}

/** Whether the code around an import expects that it may fail. */
export function isGuarded(specifier: ts.Node): boolean {
  const statement = ts.findAncestor(specifier, ts.isStatement);
  return (
    ts.findAncestor(specifier, ts.isTryStatement) !== undefined ||
    /\.(?:catch|rejects|toThrow)|@ts-(?:ignore|expect-error)/.test(statement?.getFullText() ?? '')
  );
}

/** What stands under `if (require.main === module)` does not run when the file is imported. */
export function isOnlyForMain(node: ts.Node): boolean {
  const isMainBranch = (each: ts.Node): boolean =>
    ts.isIfStatement(each.parent) &&
    each.parent.thenStatement === each &&
    /^require\.main ===? module$/.test(each.parent.expression.getText());
  return ts.findAncestor(node, (each) => !ts.isSourceFile(each) && isMainBranch(each)) !== undefined;
}

/** Follows a loaded module through `await`, `.then`, a variable or a pattern to the names that are used. */
export function picksFromModule(call: ts.Node): Pick[] {
  let node = outermostWrapper(call);
  if (isLazyComponent(node)) return [{ path: ['default'], node }];
  const binding = bindingAfterAll(node);
  if (binding) return picksFromBinding(binding, [], ts.findAncestor(node, ts.isBlock) ?? node.getSourceFile());
  if (ts.isAwaitExpression(node.parent)) node = outermostWrapper(node.parent);
  if (ts.isExpressionStatement(node.parent)) return [];
  const { names, accesses, end } = followChain(node);
  const then = names[0] === 'then' ? accesses[0]?.parent : undefined;
  if (then && ts.isCallExpression(then)) {
    const [callback] = then.arguments;
    if (!callback || !isFunctionValue(callback)) return [{ path: [], node }];
    return callback.parameters[0] ? picksFromBinding(callback.parameters[0].name, [], callback) : [];
  }
  if (names[0] === 'catch' || names[0] === 'finally') return [{ path: [], node }];
  const variable = outermostWrapper(end).parent;
  const scope = ts.isVariableDeclaration(variable) ? ts.findAncestor(variable, ts.isBlock) : undefined;
  return scope ? picksFromBinding((variable as ts.VariableDeclaration).name, names, scope) : picksAt(end, names);
}

/** `lazy(() => import('./Page'))` and its kin take the default export. */
function isLazyComponent({ parent }: ts.Node): boolean {
  const call = ts.isArrowFunction(parent) ? parent.parent : parent;
  return (
    call !== parent &&
    ts.isCallExpression(call) &&
    /^(?:lazy|dynamic|loadable|defineAsyncComponent)$/.test(namePath(call.expression)?.at(-1) ?? '')
  );
}

/** `cart` in `const [cart] = await Promise.all([import('./cart')])`. */
function bindingAfterAll(node: ts.Node): ts.BindingName | undefined {
  const list = node.parent;
  if (!ts.isArrayLiteralExpression(list) || list.elements.some(ts.isSpreadElement)) return undefined;
  const call = list.parent;
  if (!ts.isCallExpression(call) || namePath(call.expression)?.join('.') !== 'Promise.all') return undefined;
  const variable = call.parent.parent;
  if (!ts.isVariableDeclaration(variable) || !ts.isArrayBindingPattern(variable.name)) return undefined;
  // At the top level the names may be exported, which no search of this file shows.
  if (!ts.findAncestor(variable, ts.isBlock)) return undefined;
  const element = variable.name.elements[list.elements.indexOf(node as ts.Expression)];
  return element && ts.isBindingElement(element) && !element.dotDotDotToken ? element.name : undefined;
}

/** What is taken from a value at `node`: the names of a pattern that it is assigned to, or else the value itself. */
export function picksAt(node: ts.Node, path: string[]): Pick[] {
  const variable = outermostWrapper(node).parent;
  const isTakenApart = ts.isVariableDeclaration(variable) && ts.isObjectBindingPattern(variable.name);
  return isTakenApart ? picksFromPattern(variable.name, path) : [{ path, node }];
}

function picksFromPattern(pattern: ts.ObjectBindingPattern, path: string[]): Pick[] {
  return pattern.elements.flatMap((element) => {
    const name = pickedName(element);
    if (name === undefined) return [{ path, node: element }];
    const inner = element.name;
    return ts.isObjectBindingPattern(inner)
      ? picksFromPattern(inner, [...path, name])
      : [{ path: [...path, name], node: element }];
  });
}

function picksFromBinding(name: ts.BindingName, path: string[], scope: ts.Node): Pick[] {
  if (ts.isObjectBindingPattern(name)) return picksFromPattern(name, path);
  if (!ts.isIdentifier(name)) return [{ path, node: name }];
  const picks: Pick[] = [];
  descend(scope, (node) => {
    if (node === name || !ts.isIdentifier(node) || node.text !== name.text || !isUse(node)) return;
    if ((localDeclaration(node, name.text, false) ?? name.parent) !== name.parent) return;
    const { names, end } = followChain(node);
    picks.push(...picksAt(end, [...path, ...names]));
  });
  return picks;
}

/** Whether an identifier refers to something, rather than naming a declaration, a property or a label. */
export function isUse(node: ts.Identifier): boolean {
  const parent = node.parent as ts.Node &
    Partial<Record<'name' | 'propertyName' | 'label' | 'qualifier' | 'tagName', ts.Node>>;
  if (parent.name === node) return ts.isShorthandPropertyAssignment(parent);
  if (parent.propertyName === node || parent.label === node || parent.qualifier === node) return false;
  if (parent.tagName === node) return !ts.isJsxClosingElement(parent) && !/^[a-z]/.test(node.text);
  if (ts.isQualifiedName(parent)) return parent.left === node && !ts.isImportTypeNode(followChain(node).end.parent);
  return !ts.isTypePredicateNode(parent) && !ts.isJsxNamespacedName(parent);
}
