import type { Arity } from '../../../source/parsed-file';
import ts from './compiler';
import type { Declared } from './declarations';
import { functionIn } from './kinds';
import { descend } from './syntax';

const Kind = ts.SyntaxKind;
const ARITHMETIC = new Set([Kind.AsteriskToken, Kind.SlashToken, Kind.MinusToken, Kind.PlusToken, Kind.PercentToken]);

/** How many arguments a call must and may pass. */
export function aritiesOf(declared: Declared, { source }: { source: ts.SourceFile }): Arity[] | undefined {
  // An annotation or a decorator gives the function another signature than the one written on it.
  if (declared.derived || declared.implicit) return undefined;
  const functions = declared.nodes.map((node) =>
    ts.isAccessor(node) || declared.kind === 'computed' ? undefined : functionIn(node),
  );
  if (functions.length === 0 || !functions.every((each) => each !== undefined)) return undefined;
  const overloads = functions.filter(({ body }) => !body);
  const isJavaScript = (source.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  return (overloads.length > 0 ? overloads : functions).map((each) => {
    const parameters = each.parameters.filter(({ name }) => name.getText(source) !== 'this');
    const readsArguments = /\barguments\b/.test(each.getText(source));
    const isNeeded = (parameter: ts.ParameterDeclaration): boolean => {
      if (parameter.questionToken || parameter.initializer || parameter.dotDotDotToken) return false;
      return isJavaScript
        ? !readsArguments && isReliedOn(parameter, each) && !followsOptional(parameter, each)
        : !/\bvoid\s*(?:$|\|)/.test(outerType(parameter, source));
    };
    const takesAny = parameters.some(({ dotDotDotToken }) => dotDotDotToken) || readsArguments;
    return { min: parameters.findLastIndex(isNeeded) + 1, max: takesAny ? Infinity : parameters.length };
  });
}

/** In `find(id, options, done)`, `typeof options === 'function'` shows that the arguments may move up a place. */
function followsOptional(
  parameter: ts.ParameterDeclaration,
  { parameters, body }: ts.FunctionLikeDeclaration,
): boolean {
  const asked = [...(body?.getText() ?? '').matchAll(/\btypeof\s+([\w$]+)\s*[!=]==?\s*['"]function/g)].map(
    ([, name]) => name,
  );
  return parameters.slice(0, parameters.indexOf(parameter)).some(({ name }) => asked.includes(name.getText()));
}

function outerType({ type }: ts.ParameterDeclaration, source: ts.SourceFile): string {
  return !type || ts.isFunctionTypeNode(type) ? '' : type.getText(source);
}

/**
 * In JavaScript any argument may be left out. One is needed only if the body computes with it, calls it or reads from
 * it, and never asks whether it is there.
 */
function isReliedOn({ name }: ts.ParameterDeclaration, { body }: ts.FunctionLikeDeclaration): boolean {
  if (!ts.isIdentifier(name)) return true;
  let [relied, tested] = [false, false];
  descend(body ?? name, (node) => {
    if (!ts.isIdentifier(node) || node.text !== name.text) return;
    const { parent } = node;
    const isAccess =
      ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent) || ts.isCallExpression(parent);
    if (isAccess && parent.expression === node && !parent.questionDotToken) relied = true;
    else if (ts.isBinaryExpression(parent) && ARITHMETIC.has(parent.operatorToken.kind)) relied = true;
    else if (ts.isTemplateSpan(parent) || ts.isElementAccessExpression(parent)) relied = true;
    else if (!ts.isPropertyAccessExpression(parent) || parent.name !== node) tested ||= !ts.isReturnStatement(parent);
  });
  return relied && !tested;
}
