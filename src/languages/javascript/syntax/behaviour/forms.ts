// Written types and signatures, in the terms of `Form` and `Signature`.
import type { Form, Members, Signature, Slot } from '../../../../source/behaviour';
import ts from '../compiler';
import type { OutlineBuilder } from '../outline';
import { pickedName, propertyName } from '../syntax';
import { keyOf } from './keys';
import { literalOf } from './literals';

const Kind = ts.SyntaxKind;
/** Modifiers that say nothing to a caller, or that the result already tells of. */
const QUIET = new Set([
  Kind.ExportKeyword,
  Kind.DefaultKeyword,
  Kind.AsyncKeyword,
  Kind.OverrideKeyword,
  Kind.PublicKeyword,
]);

export function alternativesIn(type: ts.TypeNode): ts.TypeNode[] {
  if (ts.isParenthesizedTypeNode(type)) return alternativesIn(type.type);
  return ts.isUnionTypeNode(type) ? type.types.flatMap(alternativesIn) : [type];
}

export function formOf(type: ts.TypeNode, file: OutlineBuilder): Form {
  const parts = alternativesIn(type);
  const alternatives = parts.map((part) => keyOf([part])).sort();
  const only = parts.length === 1 ? parts[0] : undefined;
  const hasMembers = only && (ts.isTypeLiteralNode(only) || ts.isIntersectionTypeNode(only) || isReadonly(only));
  return {
    key: alternatives.join('|'),
    alternatives,
    isTop: parts.some(({ kind }) => kind === Kind.AnyKeyword || kind === Kind.UnknownKeyword),
    members: hasMembers ? membersOf([only], file) : undefined,
    signature: only && ts.isFunctionTypeNode(only) ? signatureOf(only, file) : undefined,
  };
}

/** An interface, in all its merged declarations, a type alias or an enum. */
export function formOfDeclaration(nodes: ts.Node[], file: OutlineBuilder): Form {
  const [first] = nodes;
  if (first && nodes.length === 1 && ts.isTypeAliasDeclaration(first)) {
    const form = formOf(first.type, file);
    const generics = keyOf(first.typeParameters ?? []);
    for (const each of [form.members, form.signature]) if (each) each.frame += generics;
    return { ...form, key: form.key + generics };
  }
  const key = keyOf(nodes);
  return { key, alternatives: [key], isTop: false, members: membersOf(nodes, file) };
}

const isReadonly = (node: ts.Node): node is ts.TypeReferenceNode =>
  ts.isTypeReferenceNode(node) && node.typeName.getText() === 'Readonly';

function membersOf(nodes: readonly ts.Node[], file: OutlineBuilder): Members {
  const members: Members = { own: [], bases: [], frame: '' };
  const add = (node: ts.Node): void => {
    if (ts.isParenthesizedTypeNode(node)) return add(node.type);
    if (ts.isIntersectionTypeNode(node)) return node.types.forEach(add);
    if (isReadonly(node)) {
      members.frame += 'readonly';
      return node.typeArguments?.forEach(add);
    }
    if (ts.isInterfaceDeclaration(node)) {
      members.frame += keyOf(node.typeParameters ?? []);
      for (const { types } of node.heritageClauses ?? []) types.forEach(add);
    }
    if (ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node) || ts.isEnumDeclaration(node))
      return node.members.forEach(add);
    const name = (ts.isTypeElement(node) || ts.isEnumMember(node)) && node.name ? propertyName(node.name) : undefined;
    if (name !== undefined) return void members.own.push(memberOf(name, node, file));
    members.frame += keyOf([node]);
    if (ts.isCallSignatureDeclaration(node) || ts.isConstructSignatureDeclaration(node)) return;
    const base = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node) && node.expression;
    members.bases.push(base ? file.links.targetOf(base.getText().split('.')) : undefined);
  };
  nodes.forEach(add);
  return members;
}

function memberOf(name: string, node: ts.Node, file: OutlineBuilder): Slot {
  const optional = (node as ts.TypeElement).questionToken !== undefined;
  if (ts.isPropertySignature(node) && node.type) return { name, optional, type: formOf(node.type, file) };
  const key = keyOf([node], ({ kind }) => kind === Kind.QuestionToken);
  const signature = ts.isMethodSignature(node) ? signatureOf(node, file) : undefined;
  return { name, optional, type: { key, alternatives: [key], isTop: false, signature } };
}

export function signatureOf(node: ts.SignatureDeclaration, file: OutlineBuilder): Signature {
  const { modifiers = [], asteriskToken } = node as ts.MethodDeclaration;
  const isThis = ({ name }: ts.ParameterDeclaration): boolean => ts.isIdentifier(name) && name.text === 'this';
  const marks = [...modifiers].filter(({ kind }) => !QUIET.has(kind));
  return {
    parameters: node.parameters.filter((each) => !isThis(each)).map((each) => parameterOf(each, file)),
    frame: keyOf([...marks, asteriskToken, ...(node.typeParameters ?? []), node.parameters.find(isThis), node.type]),
  };
}

function parameterOf(node: ts.ParameterDeclaration, file: OutlineBuilder): Slot {
  const { name, initializer, dotDotDotToken, questionToken } = node;
  const type = node.type && formOf(node.type, file);
  const defaultOf = (value?: ts.Expression) => value && { key: keyOf([value]), literal: literalOf(value, file) };
  const options = new Map(type?.members?.own.map((slot) => [slot.name, slot]));
  for (const element of ts.isObjectBindingPattern(name) ? name.elements : []) {
    const option = pickedName(element);
    if (option !== undefined)
      options.set(option, {
        name: option,
        optional: true,
        ...options.get(option),
        default: defaultOf(element.initializer),
      });
  }
  return {
    name: ts.isIdentifier(name) ? name.text : '',
    optional: (questionToken ?? initializer ?? dotDotDotToken) !== undefined,
    variadic: dotDotDotToken !== undefined,
    type,
    default: defaultOf(initializer),
    options: options.size > 0 || ts.isObjectBindingPattern(name) ? [...options.values()] : undefined,
  };
}
