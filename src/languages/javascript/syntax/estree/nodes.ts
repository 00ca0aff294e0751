// Small questions about ESTree that several readers ask.
import { AST_NODE_TYPES as Type, type TSESTree, simpleTraverse } from '@typescript-eslint/typescript-estree';
import type ts from '../compiler';
import { namePath, propertyName } from '../syntax';
import { originalOf, textOf } from './convert';

export { type TSESTree, Type };
export type Node = TSESTree.Node;
export type Callable = TSESTree.FunctionLike;

const FUNCTIONS = new Set([
  Type.FunctionDeclaration,
  Type.FunctionExpression,
  Type.ArrowFunctionExpression,
  Type.TSDeclareFunction,
  Type.TSEmptyBodyFunctionExpression,
]);
const WRAPPERS = new Set([
  Type.TSAsExpression,
  Type.TSSatisfiesExpression,
  Type.TSNonNullExpression,
  Type.TSTypeAssertion,
]);
const CLASS_MEMBERS = new Set([
  Type.MethodDefinition,
  Type.PropertyDefinition,
  Type.AccessorProperty,
  Type.TSAbstractMethodDefinition,
  Type.TSAbstractPropertyDefinition,
  Type.TSAbstractAccessorProperty,
]);

type ClassMember = Exclude<TSESTree.ClassElement, TSESTree.StaticBlock | TSESTree.TSIndexSignature>;

export const isFunction = (node: Node): node is Callable => FUNCTIONS.has(node.type);

export const isClassMember = (node: Node): node is ClassMember => CLASS_MEMBERS.has(node.type);

export const accessorOf = (node: Node): 'get' | 'set' | undefined =>
  'kind' in node && (node.kind === 'get' || node.kind === 'set') ? node.kind : undefined;

/** Without the syntax that leaves a value as it is. */
export const unwrap = (node: Node): Node =>
  WRAPPERS.has(node.type) ? unwrap((node as TSESTree.TSAsExpression).expression) : node;

/** `a.b['c']` as `['a', 'b', 'c']`. It is empty for what is no such path. */
export const pathOf = (node: Node): string[] => namePath(originalOf(node)) ?? [];

/** The name of a member, as the outline spells it. */
export function nameOf(member: Node): string | undefined {
  const { name, propertyName: picked } = originalOf(member) as {
    name?: ts.PropertyName;
    propertyName?: ts.PropertyName;
  };
  return name && member.type !== Type.RestElement ? propertyName(picked ?? name) : undefined;
}

/** The value of a string, or of a template with nothing computed. */
export function stringIn(node: Node | undefined): string | undefined {
  if (node?.type === Type.Literal) return typeof node.value === 'string' ? node.value : undefined;
  const isPlain = node?.type === Type.TemplateLiteral && node.expressions.length === 0;
  return isPlain ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

/** A node's text on one line. */
export const writtenOf = (node: Node): string => textOf(node).replaceAll(/\s+/g, ' ');

/** A node and all below it, parents first. */
export function allIn(root: Node): Node[] {
  const nodes: Node[] = [];
  simpleTraverse(root, { enter: (node) => nodes.push(node) });
  return nodes;
}

export const ancestorOf = ({ parent }: Node, fits: (node: Node) => boolean): Node | undefined =>
  !parent || fits(parent) ? parent : ancestorOf(parent, fits);

/** The value that a variable, a member, an export or an assignment gives. */
export function valueIn(node: Node): Node | undefined {
  if (node.type === Type.VariableDeclarator) return assignedBy(node.init);
  if (node.type === Type.Property || isClassMember(node)) return assignedBy(node.value);
  if (node.type === Type.ExportDefaultDeclaration) return assignedBy(node.declaration);
  const isStatement = node.type === Type.ExpressionStatement || node.type === Type.TSExportAssignment;
  return isStatement ? assignedBy(node.expression) : undefined;
}

const assignedBy = (node: Node | null): Node | undefined =>
  node?.type === Type.AssignmentExpression && node.operator === '=' ? assignedBy(node.right) : (node ?? undefined);

/** The function that a declaration's node is or gives a name to, also where a component's wrapper stands around it. */
export function functionIn(node: Node): Callable | undefined {
  let inner: Node | undefined = unwrap(valueIn(node) ?? node);
  while (inner?.type === Type.CallExpression && /^(?:memo|forwardRef)$/.test(pathOf(inner.callee).at(-1) ?? ''))
    inner = inner.arguments[0];
  return inner && isFunction(inner) ? inner : undefined;
}

/** A parameter, out of the nodes that ESTree puts around it. */
export interface Parameter {
  /** Empty if it is taken apart on the spot. */
  name: string;
  pattern: Node;
  type: TSESTree.TypeNode | undefined;
  fallback: Node | undefined;
  isRest: boolean;
  /** A call may leave it out. */
  isOptional: boolean;
}

export function parameterOf(node: TSESTree.Parameter): Parameter {
  if (node.type === Type.TSParameterProperty) return parameterOf(node.parameter);
  if (node.type === Type.AssignmentPattern)
    return { ...parameterOf(node.left), fallback: node.right, isOptional: true };
  const isRest = node.type === Type.RestElement;
  const pattern = isRest ? node.argument : node;
  return {
    name: pattern.type === Type.Identifier ? pattern.name : '',
    pattern,
    type: node.typeAnnotation?.typeAnnotation,
    fallback: undefined,
    isRest,
    isOptional: isRest || node.optional,
  };
}

export const alternativesIn = (type: TSESTree.TypeNode): TSESTree.TypeNode[] =>
  type.type === Type.TSUnionType ? type.types.flatMap(alternativesIn) : [type];
