// How an expression is used, read from the syntax around it.
import type { Usage } from '../../../source/parsed-file';
import ts from './compiler';
import { accessedName, isWrapper, namePath } from './syntax';

const Kind = ts.SyntaxKind;
const RUNS_CALLBACK =
  /^(?:map|flatMap|forEach|filter|reduce|reduceRight|find|some|every|sort|toSorted|from|replace|replaceAll)$/;
const FALLBACKS = new Set([Kind.AmpersandAmpersandToken, Kind.BarBarToken, Kind.QuestionQuestionToken]);

export function outermostWrapper(node: ts.Node): ts.Node {
  let current = node;
  while (isWrapper(current.parent) && current.parent.expression === current) current = current.parent;
  return current;
}

/** Whether an access goes round the type checker's visibility rules. */
export function isForced(access: ts.PropertyAccessExpression | ts.ElementAccessExpression): boolean {
  return ts.isElementAccessExpression(access) || isCastAway(access.expression);
}

export function isCastAway(value: ts.Expression): boolean {
  for (let node = value; isWrapper(node); node = node.expression) {
    const kind = (node as Partial<ts.AsExpression>).type?.kind;
    if (kind === Kind.AnyKeyword || kind === Kind.UnknownKeyword) return true;
  }
  return false;
}

export interface Chain {
  /** The names that follow the start: `b` and `c` in `a.b.c`. */
  names: string[];
  accesses: ts.Node[];
  end: ts.Node;
  forced: boolean;
}

export function followChain(start: ts.Node): Chain {
  const chain: Chain = { names: [], accesses: [], end: start, forced: false };
  for (;;) {
    const node = outermostWrapper(chain.end);
    const { parent } = node;
    let name: string | undefined;
    if (ts.isQualifiedName(parent) && parent.left === node) name = parent.right.text;
    else if (
      (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) &&
      parent.expression === node
    ) {
      name = accessedName(parent);
      chain.forced ||= name !== undefined && isForced(parent);
    }
    if (name === undefined) return chain;
    chain.names.push(name);
    chain.accesses.push(parent);
    chain.end = parent;
  }
}

export function usageOf(expression: ts.Node): { usage: Usage; argumentCount?: number } {
  const node = outermostWrapper(expression);
  const { parent } = node;
  if (ts.isCallOrNewExpression(parent)) {
    if (parent.expression !== node) return { usage: isPatchedBy(parent, node) ? 'write' : 'value' };
    const argumentCount = parent.arguments?.some(ts.isSpreadElement) ? undefined : (parent.arguments?.length ?? 0);
    return { usage: ts.isCallExpression(parent) ? 'call' : 'construct', argumentCount };
  }
  if (ts.isExpressionWithTypeArguments(parent)) {
    if (!ts.isHeritageClause(parent.parent)) return { usage: 'value' };
    const { token, parent: heir } = parent.parent;
    if (token !== Kind.ExtendsKeyword || !ts.isClassLike(heir)) return { usage: 'type' };
    return { usage: 'extend', argumentCount: passedToSuper(heir) };
  }
  if (ts.isTypeNode(parent)) return { usage: 'type' };
  if (ts.isDecorator(parent) || (ts.isTaggedTemplateExpression(parent) && parent.tag === node))
    return { usage: 'call' };
  if (ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent)) return { usage: 'render' };
  if (ts.isElementAccessExpression(parent) && parent.expression === node) return { usage: 'index' };
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    if (parent.left === node && kind >= Kind.FirstAssignment && kind <= Kind.LastAssignment) return { usage: 'write' };
    if (parent.right === node && kind === Kind.InstanceOfKeyword) return { usage: 'compare' };
  }
  const { operator } = parent as Partial<ts.PrefixUnaryExpression>;
  const writes = operator === Kind.PlusPlusToken || operator === Kind.MinusMinusToken || ts.isDeleteExpression(parent);
  return { usage: writes ? 'write' : 'value' };
}

function passedToSuper({ members }: ts.ClassLikeDeclaration): number | undefined {
  const call = members
    .filter(ts.isConstructorDeclaration)
    .flatMap(({ body }) => body?.statements.filter(ts.isExpressionStatement) ?? [])
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .find(({ expression }) => expression.kind === Kind.SuperKeyword);
  return call && usageOf(call.expression).argumentCount;
}

/** `Object.assign(Cart.prototype, …)` and its kin. */
function isPatchedBy(call: ts.CallExpression | ts.NewExpression, target: ts.Node): boolean {
  if (call.arguments?.[0] !== target || !ts.isPropertyAccessExpression(target) || target.name.text !== 'prototype')
    return false;
  return /^Object\.(?:assign|definePropert(?:y|ies))$/.test(namePath(call.expression)?.join('.') ?? '');
}

export function isProbed(value: ts.Node): boolean {
  const parent = value.parent as ts.Node & Partial<Record<'expression' | 'condition' | 'questionDotToken', ts.Node>>;
  if (ts.isBinaryExpression(parent)) return parent.left === value && FALLBACKS.has(parent.operatorToken.kind);
  const asks = ts.isIfStatement(parent) || ts.isTypeOfExpression(parent) || parent.questionDotToken !== undefined;
  return parent.condition === value || (asks && parent.expression === value);
}

export function isArgument(value: ts.Node): boolean {
  const node = outermostWrapper(value);
  return ts.isCallOrNewExpression(node.parent) && node.parent.expression !== node;
}

/** Whether a function, or a name for one, is run where it stands: called on the spot, or given to `map` and its kin. */
export function isRunAtOnce(value: ts.Node): boolean {
  const node = outermostWrapper(value);
  const call = node.parent;
  if (!ts.isCallExpression(call)) return false;
  return (
    call.expression === node ||
    (ts.isPropertyAccessExpression(call.expression) && RUNS_CALLBACK.test(call.expression.name.text))
  );
}
