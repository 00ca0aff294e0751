// What kind of thing a declaration's value or type is.
import type { DeclarationKind } from '../../../source/parsed-file';
import ts from './compiler';
import { descend, isFunctionValue, isWrapper, namePath, unwrap } from './syntax';

export function withoutFreeze(value: ts.Expression): ts.Expression {
  const inner = unwrap(value);
  const frozen = ts.isCallExpression(inner) && namePath(inner.expression)?.join('.') === 'Object.freeze';
  return frozen && inner.arguments[0] ? unwrap(inner.arguments[0]) : inner;
}

/** The annotation, and the types in `as` and `satisfies`. */
export function typesAround(whole: ts.Node, value: ts.Expression | undefined): ts.TypeNode[] {
  const types = [(whole as ts.VariableDeclaration).type];
  for (let node = value; node && isWrapper(node); node = node.expression) types.push((node as ts.AsExpression).type);
  return types.filter((type) => type !== undefined);
}

export function kindOfValue(value: ts.Expression | undefined): DeclarationKind {
  if (!value) return 'data';
  if (isFunctionValue(value)) return 'function';
  if (ts.isClassExpression(value)) return 'class';
  const fromCall = ts.isCallLikeExpression(value) && !ts.isBinaryExpression(value);
  return fromCall || ts.isAwaitExpression(value) || ts.isConditionalExpression(value) || namePath(value)
    ? 'computed'
    : 'data';
}

/** Whether a value is made by calls alone. One that holds functions, as `memo(() => …)` does, mostly defines. */
export function runsCode(value: ts.Expression): boolean {
  let [calls, defines] = [false, false];
  descend(value, (node) => {
    defines ||= ts.isFunctionLike(node) && !ts.isTypeNode(node);
    calls ||=
      ts.isCallOrNewExpression(node) &&
      !/^(?:Set|Map|WeakMap|WeakSet|Symbol|Object)$/.test(namePath(node.expression)?.[0] ?? '');
    return !defines;
  });
  return calls && !defines;
}

export function isContract(node: ts.InterfaceDeclaration | ts.TypeAliasDeclaration): boolean {
  const isCallable = (type?: ts.Node): boolean => type !== undefined && ts.isFunctionOrConstructorTypeNode(type);
  if (ts.isTypeAliasDeclaration(node) && !ts.isTypeLiteralNode(node.type)) return isCallable(node.type);
  const { members } = ts.isInterfaceDeclaration(node) ? node : (node.type as ts.TypeLiteralNode);
  const isMethod = (member: ts.TypeElement): boolean =>
    ts.isPropertySignature(member)
      ? isCallable(member.type)
      : !ts.isIndexSignatureDeclaration(member) && !ts.isAccessor(member);
  return members.length > 0 && members.every(isMethod);
}
