import type { Meaning } from '../../../source/meanings';
import ts from '../syntax/compiler';
import { localDeclaration } from '../syntax/scopes';
import { namePath } from '../syntax/syntax';
import type { Inference } from './inference';
import { awaited, itemOf, listOf } from './standard-types';
import {
  ANY,
  type Bindings,
  type Holder,
  type Later,
  NOTHING,
  PLAIN,
  UNBOUND,
  type Written,
  bind,
  combine,
  standard,
} from './written-type';

const Kind = ts.SyntaxKind;
const EMPTY = new Set([Kind.UndefinedKeyword, Kind.VoidKeyword, Kind.NeverKeyword]);
const PRIMITIVE = new Set([
  Kind.StringKeyword,
  Kind.NumberKeyword,
  Kind.BooleanKeyword,
  Kind.BigIntKeyword,
  Kind.SymbolKeyword,
  Kind.TemplateLiteralType,
  Kind.TypePredicate,
]);
/** Utility types whose members are their first argument's. */
const KEEPS_MEMBERS = /^(?:Partial|Required|Readonly|NonNullable|NoInfer|Pick|Omit)$/;
const COMPUTES = /^(?:Exclude|Extract|Parameters|ConstructorParameters|ThisType|Object)$/;

/** Reads a type annotation. */
export function readAnnotation(reader: Inference, node: ts.TypeNode, bindings: Bindings): Written | undefined {
  const read = (inner: ts.TypeNode | undefined): Written | undefined => inner && reader.annotation(inner, bindings);
  if (ts.isTypeReferenceNode(node)) return readName(reader, node, node.typeName.getText().split('.'), bindings);
  if (ts.isExpressionWithTypeArguments(node)) return readName(reader, node, namePath(node.expression), bindings);
  if (ts.isUnionTypeNode(node)) return combine('union', node.types.map(read));
  if (ts.isIntersectionTypeNode(node)) return combine('intersection', node.types.map(read));
  if (ts.isArrayTypeNode(node)) return listOf(() => read(node.elementType));
  if (ts.isTupleTypeNode(node)) return standard('Tuple', ...node.elements.map((element) => () => read(element)));
  if (ts.isTypeLiteralNode(node)) return { kind: 'object', nodes: [node], bindings };
  if (ts.isMappedTypeNode(node) && !copiesMembers(node))
    return standard(
      'Record',
      () => PLAIN,
      () => read(node.type),
    );
  if (ts.isConditionalTypeNode(node) && [node.trueType, node.falseType].every(ts.isTypeLiteralNode))
    return combine('union', [read(node.trueType), read(node.falseType)]);
  if (ts.isFunctionTypeNode(node)) return { kind: 'function', signatures: [node], bindings };
  if (ts.isParenthesizedTypeNode(node) || ts.isNamedTupleMember(node)) return read(node.type);
  if (ts.isTypeOperatorNode(node)) return node.operator === Kind.ReadonlyKeyword ? read(node.type) : PLAIN;
  if (ts.isThisTypeNode(node)) return reader.self(node, bindings);
  if (ts.isTypeQueryNode(node))
    return ts.isIdentifier(node.exprName) ? reader.expression(node.exprName, bindings) : undefined;
  if (ts.isLiteralTypeNode(node)) return node.literal.kind === Kind.NullKeyword ? NOTHING : PLAIN;
  if (ts.isIndexedAccessTypeNode(node)) {
    const key = ts.isLiteralTypeNode(node.indexType) ? node.indexType.literal : undefined;
    if (key && ts.isStringLiteral(key)) return reader.property(read(node.objectType), key.text);
    return node.indexType.kind === Kind.NumberKeyword ? itemOf(read(node.objectType)) : undefined;
  }
  return node.kind === Kind.AnyKeyword
    ? ANY
    : EMPTY.has(node.kind)
      ? NOTHING
      : PRIMITIVE.has(node.kind)
        ? PLAIN
        : undefined;
}

/** `[K in keyof T]` keeps the members of `T`, and so may `[K in Keys]` for a type parameter. Other keys make new ones. */
function copiesMembers({ typeParameter: { constraint } }: ts.MappedTypeNode): boolean {
  if (!constraint || constraint.getText().includes('keyof')) return true;
  return (
    ts.isTypeReferenceNode(constraint) &&
    localDeclaration(constraint, constraint.typeName.getText(), true) !== undefined
  );
}

function readName(
  reader: Inference,
  node: ts.NodeWithTypeArguments,
  path: string[] | undefined,
  bindings: Bindings,
): Written | undefined {
  const [name] = path ?? [];
  if (!path || name === undefined) return undefined;
  const given = (node.typeArguments ?? []).map(
    (argument): Later =>
      () =>
        reader.annotation(argument, bindings),
  );
  const local = localDeclaration(node, name, true);
  if (local && ts.isTypeParameterDeclaration(local)) {
    const bound = bindings.get(local);
    return bound ? bound() : local.constraint && reader.annotation(local.constraint, bindings);
  }
  if (local) return instantiate(reader, [local], given, bindings);
  const meaning = reader.meaning(node, path);
  if (meaning === 'global') return readGlobal(reader, path.join('.'), given);
  return meaning.kind === 'package' ? ANY : instantiate(reader, nodesOf(reader, meaning), given, UNBOUND);
}

/** The syntax that declares what a top-level name means. */
export function nodesOf(reader: Inference, meaning: Meaning): ts.Node[] {
  if (meaning.kind !== 'symbol' || meaning.rest.length > 0) return [];
  const {
    container,
    nodes = [],
    kind,
  } = reader.syntaxOf(meaning.file, (meaning.member ?? meaning.declaration).name) ?? {};
  if (!container) return nodes;
  return kind === 'object'
    ? [ts.findAncestor(container, ts.isVariableDeclaration) ?? container]
    : [container, ...nodes.filter(ts.isInterfaceDeclaration)];
}

export function instantiate(reader: Inference, nodes: ts.Node[], given: Later[], outer: Bindings): Written | undefined {
  const declarations = nodes.filter(
    (node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
  );
  const [first] = declarations;
  if (!first) return nodes.some(ts.isEnumDeclaration) ? PLAIN : undefined;
  const bindings: Bindings = declarations.reduce(
    (known, { typeParameters }) =>
      bind(
        known,
        typeParameters,
        (parameter, index) =>
          given[index] ?? (() => parameter.default && reader.annotation(parameter.default, bindings)),
      ),
    outer,
  );
  return ts.isTypeAliasDeclaration(first)
    ? reader.annotation(first.type, bindings)
    : { kind: 'object', nodes: declarations as Holder[], bindings };
}

function readGlobal(reader: Inference, name: string, given: Later[]): Written | undefined {
  const first = (): Written | undefined => given[0]?.();
  if (KEEPS_MEMBERS.test(name)) return first();
  if (name === 'Awaited') return awaited(first());
  if (name === 'ReturnType') return reader.result(first());
  if (name === 'InstanceType') {
    const type = first();
    return type?.kind === 'object' ? { ...type, static: false } : undefined;
  }
  if (name.includes('.')) return ANY;
  return COMPUTES.test(name) || !reader.isStandardType(name) ? undefined : standard(name, ...given);
}
