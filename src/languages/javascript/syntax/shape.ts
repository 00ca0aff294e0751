import type { Shape } from '../../../source/parsed-file';
import ts from './compiler';
import type { Declared } from './declarations';
import { Speller, bare } from './spelling';
import { hasModifier, isFunctionValue } from './syntax';

const Kind = ts.SyntaxKind;
/** All of these, and of any type, is signature. */
const TYPE_ONLY = new Set([
  ...[Kind.InterfaceDeclaration, Kind.TypeAliasDeclaration, Kind.EnumDeclaration, Kind.ModuleDeclaration],
  ...[Kind.TypeParameter, Kind.IndexSignature, Kind.ImportEqualsDeclaration, Kind.TypeAssertionExpression],
]);
const MEMBER_TRAITS = [Kind.StaticKeyword, Kind.ReadonlyKeyword, Kind.PrivateKeyword, Kind.ProtectedKeyword];

export function shapeOf({ name, member, kind, nodes, traits, markup = '' }: Declared): Shape {
  const speller = new Speller(member?.name ?? name);
  const isBodyOnly = kind === 'module' || kind === 'namespace';
  const whole = nodes.map((node) => {
    if (ts.isExpressionStatement(node) && !isBodyOnly) return speller.statement(node.kind, assignedBy(node.expression));
    return speller.unexported(isDefaultExport(node) ? node.expression : node);
  });
  return {
    signature: traits + (isBodyOnly ? '' : nodes.map((node) => signatureOf(node, speller)).join('')),
    whole: `${traits}[${whole.join('')}]${markup.replaceAll(/<!--[^]*?-->|\s+/g, '').replaceAll("'", '"')}`,
  };
}

const isDefaultExport = (node: ts.Node): node is ts.ExportAssignment =>
  ts.isExportAssignment(node) && !node.isExportEquals;

function assignedBy(expression: ts.Node): ts.Node {
  const node = bare(expression);
  if (!ts.isBinaryExpression(node)) return node;
  const { kind } = node.operatorToken;
  return kind >= Kind.FirstAssignment && kind <= Kind.LastAssignment ? assignedBy(node.right) : node;
}

/** What a user of the declaration depends on: no bodies, values or parameter names. */
function signatureOf(node: ts.Node, speller: Speller): string {
  const typed = (type: ts.Node | undefined, value: ts.Node | undefined): string => {
    if (type) return `:${speller.write(type)}`;
    const inner = value && bare(value);
    return inner && isFunctionValue(inner) ? headerOf(inner, speller) : '';
  };
  if (ts.isFunctionDeclaration(node) || isFunctionValue(node)) return headerOf(node, speller);
  if (ts.isVariableDeclaration(node)) return typed(node.type, node.initializer);
  if (ts.isPropertyAssignment(node)) return typed(undefined, node.initializer);
  if (ts.isExpressionStatement(node)) return signatureOf(assignedBy(node.expression), speller);
  if (ts.isExportAssignment(node))
    return node.isExportEquals ? typed(undefined, node.expression) : signatureOf(bare(node.expression), speller);
  if (ts.isPropertyDeclaration(node)) return `[${traitsOf(node)}${typed(node.type, node.initializer)}]`;
  if (ts.isMethodDeclaration(node) || ts.isAccessor(node) || ts.isConstructorDeclaration(node))
    return ts.isClassLike(node.parent) ? `[${traitsOf(node)}${headerOf(node, speller)}]` : headerOf(node, speller);
  const isType = TYPE_ONLY.has(node.kind) || (ts.isTypeNode(node) && node.kind !== Kind.NullKeyword);
  return isType ? speller.unexported(node) : '';
}

function traitsOf(member: ts.ClassElement & { questionToken?: ts.Node }): string {
  const modifiers = MEMBER_TRAITS.filter((kind) => hasModifier(member, kind));
  return `${modifiers.join()} ${ts.isAccessor(member) ? member.kind : ''}${member.questionToken ? '?' : ''}`;
}

function headerOf(node: ts.FunctionLikeDeclaration, speller: Speller): string {
  const parameters = node.parameters.map(
    ({ dotDotDotToken, questionToken, initializer, type }) =>
      `${dotDotDotToken ? '...' : ''}${(questionToken ?? initializer) ? '?' : ''}${speller.write(type)}`,
  );
  // A written result says all that `async` would.
  const result = !node.type && hasModifier(node, Kind.AsyncKeyword) ? 'async' : speller.write(node.type);
  return `(${node.asteriskToken ? '*' : ''}${speller.list(node.typeParameters)}${parameters.join()})${result}`;
}
