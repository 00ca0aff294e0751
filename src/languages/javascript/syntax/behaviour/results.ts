// What a function gives back, from its written type or else from its `return` statements.
import type { Result } from '../../../../source/behaviour';
import ts from '../compiler';
import { functionIn } from '../kinds';
import type { OutlineBuilder } from '../outline';
import { localDeclaration } from '../scopes';
import { descend, hasModifier, isFunctionValue, namePath, propertyName, unwrap } from '../syntax';
import { alternativesIn, formOf } from './forms';
import { constantBehind } from './literals';

const Kind = ts.SyntaxKind;

/** `plain` is neither a promise nor nothing. `present` is not nothing, and may be a promise. */
type Value = 'plain' | 'present' | 'promise' | 'view' | 'null' | 'undefined' | 'unknown';

const PLAIN_SYNTAX = new Set([
  ...[
    Kind.TrueKeyword,
    Kind.FalseKeyword,
    Kind.TemplateExpression,
    Kind.ObjectLiteralExpression,
    Kind.TypeOfExpression,
  ],
  ...[Kind.ArrayLiteralExpression, Kind.PrefixUnaryExpression, Kind.PostfixUnaryExpression, Kind.ClassExpression],
]);
const PLAIN_TYPES = new Set([
  ...[
    Kind.StringKeyword,
    Kind.NumberKeyword,
    Kind.BooleanKeyword,
    Kind.BigIntKeyword,
    Kind.LiteralType,
    Kind.ArrayType,
  ],
  ...[Kind.TupleType, Kind.TypeLiteral, Kind.FunctionType, Kind.TypePredicate, Kind.TemplateLiteralType],
]);
const PLAIN_CALL =
  /^(?:Number|String|Boolean|parse(?:Int|Float)|Math\.\w+|Array\.(?:from|isArray)|Object\.(?:keys|values|entries|fromEntries)|Date\.now)$/;
const PLAIN_METHOD =
  /^(?:includes|some|every|startsWith|endsWith|indexOf|trim|to(?:Lower|Upper)Case|toString|toFixed|repeat|split|slice|join|pad(?:Start|End))$/;
const MOST_HOPS = 3;

