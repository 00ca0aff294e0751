import ts from '../syntax/compiler';
import { localDeclaration } from '../syntax/scopes';
import { accessedName, isEmptyLiteral, isWrapper, namePath, pickedName } from '../syntax/syntax';
import { instantiate, nodesOf } from './annotations';
import { accumulatorOf, isFold, readCallbackParameter } from './callbacks';
import { resultOfFramework } from './framework-types';
import type { Inference } from './inference';
import { awaited, itemOf, listOf, resultOfGlobal, resultOfMethod } from './standard-types';
import {
  ANY,
  type Bindings,
  type Later,
  NOTHING,
  PLAIN,
  UNBOUND,
  type Written,
  combine,
  overUnion,
  standard,
} from './written-type';

const Kind = ts.SyntaxKind;
const EITHER = new Set([
  Kind.QuestionQuestionToken,
  Kind.BarBarToken,
  Kind.QuestionQuestionEqualsToken,
  Kind.BarBarEqualsToken,
]);
const RIGHT = new Set([Kind.AmpersandAmpersandToken, Kind.CommaToken, Kind.EqualsToken]);

/** Reads an expression's type off the declarations that it names. */
export function readExpression(reader: Inference, node: ts.Node, bindings: Bindings): Written | undefined {
  const read = (inner: ts.Node): Written | undefined => reader.expression(inner, bindings);
  if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type))
    return reader.annotation(node.type, bindings);
  if (isWrapper(node)) return read(node.expression);
  if (node.kind === Kind.ThisKeyword) return reader.self(node, bindings);
  if (node.kind === Kind.SuperKeyword) return reader.parentClass(reader.self(node, bindings));
  if (ts.isIdentifier(node)) return readIdentifier(reader, node, bindings);
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    const name = accessedName(node);
    const key =
      ts.isElementAccessExpression(node) && ts.isNumericLiteral(node.argumentExpression)
        ? Number(node.argumentExpression.text)
        : undefined;
    return name === undefined
      ? reader.indexed(read(node.expression), key)
      : reader.property(read(node.expression), name);
  }
  if (ts.isCallExpression(node)) return readCall(reader, node, bindings);
  if (ts.isNewExpression(node)) return readNew(reader, node, bindings);
  if (ts.isAwaitExpression(node)) return awaited(read(node.expression));
  if (ts.isConditionalExpression(node)) return combine('union', [read(node.whenTrue), read(node.whenFalse)]);
  if (ts.isBinaryExpression(node)) {
    if (EITHER.has(node.operatorToken.kind))
      return combine('union', [read(node.left), isEmptyLiteral(node.right) ? NOTHING : read(node.right)]);
    return RIGHT.has(node.operatorToken.kind) ? read(node.right) : PLAIN;
  }
  if (ts.isArrayLiteralExpression(node)) {
    const item = (each: ts.Expression): Written | undefined =>
      ts.isSpreadElement(each) ? itemOf(read(each.expression)) : read(each);
    return listOf(() => (node.elements.length === 0 ? undefined : combine('union', node.elements.map(item))));
  }
  if (ts.isObjectLiteralExpression(node)) return { kind: 'object', nodes: [node], bindings };
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node))
    return { kind: 'function', signatures: [node], bindings };
  if (ts.isClassExpression(node)) return reader.declared([node], bindings);
  if (node.kind === Kind.NullKeyword) return NOTHING;
  const isPlain =
    ts.isLiteralExpression(node) ||
    ts.isTemplateExpression(node) ||
    ts.isPrefixUnaryExpression(node) ||
    node.kind === Kind.TrueKeyword ||
    node.kind === Kind.FalseKeyword;
  return isPlain ? PLAIN : undefined;
}

function readIdentifier(reader: Inference, node: ts.Identifier, bindings: Bindings): Written | undefined {
  const local = localDeclaration(node, node.text, false);
  if (local) return reader.declared([local], bindings);
  if (node.text === 'undefined') return NOTHING;
  const meaning = reader.meaning(node, [node.text]);
  if (meaning === 'global')
    return /^(?:window|globalThis|self|arguments|module|exports)$/.test(node.text) ? undefined : standard(node.text);
  return meaning.kind === 'package' ? ANY : reader.declared(nodesOf(reader, meaning), UNBOUND);
}

