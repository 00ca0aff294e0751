import { groupBy, sortBy } from '../../../../collections';
import type { Piece, PieceRole, Place } from '../../../../source/pieces';
import { piecesOf as makePieces } from '../../../pieces';
import type { Declared } from '../declarations';
import type { OutlineBuilder } from '../outline';
import { nodesOf, textOf } from './convert';
import { type Node, Type, allIn, isFunction } from './nodes';
import { keyOf } from './spelling';

const ROLES: Partial<Record<Type, PieceRole>> = {
  [Type.IfStatement]: 'if',
  [Type.ForStatement]: 'loop',
  [Type.ForInStatement]: 'loop',
  [Type.ForOfStatement]: 'loop',
  [Type.WhileStatement]: 'loop',
  [Type.SwitchCase]: 'case',
  [Type.CatchClause]: 'catch',
  [Type.ReturnStatement]: 'return',
  [Type.ThrowStatement]: 'throw',
  [Type.ContinueStatement]: 'skip',
  [Type.CallExpression]: 'call',
  [Type.NewExpression]: 'call',
  [Type.JSXElement]: 'element',
  [Type.AssignmentExpression]: 'assignment',
  [Type.VariableDeclarator]: 'assignment',
  [Type.Property]: 'entry',
  [Type.JSXAttribute]: 'entry',
  [Type.ArrayExpression]: 'list',
  [Type.ObjectExpression]: 'list',
  [Type.AwaitExpression]: 'await',
  [Type.Identifier]: 'name',
  [Type.PrivateIdentifier]: 'name',
  [Type.JSXIdentifier]: 'name',
  [Type.MemberExpression]: 'name',
  [Type.Literal]: 'literal',
  [Type.TemplateLiteral]: 'literal',
  [Type.JSXText]: 'literal',
  [Type.TSTypeAnnotation]: 'type',
  [Type.TSTypeParameterInstantiation]: 'type',
  [Type.TSTypeParameterDeclaration]: 'type',
};

/** By the role of a node's parent, the places of its fields. */
const PLACES: Partial<Record<PieceRole, Record<string, Place>>> = {
  function: { params: 'parameter', returnType: 'result', body: 'body' },
  if: { test: 'condition', consequent: 'then', alternate: 'else' },
  loop: { test: 'condition', right: 'condition', body: 'body' },
  case: { test: 'condition', consequent: 'then' },
  catch: { body: 'then' },
  call: { callee: 'callee', arguments: 'argument' },
  assignment: { left: 'target', id: 'target', right: 'value', init: 'value' },
  entry: { key: 'target', name: 'target', value: 'value' },
};
const IN_A_TAG: Record<string, Place> = { name: 'callee', attributes: 'argument' };

const SPLICED = new Set([
  ...[Type.BlockStatement, Type.ExpressionStatement, Type.VariableDeclaration, Type.ChainExpression],
  ...[Type.JSXOpeningElement, Type.JSXExpressionContainer],
]);

function roleOf(node: Node): PieceRole | undefined {
  if (node.type === Type.LogicalExpression)
    return ({ '&&': 'and', '||': 'or', '??': undefined } as const)[node.operator];
  return isFunction(node) ? 'function' : ROLES[node.type];
}

function placeOf(node: Node): Place | undefined {
  const { parent } = node;
  const role = parent && roleOf(parent);
  const places = parent?.type === Type.JSXOpeningElement ? IN_A_TAG : role && PLACES[role];
  return Object.entries(places ?? {}).find(([field]) =>
    [(parent as unknown as Record<string, unknown>)[field]].flat().includes(node),
  )?.[1];
}

const isLayout = (node: Node): boolean =>
  node.type === Type.JSXClosingElement ||
  node.type === Type.JSXEmptyExpression ||
  node.type === Type.EmptyStatement ||
  (node.type === Type.JSXText && node.value.trim() === '');

const keyOfPiece = (node: Node): string =>
  node.type === Type.JSXText ? node.value.trim().replaceAll(/\s+/g, ' ') : keyOf(node);

export function piecesOf(declared: Declared, file: OutlineBuilder): Piece[] {
  const roots = nodesOf(declared, file) ?? [];
  const children = groupBy(
    roots.flatMap(allIn).filter((node) => !isLayout(node)),
    ({ parent }) => parent,
  );
  const childrenOf = (node: Node): Node[] => sortBy(children.get(node) ?? [], ({ range }) => range[0]);
  return makePieces<Node>(
    {
      childrenOf,
      isSpliced: ({ type }) => SPLICED.has(type),
      roleOf,
      placeOf,
      formOf: (node) =>
        node.type === Type.JSXElement || node.type === Type.JSXFragment
          ? node.type
          : children.has(node)
            ? keyOf(withoutParts(node))
            : keyOfPiece(node),
      keyOf: keyOfPiece,
      textOf,
      lineOf: ({ range }) => file.lineAt(range[0]),
    },
    roots,
  );
}

/** Whether an arrow's body is an expression is a matter of its parts. */
const withoutParts = (node: Node): object =>
  Object.fromEntries(
    Object.entries(node).filter(([field, value]) => typeof value !== 'object' && field !== 'expression'),
  );
