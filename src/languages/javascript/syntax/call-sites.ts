// What the code around a call passes to it, and does with its result.
import type { Argument, CallSite } from '../../../source/behaviour';
import ts from './compiler';
import { isUse } from './inline-imports';
import { localDeclaration } from './scopes';
import { accessedName, descend, hasModifier, innermostAt, namePath, pickedName, propertyName, unwrap } from './syntax';
import { isRunAtOnce, outermostWrapper } from './usage';

const Kind = ts.SyntaxKind;
const FALLBACKS = new Set([Kind.AmpersandAmpersandToken, Kind.BarBarToken, Kind.QuestionQuestionToken]);
const EQUALITY = new Set([
  ...[Kind.EqualsEqualsToken, Kind.EqualsEqualsEqualsToken, Kind.ExclamationEqualsToken],
  ...[Kind.ExclamationEqualsEqualsToken, Kind.InstanceOfKeyword],
]);

/** One thing that is done with a value. */
interface Fate {
  kind: 'waits' | 'catches' | 'condition' | 'operand' | 'check' | 'read';
  member?: string;
  /** It is done to what a promise settled to. */
  settled: boolean;
}

/** The call whose callee ends at a position, if there is one. */
export function callSiteAt(source: ts.SourceFile, position: number): CallSite | undefined {
  let callee = innermostAt(source, position - 1);
  if (callee.end !== position || ts.isSourceFile(callee)) return undefined;
  const { parent } = callee;
  if (ts.isPropertyAccessExpression(parent) && parent.name === callee) callee = parent;
  if (ts.isElementAccessExpression(parent) && parent.argumentExpression === callee) callee = parent;
  callee = outermostWrapper(callee);
  const call = callee.parent;
  if (ts.isJsxOpeningLikeElement(call))
    return { arguments: [propsOf(call)], catches: false, waits: true, readsUnchecked: false, reads: [] };
  const isGetter = ts.isPropertyAccessExpression(callee) && !ts.isCallOrNewExpression(call);
  if (!isGetter && (!ts.isCallOrNewExpression(call) || call.expression !== callee)) return undefined;
  const passed = isGetter ? undefined : ((call as ts.CallExpression).arguments ?? []);
  const fates = fatesOf(isGetter ? callee : call, false);
  const waits = fates.some(({ kind }) => kind === 'waits');
  const misuse = fates.find(({ kind, settled }) => !settled && (kind === 'condition' || kind === 'operand'));
  const first = fates.find(({ kind }) => kind === 'read' || kind === 'check' || kind === 'condition');
  return {
    arguments: passed?.some(ts.isSpreadElement) ? undefined : passed?.map(argumentOf),
    catches: isCaught(callee) || fates.some(({ kind }) => kind === 'catches'),
    waits,
    misuse: waits ? undefined : (misuse?.kind as CallSite['misuse']),
    readsUnchecked: first?.kind === 'read',
    reads: fates.flatMap(({ member }) => member ?? []),
  };
}

/** Whether a `catch` stands between a node and the function that runs it. A callback that runs at once is no function of its own. */
export function isCaught(node: ts.Node): boolean {
  for (let inner = node; inner.parent && !runsApart(inner); inner = inner.parent)
    if (ts.isTryStatement(inner.parent) && inner.parent.tryBlock === inner && inner.parent.catchClause) return true;
  return false;
}

const runsApart = (node: ts.Node): boolean => ts.isFunctionLike(node) && !isRunAtOnce(node);

function argumentOf(expression: ts.Expression): Argument {
  const value = unwrap(expression);
  const name = ts.isPropertyAccessExpression(value) ? value.name.text : namePath(value)?.at(-1);
  const isAbsent = ts.isVoidExpression(value) || (ts.isIdentifier(value) && value.text === 'undefined');
  return { name, isAbsent, options: ts.isObjectLiteralExpression(value) ? optionsIn(value) : undefined };
}

function optionsIn({ properties }: ts.ObjectLiteralExpression): string[] | undefined {
  const names = properties.map(({ name }) => name && propertyName(name));
  return names.every((name): name is string => name !== undefined && !name.startsWith('[')) ? names : undefined;
}

function propsOf({ attributes: { properties }, parent }: ts.JsxOpeningLikeElement): Argument {
  const names = properties.flatMap(({ name }) => name?.getText() ?? []);
  const options = ts.isJsxElement(parent) ? [...names, 'children'] : names;
  return { isAbsent: false, options: names.length === properties.length ? options : undefined };
}