function readCall(reader: Inference, call: ts.CallExpression, bindings: Bindings): Written | undefined {
  const {
    expression: callee,
    arguments: [first],
  } = call;
  const argument: Later = () => first && reader.expression(first, bindings);
  const path = namePath(callee);
  if (path && !localDeclaration(callee, path[0] ?? '', false) && reader.meaning(callee, path.slice(0, 1)) === 'global')
    return path[0] === 'Array' && call.arguments.length > 1 ? undefined : resultOfGlobal(path.join('.'), argument);
  const given = (call.typeArguments ?? []).map(
    (each): Later =>
      () =>
        reader.annotation(each, bindings),
  );
  const resultOf = (type: Written | undefined): Written | undefined =>
    reader.result(type, given, (index) => call.arguments[index] && reader.expression(call.arguments[index], bindings));
  if (!ts.isPropertyAccessExpression(callee)) {
    const type = reader.expression(callee, bindings);
    return type === ANY ? resultOfFramework(path?.[0] ?? '', given[0], argument) : resultOf(type);
  }
  const { text } = callee.name;
  const receiver = reader.expression(callee.expression, bindings);
  if (receiver === ANY) return resultOfFramework(text, given[0], argument);
  if (isFold(text, receiver)) return accumulatorOf(reader, call, bindings);
  const step = (part: Written): Written | undefined =>
    part.kind === 'standard' && part.name !== 'Record'
      ? resultOfMethod(part, text, () => reader.result(argument()))
      : resultOf(reader.property(part, text));
  return overUnion(receiver, step);
}

function readNew(reader: Inference, node: ts.NewExpression, bindings: Bindings): Written | undefined {
  const type = reader.expression(node.expression, bindings);
  const given = (node.typeArguments ?? []).map(
    (each): Later =>
      () =>
        reader.annotation(each, bindings),
  );
  const inferred = Array.from({ length: 12 }, (_, index): Later => given[index] ?? (() => undefined));
  if (type?.kind === 'object')
    return type.static ? instantiate(reader, type.nodes, given.length > 0 ? given : inferred, UNBOUND) : undefined;
  if (type?.kind !== 'standard') return type === ANY ? ANY : undefined;
  if (type.name === 'Proxy' || type === PLAIN) return undefined;
  return standard(
    type.name,
    ...(/Map$|Set$|^Array$|^Promise$|^WeakRef$/.test(type.name) ? inferred.slice(0, 2) : given),
  );
}

/** The type of a variable, parameter, property, function or class. Overloads and accessor pairs give several nodes. */
export function readDeclared(reader: Inference, nodes: ts.Node[], bindings: Bindings): Written | undefined {
  const node =
    nodes.find(ts.isGetAccessor) ??
    nodes.find((each) => !ts.isInterfaceDeclaration(each) && !ts.isTypeAliasDeclaration(each));
  if (!node) return undefined;
  if (ts.isClassLike(node)) return { kind: 'object', nodes: [node], bindings, static: true };
  if (ts.isGetAccessor(node)) return reader.result({ kind: 'function', signatures: [node], bindings });
  if (ts.isFunctionLike(node)) return { kind: 'function', signatures: nodes.filter(ts.isFunctionLike), bindings };
  if (ts.isShorthandPropertyAssignment(node)) return reader.expression(node.name, bindings);
  if (ts.isBindingElement(node)) {
    const whole = reader.declared([node.parent.parent], bindings);
    const name = pickedName(node);
    if (node.dotDotDotToken) return undefined;
    return ts.isArrayBindingPattern(node.parent)
      ? itemOf(whole, node.parent.elements.indexOf(node))
      : name === undefined
        ? undefined
        : reader.property(whole, name);
  }
  if (ts.isExpression(node) || ts.isExportAssignment(node))
    return reader.expression(ts.isExportAssignment(node) ? node.expression : node, bindings);
  if (ts.isEnumDeclaration(node)) return PLAIN;
  if (ts.isStatement(node)) return undefined;
  const { type, initializer } = node as ts.VariableDeclaration;
  if (type) return reader.annotation(type, bindings);
  if (
    ts.isParameter(node) &&
    (ts.isArrowFunction(node.parent) ||
      ts.isFunctionExpression(node.parent) ||
      ts.isObjectLiteralExpression(node.parent.parent))
  )
    return readCallbackParameter(reader, node, bindings);
  if (initializer) {
    // `let found = null` takes the type of whatever is assigned later.
    const value = reader.expression(initializer, bindings);
    return value === NOTHING ? undefined : value;
  }
  const loop = node.parent.parent;
  if (ts.isVariableDeclaration(node) && ts.isForOfStatement(loop))
    return itemOf(reader.expression(loop.expression, bindings));
  return ts.isParameter(node) || ts.isCatchClause(node.parent) ? ANY : ts.isForInStatement(loop) ? PLAIN : undefined;
}
