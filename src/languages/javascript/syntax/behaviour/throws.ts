import type { Throw } from '../../../../source/behaviour';
import ts from '../compiler';
import { localDeclaration } from '../scopes';
import { descend, namePath, unwrap } from '../syntax';
import { isRunAtOnce } from '../usage';
import { writtenOf } from './keys';

/** Whether a `catch` stands between a node and the function that runs it. A callback that runs at once is no function of its own. */
export function isCaught(node: ts.Node): boolean {
  for (let inner = node; inner.parent && !runsApart(inner); inner = inner.parent)
    if (ts.isTryStatement(inner.parent) && inner.parent.tryBlock === inner && inner.parent.catchClause) return true;
  return false;
}

const runsApart = (node: ts.Node): boolean => ts.isFunctionLike(node) && !isRunAtOnce(node);

/** The errors that a function throws or rejects with, at any depth. One that it only throws on is left out. */
export function throwsOf(owner: ts.FunctionLikeDeclaration): Throw[] {
  const throws: Throw[] = [];
  descend(owner.body ?? owner, (node) => {
    const isRejection = ts.isCallExpression(node) && namePath(node.expression)?.at(-1) === 'reject';
    const thrown = ts.isThrowStatement(node) ? node.expression : isRejection ? node.arguments[0] : undefined;
    if (!thrown) return;
    const error = errorBehind(unwrap(thrown));
    const leaves = !isRejection || (ts.isReturnStatement(node.parent) && node.getText().startsWith('Promise.'));
    if (error)
      throws.push({
        kind: kindOf(error),
        written: writtenOf(error),
        message: messageOf(error),
        escapes: leaves && !isCaught(node) && ts.findAncestor(node, runsApart) === owner,
      });
  });
  return throws;
}

function errorBehind(thrown: ts.Expression): ts.Expression | undefined {
  const variable = ts.isIdentifier(thrown) ? localDeclaration(thrown, thrown.text, false) : undefined;
  if (!variable || !ts.isVariableDeclaration(variable)) return thrown;
  return ts.isCatchClause(variable.parent) ? undefined : unwrap(variable.initializer ?? thrown);
}

/** `new NotFound()`, or a class's own factory such as `NotFound.of(id)`. Any other call may make any error. */
function kindOf(error: ts.Expression): string | undefined {
  const path = ts.isCallOrNewExpression(error) ? namePath(error.expression) : undefined;
  return ts.isNewExpression(error)
    ? path?.at(-1)
    : path?.find((name) => /^[A-Z]\w*(?:Error|Exception)$|^Error$/.test(name));
}

function messageOf(error: ts.Expression): string | undefined {
  const [first] = (ts.isCallOrNewExpression(error) && error.arguments) || [];
  if (first && ts.isTemplateExpression(first))
    return [first.head, ...first.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join('…');
  return first && ts.isStringLiteralLike(first) ? first.text : undefined;
}
