// Written types and signatures, in the terms of `Form` and `Signature`.
import type { Form, Members, Signature, Slot } from '../../../../source/behaviour';
import { formFrom } from '../../../literals';
import type { OutlineBuilder } from '../outline';
import { textOf } from './convert';
import { valueOf } from './literals';
import { type Callable, type Node, type TSESTree, Type, alternativesIn, nameOf, parameterOf } from './nodes';
import { keyOf } from './spelling';

const NAMED_MEMBERS = new Set([Type.TSPropertySignature, Type.TSMethodSignature, Type.TSEnumMember]);

export function formOf(type: TSESTree.TypeNode, file: OutlineBuilder): Form {
  const parts = alternativesIn(type);
  const alternatives = parts.map((part) => keyOf(part)).sort();
  const isTop = parts.some((part) => part.type === Type.TSAnyKeyword || part.type === Type.TSUnknownKeyword);
  const only = parts.length === 1 ? parts[0] : undefined;
  const hasMembers =
    only && (only.type === Type.TSTypeLiteral || only.type === Type.TSIntersectionType || isReadonly(only));
  return {
    ...formFrom(alternatives, isTop),
    members: hasMembers ? membersOf([only], file) : undefined,
    signature: only?.type === Type.TSFunctionType ? signatureOf(only, file) : undefined,
  };
}

/** An interface, in all its merged declarations, a type alias or an enum. */
export function formOfDeclaration(nodes: Node[], file: OutlineBuilder): Form {
  const [first] = nodes;
  if (nodes.length === 1 && first?.type === Type.TSTypeAliasDeclaration) {
    const form = formOf(first.typeAnnotation, file);
    const generics = first.typeParameters ? keyOf(first.typeParameters) : '';
    for (const each of [form.members, form.signature]) if (each) each.frame += generics;
    return { ...form, key: form.key + generics };
  }
  const key = keyOf(nodes);
  return { key, alternatives: [key], isTop: false, members: membersOf(nodes, file) };
}

const isReadonly = (node: Node): boolean => node.type === Type.TSTypeReference && textOf(node.typeName) === 'Readonly';

function membersOf(nodes: Node[], file: OutlineBuilder): Members {
  const members: Members = { own: [], bases: [], frame: '' };
  const add = (node: Node): void => {
    if (node.type === Type.TSIntersectionType) return node.types.forEach(add);
    if (node.type === Type.TSTypeLiteral) return node.members.forEach(add);
    if (node.type === Type.TSEnumDeclaration) return node.body.members.forEach(add);
    if (node.type === Type.TSTypeReference && isReadonly(node)) {
      members.frame += 'readonly';
      return node.typeArguments?.params.forEach(add);
    }
    if (node.type === Type.TSInterfaceDeclaration) {
      if (node.typeParameters) members.frame += keyOf(node.typeParameters);
      return [...node.extends, ...node.body.body].forEach(add);
    }
    const name = NAMED_MEMBERS.has(node.type) ? nameOf(node) : undefined;
    if (name !== undefined) return void members.own.push(memberOf(name, node, file));
    members.frame += keyOf(node);
    if (node.type === Type.TSCallSignatureDeclaration || node.type === Type.TSConstructSignatureDeclaration) return;
    const base =
      node.type === Type.TSTypeReference ? node.typeName : node.type === Type.TSInterfaceHeritage && node.expression;
    members.bases.push(base ? file.links.targetOf(textOf(base).split('.')) : undefined);
  };
  nodes.forEach(add);
  return members;
}

function memberOf(name: string, node: Node, file: OutlineBuilder): Slot {
  const optional = 'optional' in node && node.optional === true;
  if (node.type === Type.TSPropertySignature && node.typeAnnotation)
    return { name, optional, readonly: node.readonly, type: formOf(node.typeAnnotation.typeAnnotation, file) };
  const key = keyOf({ ...node, optional: false });
  const isMethod = node.type === Type.TSMethodSignature && node.kind === 'method';
  const signature = isMethod ? signatureOf(node, file) : undefined;
  return { name, optional, type: { key, alternatives: [key], isTop: false, signature } };
}

export function signatureOf(
  node: Callable | TSESTree.TSFunctionType | TSESTree.TSMethodSignature,
  file: OutlineBuilder,
): Signature {
  const receiver = node.params.find((each) => parameterOf(each).name === 'this');
  return {
    parameters: node.params.filter((each) => each !== receiver).map((each) => slotOf(each, file)),
    frame: keyOf(['generator' in node && node.generator, node.typeParameters, receiver, node.returnType]),
  };
}

function slotOf(node: TSESTree.Parameter, file: OutlineBuilder): Slot {
  const { name, pattern, fallback, isRest, isOptional, type: written } = parameterOf(node);
  const type = written && formOf(written, file);
  const defaultOf = (value?: Node) => value && { key: keyOf(value), literal: valueOf(value, file) };
  const options = new Map(type?.members?.own.map((slot) => [slot.name, slot]));
  for (const property of pattern.type === Type.ObjectPattern ? pattern.properties : []) {
    const option = property.type === Type.Property && !property.computed ? nameOf(property) : undefined;
    const value = property.value?.type === Type.AssignmentPattern ? property.value.right : undefined;
    if (option !== undefined)
      options.set(option, { name: option, optional: true, ...options.get(option), default: defaultOf(value) });
  }
  return {
    name,
    optional: isOptional,
    variadic: isRest,
    type,
    default: defaultOf(fallback),
    options: options.size > 0 || pattern.type === Type.ObjectPattern ? [...options.values()] : undefined,
    binding: bindingOf(node, pattern),
  };
}

/** A parameter less its type and its default. */
function bindingOf(node: TSESTree.Parameter, pattern: Node): string {
  const property = node.type === Type.TSParameterProperty ? { ...node, parameter: undefined } : undefined;
  return keyOf([property, node.decorators, { ...pattern, optional: false, typeAnnotation: undefined }]);
}