export function resultOf(node: ts.FunctionLikeDeclaration, file: OutlineBuilder): Result | undefined {
  if (node.asteriskToken || ts.isConstructorDeclaration(node)) return undefined;
  const promised = node.type && promisedBy(node.type);
  const type = promised ?? node.type;
  const returned = returnsOf(node);
  const values = type ? alternativesIn(type).map(valueOfType) : valuesOf(node, file, MOST_HOPS);
  const isPromise =
    promised !== undefined || hasModifier(node, Kind.AsyncKeyword) || values.every((each) => each === 'promise');
  const empty = [...new Set(values.filter((each) => each === 'null' || each === 'undefined'))];
  const isSettled = !values.some((each) => each === 'unknown' || each === 'promise');
  const objects = returned
    .flatMap(branchesOf)
    .filter((each) => !isNothing(each))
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

const promisedBy = (type: ts.TypeNode): ts.TypeNode | undefined =>
  ts.isTypeReferenceNode(type) && type.typeName.getText() === 'Promise' ? type.typeArguments?.[0] : undefined;

function valueOfType(type: ts.TypeNode): Value {
  const text = type.getText();
  if (text === 'null') return 'null';
  if (text === 'undefined' || text === 'void') return 'undefined';
  if (/^(?:React\.)?(?:JSX\.Element|React(?:Node|Element))\b/.test(text)) return 'view';
  return PLAIN_TYPES.has(type.kind) ? 'plain' : 'unknown';
}

/** What it returns. A bare `return` and the end of its body give `undefined`. */
function returnsOf({ body }: ts.FunctionLikeDeclaration): (ts.Expression | undefined)[] {
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  const returned: (ts.Expression | undefined)[] = runsOff(body) ? [undefined] : [];
  descend(body, (node) => {
    if (ts.isReturnStatement(node)) returned.push(node.expression);
    return !ts.isExpression(node) && !ts.isFunctionLike(node) && !ts.isClassLike(node);
  });
  return returned;
}

function valuesOf(node: ts.FunctionLikeDeclaration, file: OutlineBuilder, hops: number): Value[] {
  const values = returnsOf(node).flatMap((each) => valuesOfExpression(each, file, hops));
  return node.body && ts.isBlock(node.body) && runsOff(node.body) === undefined ? [...values, 'unknown'] : values;
}

/** Whether control can reach the end of a statement. A `switch` may cover every case, and a call may never return. */
function runsOff(statement: ts.Statement | undefined): boolean | undefined {
  const either = (...branches: (ts.Statement | undefined)[]): boolean | undefined => {
    const answers = branches.map(runsOff);
    return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
  };
  if (!statement) return true;
  if (ts.isReturnStatement(statement) || ts.isThrowStatement(statement)) return false;
  if (ts.isBlock(statement)) return runsOff(statement.statements.findLast((each) => !ts.isFunctionDeclaration(each)));
  if (ts.isIfStatement(statement)) return either(statement.thenStatement, statement.elseStatement);
  if (ts.isTryStatement(statement))
    return either(statement.tryBlock, statement.catchClause?.block ?? statement.tryBlock);
  const mayStop =
    /^(?:[\w.]*(?:never|unreachable|throw|fail|exit|error|redirect|abort)\w*\(|switch|while|do\b|for \(;)/i;
  return mayStop.test(statement.getText()) && !statement.getText().startsWith('console.') ? undefined : true;
}

function branchesOf(expression: ts.Expression | undefined): (ts.Expression | undefined)[] {
  const node = expression && unwrap(expression);
  return node && ts.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse].flatMap(branchesOf) : [node];
}

export const isUndefined = (node: ts.Node): boolean =>
  ts.isVoidExpression(node) || (ts.isIdentifier(node) && node.text === 'undefined');
const isNothing = (node: ts.Node | undefined): boolean => !node || isUndefined(node) || node.kind === Kind.NullKeyword;

function valuesOfExpression(expression: ts.Expression | undefined, file: OutlineBuilder, hops: number): Value[] {
  const further = (each: ts.Expression, left = hops): Value[] => valuesOfExpression(each, file, left);
  return branchesOf(expression).flatMap((node): Value | Value[] => {
    if (!node || isNothing(node)) return node?.kind === Kind.NullKeyword ? 'null' : 'undefined';
    if (ts.isLiteralExpression(node) || isFunctionValue(node) || PLAIN_SYNTAX.has(node.kind)) return 'plain';
    if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node)) return 'view';
    if (ts.isNewExpression(node)) return node.expression.getText().endsWith('Promise') ? 'promise' : 'plain';
    if (ts.isPropertyAccessExpression(node))
      return node.name.text === 'length' && !ts.isOptionalChain(node) ? 'plain' : 'unknown';
    if (ts.isCallExpression(node)) return ts.isOptionalChain(node) ? 'unknown' : valuesOfCall(node, file, hops);
    if (ts.isBinaryExpression(node)) {
      const { kind } = node.operatorToken;
      if (kind === Kind.AmpersandAmpersandToken) return [...further(node.left), ...further(node.right)];
      if (kind !== Kind.BarBarToken && kind !== Kind.QuestionQuestionToken)
        return kind === Kind.CommaToken || kind >= Kind.FirstAssignment ? 'unknown' : 'plain';
      return [further(node.left).every((each) => each === 'plain') ? 'plain' : 'present', ...further(node.right)];
    }
    if (!ts.isIdentifier(node) || hops === 0) return 'unknown';
    const { type } = (localDeclaration(node, node.text, false) ?? {}) as Partial<ts.ParameterDeclaration>;
    const value = constantBehind(node, file);
    const values = type ? alternativesIn(type).map(valueOfType) : value ? further(value, hops - 1) : [];
    // A check on the way may have ruled nothing out, so a variable can only be shown to be present.
    if (values.length > 0 && values.every((each) => each === 'plain' || each === 'promise') && !isOptional(node))
      return values;
    return isChecked(node) ? 'present' : 'unknown';
  });
}

const isOptional = (name: ts.Identifier): boolean =>
  (localDeclaration(name, name.text, false) as ts.ParameterDeclaration | undefined)?.questionToken !== undefined;

/** Whether an earlier statement of its block leaves if the name holds nothing. */
function isChecked(name: ts.Identifier): boolean {
  const { statements = [] } = (ts.findAncestor(name, ts.isStatement)?.parent ?? {}) as Partial<ts.Block>;
  const conditions = [`!${name.text}`, `${name.text} == null`];
  return [...statements].some(
    (each) =>
      each.end <= name.pos &&
      ts.isIfStatement(each) &&
      conditions.includes(each.expression.getText()) &&
      runsOff(each.thenStatement) === false,
  );
}

function valuesOfCall({ expression: callee }: ts.CallExpression, file: OutlineBuilder, hops: number): Value[] {
  const path = namePath(callee)?.join('.') ?? '';
  const method = ts.isPropertyAccessExpression(callee) ? callee.name.text : '';
  if (path.startsWith('Promise.') || /^(?:then|catch|finally)$/.test(method)) return ['promise'];
  if (PLAIN_CALL.test(path) || PLAIN_METHOD.test(method)) return ['plain'];
  const [node, ...overloads] = localDeclaration(callee, path, false)
    ? []
    : (file.declarations.byName.get(path)?.nodes ?? []);
  const called = node && overloads.length === 0 && hops > 0 ? functionIn(node) : undefined;
  if (!called?.body || called.asteriskToken) return ['unknown'];
  if (hasModifier(called, Kind.AsyncKeyword)) return ['promise'];
  return called.type ? alternativesIn(called.type).map(valueOfType) : valuesOf(called, file, hops - 1);
}

/** The names of an object literal's members, if it spells all of them out. */
export function membersOfObject(node: ts.Node | undefined): string[] | undefined {
  if (!node || !ts.isObjectLiteralExpression(node)) return undefined;
  const names = node.properties.map(({ name }) => name && propertyName(name));
  return names.every((name): name is string => name !== undefined && !name.startsWith('[')) ? names : undefined;
}
