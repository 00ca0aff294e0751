// The members that a piece of syntax takes by name, whatever they belong to.
import ts from './compiler';
import { accessedName, pickedName, unwrap, valueAssignedTo } from './syntax';
import { isCastAway } from './usage';

export interface Taken {
  name: string;
  /** The syntax whose surroundings tell how the member is used. */
  node: ts.Node;
  position: number;
  /** The last name in the receiver: `store` in `this.store.save()`. */
  receiver?: string;
  fromEnvironment: boolean;
  forced: boolean;
}

/** `x.name` and `x['name']`; `undefined` for a computed name. */
export function takenByAccess(access: ts.PropertyAccessExpression | ts.ElementAccessExpression): Taken | undefined {
  const name = accessedName(access);
  const key = ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression;
  return name === undefined ? undefined : taken(name, access, key, access.expression);
}

/** `{ name } = x`. */
export function takenByPattern({ elements, parent }: ts.ObjectBindingPattern): Taken[] {
  return elements.flatMap((element) => {
    const name = pickedName(element);
    return name === undefined ? [] : taken(name, element, element.propertyName ?? element.name, parent.initializer);
  });
}

/** `({ name } = x)`, which assigns to variables that are there. */
export function takenByAssignment(object: ts.ObjectLiteralExpression): Taken[] {
  const from = valueAssignedTo(object);
  return (from ? object.properties : []).flatMap((property) => {
    const key = property.name;
    return key && (ts.isIdentifier(key) || ts.isStringLiteral(key)) ? taken(key.text, property, key, from) : [];
  });
}

/** The names in the types `X['name']` and `typeof x.name`. */
export function takenByType(type: ts.IndexedAccessTypeNode | ts.TypeQueryNode): (ts.StringLiteral | ts.Identifier)[] {
  if (ts.isIndexedAccessTypeNode(type)) {
    const key = ts.isLiteralTypeNode(type.indexType) ? type.indexType.literal : undefined;
    return key && ts.isStringLiteral(key) ? [key] : [];
  }
  const names: ts.Identifier[] = [];
  for (let name = type.exprName; ts.isQualifiedName(name); name = name.left) names.push(name.right);
  return names;
}

function taken(name: string, node: ts.Node, key: ts.Node, from: ts.Expression | undefined): Taken {
  const receiver = from && lastName(from);
  const fromEnvironment = receiver === 'env' && /^(?:process|import\.meta)\.env$/.test(from?.getText() ?? '');
  const forced = ts.isElementAccessExpression(node) || (from !== undefined && isCastAway(from));
  return { name, node, position: key.end, receiver, fromEnvironment, forced };
}

function lastName(receiver: ts.Expression): string | undefined {
  const node = unwrap(receiver);
  if (ts.isIdentifier(node)) return node.text;
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return node.kind === ts.SyntaxKind.ThisKeyword
    ? 'this'
    : node.kind === ts.SyntaxKind.SuperKeyword
      ? 'super'
      : undefined;
}

/** `store` in `store: Store`, `store?: Store | null` and `store = new Store()`. */
export function annotatedName(node: ts.Node): string | undefined {
  let holder = node.parent.parent;
  if (ts.isUnionTypeNode(holder)) holder = holder.parent;
  const { name } = holder as ts.NamedDeclaration;
  return name && ts.isMemberName(name) && !ts.isFunctionLike(holder) ? name.text : undefined;
}
