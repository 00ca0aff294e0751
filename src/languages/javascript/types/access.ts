import ts from '../syntax/compiler';
import type { Declared } from '../syntax/declarations';
import { isAssignment, valueAssignedTo } from '../syntax/syntax';

/** A member's name where it is used, and what it is taken from: an expression, a type, or the pattern around it. */
export interface Access {
  name: string;
  receiver: ts.Expression | ts.QualifiedName | ts.TypeNode | ts.BindingPattern;
}

/** The declarations that an access means; `unknown` if its receiver may be anything. */
export type Declarations = ts.Node[] | 'unknown';

/** A way to answer questions about members. `undefined` hands the question to a more thorough one. */
export interface Oracle {
  declarationsAt(access: Access): Declarations | undefined;
  /** The classes of which the receiver may be an instance; `undefined` if it may be something else as well. */
  classesAt(access: Access): ts.Node[] | undefined;
  /** A class and all that it extends or implements; `undefined` if that is not known in full. */
  lineageOf(container: ts.ClassLikeDeclaration): ts.Node[] | undefined;
  /** The namesakes of a member in all that its class or object extends, implements or is typed by. */
  inherited(container: ts.ClassLikeDeclaration | ts.ObjectLiteralExpression, member: Declared): ts.Node[] | undefined;
}

export function accessAt(name: ts.Node): Access | undefined {
  const { parent } = name;
  const { text } = name as ts.Identifier;
  if (ts.isSourceFile(name)) return undefined;
  if (ts.isBindingElement(parent)) return { name: text, receiver: parent.parent };
  const assigned = ts.isObjectLiteralExpression(parent.parent) && valueAssignedTo(parent.parent);
  if (assigned) return { name: text, receiver: assigned };
  if (ts.isQualifiedName(parent)) return { name: text, receiver: parent.left };
  if (ts.isIndexedAccessTypeNode(parent.parent)) return { name: text, receiver: parent.parent.objectType };
  return ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)
    ? { name: text, receiver: parent.expression }
    : undefined;
}

/** For a property declared as `save: Store['save']`, which stands for that member: the name in the brackets. */
export function borrowedBy(node: ts.Node): ts.Node | undefined {
  const type = ts.isPropertySignature(node) ? node.type : undefined;
  return type && ts.isIndexedAccessTypeNode(type) && ts.isLiteralTypeNode(type.indexType)
    ? type.indexType.literal
    : undefined;
}

/** Whether a declaration node is that of a member. */
export function declares(member: Declared, holder: Declared, node: ts.Node): boolean {
  if (ts.isParameter(node)) return node.parent.parent === holder.container;
  let whole = ts.isPropertyAccessExpression(node) ? node.parent : node;
  while (isAssignment(whole)) whole = whole.parent;
  return member.nodes.includes(whole) || isDescribedBy(member, holder, node);
}

/** Whether a node of a declaration file describes a member of the JavaScript file beside it. */
function isDescribedBy(member: Declared, holder: Declared, node: ts.Node): boolean {
  const file = node.getSourceFile();
  if (!file.isDeclarationFile || (node.parent as ts.NamedDeclaration).name?.getText(file) !== holder.name) return false;
  return (
    member.nodes[0]?.getSourceFile().fileName.replace(/\.[cm]?jsx?$/, '') === file.fileName.replace(/\.d\.[cm]?ts$/, '')
  );
}
