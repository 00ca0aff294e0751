// The named functions inside a declaration.
import { sortBy } from '../../../../collections';
import type { Part } from '../../../../source/behaviour';
import type { Declared } from '../declarations';
import type { OutlineBuilder } from '../outline';
import { isRunAtOnce } from '../usage';
import { nodesOf, originalOf } from './convert';
import { type Node, type TSESTree, Type } from './nodes';
import { allIn, ancestorOf, isClassMember, isFunction, nameOf, pathOf, stringIn, unwrap, valueIn } from './nodes';
import { keyOf } from './spelling';

/** Calls whose result stands for the function that they are given. */
const WRAPS = /^(?:use\w*Callback|useMemo|useEvent|computed|debounce|throttle|memo\w*|forwardRef|once|with[A-Z]\w*)$/;

export function partsOf(declared: Declared, file: OutlineBuilder): Part[] {
  const roots = nodesOf(declared, file) ?? [];
  const found = new Map<Node, Part>();
  for (const node of roots.flatMap((root) => allIn(root).slice(declared.kind === 'module' ? 0 : 1))) {
    const name = partName(node);
    if (name === undefined) continue;
    found.set(node, {
      name,
      key: '',
      from: file.lineAt(node.range[0]),
      to: file.lineAt(node.range[1]),
      parts: [],
    });
  }

  const outermost: Part[] = [];
  for (const [node, part] of sortBy([...found], ([each]) => each.range[0])) {
    part.key = keyOf(node, { skips: (inner) => inner !== node && found.has(inner) });
    const holder = ancestorOf(node, (outer) => found.has(outer));
    ((holder && found.get(holder)?.parts) ?? outermost).push(part);
  }
  return outermost;
}

const isHandler = (node: Node): boolean => isFunction(node) && !isRunAtOnce(originalOf(node));

function partName(node: Node): string | undefined {
  if (node.type === Type.CallExpression) return registeredName(node);
  if (node.type === Type.FunctionDeclaration || node.type === Type.TSDeclareFunction) return node.id?.name;
  if (node.type === Type.ExpressionStatement) return assignedName(node.expression);
  const isMember = node.type === Type.Property || isClassMember(node);
  const given = isMember || node.type === Type.VariableDeclarator ? valueIn(node) : undefined;
  if (!given) return undefined;
  const value = unwrap(given);
  const wraps =
    value.type === Type.CallExpression &&
    value.arguments.some(isHandler) &&
    (isMember || WRAPS.test(pathOf(value.callee).at(-1) ?? ''));
  return isFunction(value) || wraps ? nameOf(node) : undefined;
}

/** `cart.add` in `cart.add = () => {}`, and `add` in `this.add = () => {}`. */
function assignedName(node: Node): string | undefined {
  if (node.type !== Type.AssignmentExpression || node.operator !== '=' || !isFunction(unwrap(node.right)))
    return undefined;
  return pathOf(node.left).join('.') || nameOf(node.left);
}

/** `users.list` in `router.post('users.list', auth, handler)`, and `build` in `cli.command('build').action(handler)`. */
function registeredName(call: TSESTree.CallExpression): string | undefined {
  const [last, method] = [call.arguments.at(-1), methodOf(call)];
  if (!last || method === undefined || !isHandler(last)) return undefined;
  const naming = method === 'action' ? commandBefore(call) : call;
  return stringIn(naming?.arguments[0])?.replace(/ [<[].*/, '') || undefined;
}

const methodOf = ({ callee }: TSESTree.CallExpression): string | undefined =>
  callee.type === Type.MemberExpression ? nameOf(callee) : undefined;

function commandBefore(node: Node): TSESTree.CallExpression | undefined {
  if (node.type !== Type.CallExpression) return undefined;
  const { callee } = node;
  return callee.type === Type.MemberExpression && nameOf(callee) !== 'command' ? commandBefore(callee.object) : node;
}
