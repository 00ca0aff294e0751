import type { Literal } from '../../../../source/behaviour';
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
export function literalOf(expression: Node, file: OutlineBuilder, hops = MOST_HOPS): Literal | undefined {
  const node = withoutFreeze(expression);
  const inner = (each: Node | null) => (each ? literalOf(each, file, hops) : undefined);
  const literal = (key: string, items?: Literal[]): Literal => ({ key, written: writtenOf(node), items });
  const numberOf = (each: Node): number => Number(inner(each)?.key);
  const number = (value: number) => (Number.isNaN(value) ? undefined : literal(String(value)));

  if (node.type === Type.Literal && typeof node.value === 'number') return number(node.value);
  if (node.type === Type.Literal || stringIn(node) !== undefined) return literal(keyOf(node));
  if (node.type === Type.UnaryExpression) return node.operator === '-' ? number(-numberOf(node.argument)) : undefined;
  if (node.type === Type.BinaryExpression)
    return number(OPERATIONS[node.operator]?.(numberOf(node.left), numberOf(node.right)) ?? NaN);
  if (node.type === Type.Identifier) {
    if (node.name === 'Infinity') return number(Infinity);
    const value = hops > 0 ? constantBehind(node, file) : undefined;
    return value && literalOf(value, file, hops - 1);
  }
  const list = node.type === Type.NewExpression && writtenOf(node.callee) === 'Set' ? node.arguments[0] : node;
  if (list?.type === Type.ArrayExpression) {
    const items = list.elements.map(inner);
    if (!items.every((item) => item !== undefined)) return undefined;
    const keys = items.map(({ key }) => key);
    return literal(`[${(list === node ? keys : keys.sort()).join()}]`, items);
  }
  if (node.type !== Type.ObjectExpression) return undefined;
  const entries = node.properties.map((property) => {
    const value = property.type === Type.Property ? inner(property.value) : undefined;
    const name = nameOf(property);
    return value && name !== undefined ? { key: `${name}:${value.key}`, written: name } : undefined;
  });
  if (!entries.every((entry) => entry !== undefined)) return undefined;
  const keys = entries.map(({ key }) => key);
  return literal(`{${keys.sort().join()}}`, entries);
}