/** In the order of the text. It follows a value through `await`, fallbacks and local variables. */
function fatesOf(value: ts.Node, settled: boolean, seen = new Set<ts.Node>()): Fate[] {
  const node = outermostWrapper(value);
  const { parent } = node;
  const only = (kind: Fate['kind'], member?: string): Fate[] => [{ kind, member, settled }];
  const onward = (): Fate[] => fatesOf(parent, settled, seen);

  if (ts.isAwaitExpression(parent) || ts.isYieldExpression(parent))
    return [...only('waits'), ...fatesOf(parent, true, seen)];
  if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) {
    if (parent.expression !== node) return only('operand');
    const member = accessedName(parent);
    if (/^(?:then|catch|finally)$/.test(member ?? '') && ts.isCallExpression(parent.parent)) {
      const catches = member === 'catch' || parent.parent.arguments.length > 1;
      const later = fatesOf(parent.parent, true, seen).filter(({ kind }) => kind === 'catches');
      return [...only('waits'), ...(catches ? only('catches') : later)];
    }
    return only(parent.questionDotToken ? 'check' : 'read', member);
  }
  if (ts.isCallExpression(parent) && parent.expression === node)
    return only(parent.questionDotToken ? 'check' : 'read');
  if (ts.isCallExpression(parent)) {
    const callee = namePath(parent.expression)?.join('.') ?? '';
    if (callee.startsWith('Promise.')) return only('waits');
    return /^(?:assert|invariant|is[A-Z]|Array\.isArray|Boolean)/.test(callee) ? only('check') : [];
  }
  if (ts.isArrayLiteralExpression(parent)) return onward().filter(({ kind }) => kind === 'waits');
  if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node))
    return handsPromiseOn(ts.findAncestor(parent, ts.isFunctionLike), seen) ? only('waits') : [];
  if (ts.isConditionalExpression(parent)) return parent.condition === node ? only('condition') : onward();
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent)) return only('condition');
  if (ts.isPrefixUnaryExpression(parent))
    return only(parent.operator === Kind.ExclamationToken ? 'condition' : 'operand');
  if (ts.isTypeOfExpression(parent)) return only('check');
  if (ts.isTemplateSpan(parent)) return ts.isTaggedTemplateExpression(parent.parent.parent) ? [] : only('operand');
  if (ts.isSpreadElement(parent) || ts.isForOfStatement(parent)) return only('read');
  if (ts.isVariableDeclaration(parent)) return fatesOfBinding(parent, settled, seen);
  if (!ts.isBinaryExpression(parent)) return [];
  const { kind } = parent.operatorToken;
  if (FALLBACKS.has(kind)) return parent.left === node ? [...only('condition'), ...onward()] : onward();
  if (EQUALITY.has(kind)) {
    const other = parent.left === node ? parent.right : parent.left;
    // Two promises may be compared with each other, but none equals a literal.
    const isLiteral =
      ts.isLiteralExpression(other) || other.kind === Kind.TrueKeyword || other.kind === Kind.FalseKeyword;
    return only(isLiteral ? 'condition' : 'check');
  }
  return kind === Kind.CommaToken ||
    kind === Kind.EqualsToken ||
    (kind >= Kind.BarBarEqualsToken && kind <= Kind.QuestionQuestionEqualsToken)
    ? []
    : only('operand');
}

/** An async function, one that says it gives a promise, or a callback whose results something waits for. */
function handsPromiseOn(owner: ts.SignatureDeclaration | undefined, seen: Set<ts.Node>): boolean {
  if (!owner) return false;
  if (hasModifier(owner, Kind.AsyncKeyword) || /\bPromise</.test(owner.type?.getText() ?? '')) return true;
  const { parent } = owner;
  if (!ts.isCallExpression(parent) || !ts.isPropertyAccessExpression(parent.expression)) return false;
  const { text } = parent.expression.name;
  return text === 'then' || (text === 'map' && fatesOf(parent, false, seen).some(({ kind }) => kind === 'waits'));
}

function fatesOfBinding(variable: ts.VariableDeclaration, settled: boolean, seen: Set<ts.Node>): Fate[] {
  const { name } = variable;
  if (ts.isArrayBindingPattern(name)) return [{ kind: 'read', settled }];
  if (ts.isObjectBindingPattern(name))
    return name.elements.map((element) => ({ kind: 'read', member: pickedName(element), settled }));
  if (seen.has(variable)) return [];
  seen.add(variable);
  const fates: Fate[] = [];
  let isReplaced = false;
  descend(ts.findAncestor(variable, ts.isBlock) ?? variable.getSourceFile(), (node) => {
    if (isReplaced || node.end <= variable.end) return false;
    if (!ts.isIdentifier(node) || node.text !== name.text || !isUse(node)) return true;
    if ((localDeclaration(node, name.text, false) ?? variable) !== variable) return true;
    const { parent } = node;
    isReplaced =
      ts.isBinaryExpression(parent) && parent.left === node && parent.operatorToken.kind >= Kind.FirstAssignment;
    if (!isReplaced) fates.push(...fatesOf(node, settled, seen));
    return true;
  });
  return fates;
}
