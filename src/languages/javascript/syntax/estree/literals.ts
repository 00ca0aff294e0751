import type { Literal } from '../../../../source/behaviour';
import { type Spelling, literalOf } from '../../../literals';
import ts from '../compiler';
import type { OutlineBuilder } from '../outline';
import { localVariable, nodesOf } from './convert';
import { type Node, type TSESTree, Type, nameOf, pathOf, stringIn, unwrap, writtenOf } from './nodes';
import { keyOf } from './spelling';

const OPERATIONS: Partial<Record<string, (a: number, b: number) => number>> = {
  '*': (a, b) => a * b,
  '**': (a, b) => a ** b,
  '/': (a, b) => a / b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '<<': (a, b) => a << b,
};
const MOST_HOPS = 4;

/** The value that a name was given, if it is a constant of this file or of a function around it. */
export function constantBehind(name: TSESTree.Identifier, file: OutlineBuilder): Node | undefined {
  const local = localVariable(name);
  const variable = local ? local.defs.find(isConstant)?.node : topLevelConstant(name.name, file);
  const isPlain = variable?.type === Type.VariableDeclarator && variable.id.type === Type.Identifier;
  return isPlain ? (variable.init ?? undefined) : undefined;
}

const isConstant = ({ parent }: { parent: Node | null }): boolean =>
  parent?.type === Type.VariableDeclaration && parent.kind === 'const';

function topLevelConstant(name: string, file: OutlineBuilder): Node | undefined {
  const declared = file.declarations.byName.get(name);
  const flags = declared?.nodes[0]?.parent.flags ?? 0;
  return declared && flags & ts.NodeFlags.Const ? nodesOf(declared, file)?.[0] : undefined;
}

function withoutFreeze(value: Node): Node {
  const inner = unwrap(value);
  const isFrozen = inner.type === Type.CallExpression && pathOf(inner.callee).join('.') === 'Object.freeze';
  return isFrozen && inner.arguments[0] ? unwrap(inner.arguments[0]) : inner;
}

/** The value of an expression that is written out, with sums of numbers and the file's own constants worked in. */
export const valueOf = (expression: Node, file: OutlineBuilder): Literal | undefined =>
  literalOf(expression, (node) => spellValue(node, file), writtenOf);

function spellValue(node: Node, file: OutlineBuilder): Spelling<Node> | undefined {
  if (withoutFreeze(node) !== node) return { standsFor: withoutFreeze(node) };
  if (node.type === Type.Identifier && node.name !== 'Infinity') return { standsFor: constantBehind(node, file) };
  const number = numberOf(node, file, MOST_HOPS);
  if (!Number.isNaN(number)) return { key: String(number) };
  if (node.type === Type.Literal || stringIn(node) !== undefined) return { key: keyOf(node) };
  if (node.type === Type.ObjectExpression) return { items: node.properties, isUnordered: true };
  if (node.type === Type.Property) {
    const name = nameOf(node);
    return name === undefined ? undefined : { name, value: node.value };
  }
  const list = node.type === Type.NewExpression && writtenOf(node.callee) === 'Set' ? node.arguments[0] : node;
  return list?.type === Type.ArrayExpression ? { items: list.elements, isUnordered: list !== node } : undefined;
}

/** `NaN` for anything but a number. */
function numberOf(expression: Node, file: OutlineBuilder, hops: number): number {
  const node = unwrap(expression);
  const inner = (each: Node): number => numberOf(each, file, hops);
  if (node.type === Type.Literal) return typeof node.value === 'number' ? node.value : NaN;
  if (node.type === Type.UnaryExpression) return node.operator === '-' ? -inner(node.argument) : NaN;
  if (node.type === Type.BinaryExpression)
    return OPERATIONS[node.operator]?.(inner(node.left), inner(node.right)) ?? NaN;
  if (node.type !== Type.Identifier) return NaN;
  const value = hops > 0 ? constantBehind(node, file) : undefined;
  return node.name === 'Infinity' ? Infinity : value ? numberOf(value, file, hops - 1) : NaN;
}
