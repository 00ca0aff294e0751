// The named functions and registered handlers inside a declaration.
import type { Part } from '../../../source/behaviour';
import { keyOf } from './behaviour/keys';
import ts from './compiler';
import type { Declared } from './declarations';
import { functionIn } from './kinds';
import type { OutlineBuilder } from './outline';
import { routeOfCall } from './routes';
import { isAssignment, isFunctionValue, namePath, propertyName, unwrap } from './syntax';
import { isRunAtOnce } from './usage';

/** Calls whose result stands for the function that they are given. */
const WRAPS = /^(?:use\w*Callback|useMemo|useEvent|computed|debounce|throttle|memo\w*|forwardRef|once|with[A-Z]\w*)$/;

export function partsOf(declared: Declared, file: OutlineBuilder): Part[] {
  const own = new Set<ts.Node | undefined>(
    declared.kind === 'module' ? [] : declared.nodes.flatMap((node) => [node, functionIn(node)]),
  );
  const owner = declared.member?.holder ?? declared.name;

  /** The key of some nodes less their parts, which are added to `parts`. */
  const read = (nodes: readonly ts.Node[], parts: Part[], root?: ts.Node): string =>
    keyOf(nodes, (node) => {
      if (node === root || own.has(node) || (root && ts.isExpressionStatement(root) && node === root.expression))
        return false;
      const route = ts.isCallExpression(node) ? routeOfCall(node, owner, file) : undefined;
      const name = route?.verb ? `${route.verb} ${route.path}` : route ? undefined : nameOf(node);
      if (name === undefined) return false;
      // In a chain of registrations, each link holds its own arguments alone.
      const link = ts.isCallExpression(node) ? node : undefined;
      if (link) read([link.expression], parts);
      const inner: Part[] = [];
      const key = link ? read(link.arguments, inner) : read([node], inner, node);
      const from = file.lineAt(link ? link.arguments.pos : node.getStart());
      parts.push({ name, route: route?.verb ? route : undefined, key, from, to: file.lineAt(node.end), parts: inner });
      return true;
    });
  const parts: Part[] = [];
  read(declared.nodes, parts);
  return parts;
}

function nameOf(node: ts.Node): string | undefined {
  if (ts.isCallExpression(node)) return registeredName(node);
  if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isAccessor(node))
    return node.name && propertyName(node.name);
  if (ts.isExpressionStatement(node) && isAssignment(node.expression) && isFunctionValue(unwrap(node.expression.right)))
    return (
      namePath(node.expression.left)?.join('.') ??
      (node.expression.left as Partial<ts.PropertyAccessExpression>).name?.text
    );
  const isProperty = ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node);
  if (!(isProperty || ts.isVariableDeclaration(node)) || !node.initializer) return undefined;
  const value = unwrap(node.initializer);
  const wraps =
    ts.isCallExpression(value) &&
    value.arguments.some((each) => isFunctionValue(each) && !isRunAtOnce(each)) &&
    (isProperty || WRAPS.test(namePath(value.expression)?.at(-1) ?? ''));
  if (!isFunctionValue(value) && !wraps) return undefined;
  return isProperty ? propertyName(node.name) : ts.isIdentifier(node.name) ? node.name.text : undefined;
}

/** `users.list` in `router.post('users.list', auth, handler)`, and `build` in `cli.command('build').action(handler)`. */
function registeredName(call: ts.CallExpression): string | undefined {
  const last = call.arguments.at(-1);
  if (!last || !isFunctionValue(last) || isRunAtOnce(last) || !ts.isPropertyAccessExpression(call.expression))
    return undefined;
  let naming: ts.Expression = call;
  if (call.expression.name.text === 'action')
    while (
      ts.isCallExpression(naming) &&
      ts.isPropertyAccessExpression(naming.expression) &&
      naming.expression.name.text !== 'command'
    )
      naming = naming.expression.expression;
  const first = ts.isCallExpression(naming) ? naming.arguments[0] : undefined;
  return first && ts.isStringLiteralLike(first) && first.text !== '' ? first.text.replace(/ [<[].*/, '') : undefined;
}
