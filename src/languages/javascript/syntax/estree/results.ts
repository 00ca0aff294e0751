// What a function gives back, from its written type or else from its `return` statements.
import type { Result } from '../../../../source/behaviour';
import type { OutlineBuilder } from '../outline';
import { localVariable, nodesOf, textOf } from './convert';
import { formOf } from './forms';
import { constantBehind } from './literals';
import { type Callable, type Node, type TSESTree, Type } from './nodes';
import { allIn, alternativesIn, ancestorOf, functionIn, isFunction, nameOf, pathOf, unwrap } from './nodes';

/** `plain` is neither a promise nor nothing. `present` is not nothing, and may be a promise. */
type Value = 'plain' | 'present' | 'promise' | 'view' | 'null' | 'undefined' | 'unknown';

const PLAIN_SYNTAX = new Set([
  ...[Type.Literal, Type.TemplateLiteral, Type.ObjectExpression, Type.ArrayExpression, Type.ClassExpression],
  ...[Type.UnaryExpression, Type.UpdateExpression, Type.BinaryExpression],
]);
const PLAIN_TYPES = new Set([
  ...[Type.TSStringKeyword, Type.TSNumberKeyword, Type.TSBooleanKeyword, Type.TSBigIntKeyword, Type.TSLiteralType],
  ...[Type.TSArrayType, Type.TSTupleType, Type.TSTypeLiteral, Type.TSFunctionType, Type.TSTypePredicate],
  Type.TSTemplateLiteralType,
]);
const PLAIN_CALL =
  /^(?:Number|String|Boolean|parse(?:Int|Float)|Math\.\w+|Array\.(?:from|isArray)|Object\.(?:keys|values|entries|fromEntries)|Date\.now)$/;
const PLAIN_METHOD =
  /^(?:includes|some|every|startsWith|endsWith|indexOf|trim|to(?:Lower|Upper)Case|toString|toFixed|repeat|split|slice|join|pad(?:Start|End))$/;
const MOST_HOPS = 3;

export function resultOf(node: Callable, file: OutlineBuilder): Result | undefined {
  if (node.generator) return undefined;
  const written = node.returnType?.typeAnnotation;
  const promised = written && promisedBy(written);
  const type = promised ?? written;
  const values = type ? valuesOfType(type) : valuesOf(node, file, MOST_HOPS);
  const isPromise = promised !== undefined || node.async || values.every((each) => each === 'promise');
  const empty = [...new Set(values.filter((each) => each === 'null' || each === 'undefined'))];
  const isSettled = !values.some((each) => each === 'unknown' || each === 'promise');
  const objects = returnsOf(node)
    .flatMap(branchesOf)
    .filter((each) => !nothingIn(each))
    .map(membersOfObject);
  return {
    isPromise:
      values.length === 0 ? undefined : isPromise || (isSettled && !values.includes('present') ? false : undefined),
    type: type && formOf(type, file),
    // A component that renders nothing is read by no one.
    empty: values.includes('view') || values.length === 0 || (empty.length === 0 && !isSettled) ? undefined : empty,
    objects: objects.length > 0 && objects.every((each) => each !== undefined) ? objects : undefined,
  };
}

const promisedBy = (type: TSESTree.TypeNode): TSESTree.TypeNode | undefined =>
  type.type === Type.TSTypeReference && textOf(type.typeName) === 'Promise' ? type.typeArguments?.params[0] : undefined;

function valuesOfType(type: TSESTree.TypeNode): Value[] {
  return alternativesIn(type).map((part) => {
    if (part.type === Type.TSNullKeyword) return 'null';
    if (part.type === Type.TSUndefinedKeyword || part.type === Type.TSVoidKeyword) return 'undefined';
    if (/^(?:React\.)?(?:JSX\.Element|React(?:Node|Element))\b/.test(textOf(part))) return 'view';
    return PLAIN_TYPES.has(part.type) ? 'plain' : 'unknown';
  });
}

/** What it returns. A bare `return` and the end of its body give `null`. */
function returnsOf(owner: Callable): (Node | null)[] {
  const { body } = owner;
  if (body?.type !== Type.BlockStatement) return body ? [body] : [];
  const returned = allIn(body)
    .filter((node) => node.type === Type.ReturnStatement)
    .filter((node) => ancestorOf(node, isFunction) === owner)
    .map(({ argument }) => argument);
  return runsOff(body) ? [null, ...returned] : returned;
}

function valuesOf(node: Callable, file: OutlineBuilder, hops: number): Value[] {
  const values = returnsOf(node).flatMap((each) => valuesOfExpression(each, file, hops));
  return node.body?.type === Type.BlockStatement && runsOff(node.body) === undefined ? [...values, 'unknown'] : values;
}

