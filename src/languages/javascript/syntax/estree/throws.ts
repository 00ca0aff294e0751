import { DefinitionType } from '@typescript-eslint/scope-manager';
import type { Throw } from '../../../../source/behaviour';
import { isCaught } from '../call-sites';
import { isRunAtOnce } from '../usage';
import { localVariable, originalOf } from './convert';
import {
  type Callable,
  type Node,
  Type,
  allIn,
  ancestorOf,
  isFunction,
  pathOf,
  stringIn,
  unwrap,
  writtenOf,
} from './nodes';

const runsApart = (node: Node): boolean => isFunction(node) && !isRunAtOnce(originalOf(node));

/** The errors that a function throws or rejects with, at any depth. One that it only throws on is left out. */
export function throwsOf(owner: Callable, body: Node): Throw[] {
  return allIn(body).flatMap((node) => {
    const callee = node.type === Type.CallExpression ? pathOf(node.callee) : [];
    const isRejection = node.type === Type.CallExpression && callee.at(-1) === 'reject';
    const thrown = node.type === Type.ThrowStatement ? node.argument : isRejection ? node.arguments[0] : undefined;
    const error = thrown && errorBehind(unwrap(thrown));
    if (!error) return [];
    const leaves = !isRejection || (node.parent.type === Type.ReturnStatement && callee[0] === 'Promise');
    return {
      kind: kindOf(error),
      written: writtenOf(error),
      message: messageOf(error),
      escapes: leaves && !isCaught(originalOf(node)) && ancestorOf(node, runsApart) === owner,
    };
  });
}

function errorBehind(thrown: Node): Node | undefined {
  const definition = thrown.type === Type.Identifier ? localVariable(thrown)?.defs.at(-1) : undefined;
  if (definition?.type === DefinitionType.CatchClause && definition.node.param === definition.name) return undefined;
  const isVariable = definition?.type === DefinitionType.Variable && definition.node.id === definition.name;
  return isVariable ? unwrap(definition.node.init ?? thrown) : thrown;
}

/** `new NotFound()`, or a class's own factory such as `NotFound.of(id)`. Any other call may make any error. */
function kindOf(error: Node): string | undefined {
  if (error.type === Type.NewExpression) return pathOf(error.callee).at(-1);
  const path = error.type === Type.CallExpression ? pathOf(error.callee) : [];
  return path.find((name) => /^[A-Z]\w*(?:Error|Exception)$|^Error$/.test(name));
}

function messageOf(error: Node): string | undefined {
  const [first] = 'arguments' in error ? error.arguments : [];
  return first?.type === Type.TemplateLiteral
    ? first.quasis.map(({ value }) => value.cooked).join('…')
    : stringIn(first);
}