/** Whether control can reach the end of a statement. A `switch` may cover every case, and a call may never return. */
function runsOff(node: Node | null | undefined): boolean | undefined {
  const either = (...branches: (Node | null)[]): boolean | undefined => {
    const answers = branches.map(runsOff);
    return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
  };
  if (!node) return true;
  if (node.type === Type.ReturnStatement || node.type === Type.ThrowStatement) return false;
  if (node.type === Type.BlockStatement) return runsOff(node.body.findLast((each) => !isFunction(each)));
  if (node.type === Type.IfStatement) return either(node.consequent, node.alternate);
  if (node.type === Type.TryStatement) return either(node.block, node.handler?.body ?? node.block);
  const mayStop =
    /^(?:[\w.]*(?:never|unreachable|throw|fail|exit|error|redirect|abort)\w*\(|switch|while|do\b|for \(;)/i;
  return mayStop.test(textOf(node)) && !textOf(node).startsWith('console.') ? undefined : true;
}

function branchesOf(expression: Node | null): (Node | null)[] {
  const node = expression && unwrap(expression);
  return node?.type === Type.ConditionalExpression ? [node.consequent, node.alternate].flatMap(branchesOf) : [node];
}

function nothingIn(node: Node | null): 'null' | 'undefined' | undefined {
  if (!node || (node.type === Type.UnaryExpression && node.operator === 'void')) return 'undefined';
  if (node.type === Type.Identifier && node.name === 'undefined') return 'undefined';
  return node.type === Type.Literal && node.raw === 'null' ? 'null' : undefined;
}

function valuesOfExpression(expression: Node | null, file: OutlineBuilder, hops: number): Value[] {
  const further = (each: Node): Value[] => valuesOfExpression(each, file, hops);
  return branchesOf(expression).flatMap((node): Value | Value[] => {
    const nothing = nothingIn(node);
    if (!node || nothing) return nothing ?? [];
    if (isFunction(node) || PLAIN_SYNTAX.has(node.type)) return 'plain';
    if (node.type === Type.JSXElement || node.type === Type.JSXFragment) return 'view';
    if (node.type === Type.NewExpression) return textOf(node.callee).endsWith('Promise') ? 'promise' : 'plain';
    if (node.type === Type.MemberExpression) return nameOf(node) === 'length' ? 'plain' : 'unknown';
    if (node.type === Type.CallExpression) return valuesOfCall(node, file, hops);
    if (node.type === Type.Identifier && hops > 0) return valuesOfName(node, file, hops);
    if (node.type !== Type.LogicalExpression) return 'unknown';
    if (node.operator === '&&') return [...further(node.left), ...further(node.right)];
    return [further(node.left).every((each) => each === 'plain') ? 'plain' : 'present', ...further(node.right)];
  });
}

function valuesOfName(name: TSESTree.Identifier, file: OutlineBuilder, hops: number): Value[] {
  const declared = localVariable(name)?.identifiers.at(-1);
  const type = (declared?.parent.type === Type.RestElement ? declared.parent : declared)?.typeAnnotation;
  const value = constantBehind(name, file);
  const values = type ? valuesOfType(type.typeAnnotation) : value ? valuesOfExpression(value, file, hops - 1) : [];
  // A check on the way may have ruled nothing out, so a variable can only be shown to be present.
  if (values.length > 0 && values.every((each) => each === 'plain' || each === 'promise') && !declared?.optional)
    return values;
  return [isChecked(name) ? 'present' : 'unknown'];
}

/** Whether an earlier statement of its block leaves if the name holds nothing. */
function isChecked(name: TSESTree.Identifier): boolean {
  const block = ancestorOf(name, ({ type }) => type.endsWith('Statement') || type === Type.VariableDeclaration)?.parent;
  const statements =
    block?.type === Type.BlockStatement ? block.body : block?.type === Type.SwitchCase ? block.consequent : [];
  const conditions = [`!${name.name}`, `${name.name} == null`];
  return statements.some(
    (each) =>
      each.range[1] <= name.range[0] &&
      each.type === Type.IfStatement &&
      conditions.includes(textOf(each.test)) &&
      runsOff(each.consequent) === false,
  );
}

function valuesOfCall({ callee }: TSESTree.CallExpression, file: OutlineBuilder, hops: number): Value[] {
  const path = pathOf(callee).join('.');
  const method = (callee.type === Type.MemberExpression && nameOf(callee)) || '';
  if (path.startsWith('Promise.') || /^(?:then|catch|finally)$/.test(method)) return ['promise'];
  if (PLAIN_CALL.test(path) || PLAIN_METHOD.test(method)) return ['plain'];
  const isLocal = callee.type === Type.Identifier && localVariable(callee) !== undefined;
  const declared = isLocal || hops === 0 ? undefined : file.declarations.byName.get(path);
  const [node, ...overloads] = (declared && nodesOf(declared, file)) ?? [];
  const called = node && overloads.length === 0 ? functionIn(node) : undefined;
  if (!called?.body || called.generator) return ['unknown'];
  if (called.async) return ['promise'];
  return called.returnType ? valuesOfType(called.returnType.typeAnnotation) : valuesOf(called, file, hops - 1);
}

/** The names of an object literal's members, if it spells all of them out. */
function membersOfObject(node: Node | null): string[] | undefined {
  const names = node?.type === Type.ObjectExpression ? node.properties.map(nameOf) : undefined;
  return names?.every((name): name is string => name !== undefined && !name.startsWith('[')) ? names : undefined;
}
