import { append } from '../../../collections';
import type { Node } from '../../tree-sitter/node';
import { attributesOf, hasAttribute, squeeze } from './attributes';
import { graftItems } from './macros';
import { type UseLeaf, leavesOf, nameOf } from './paths';

export type Namespace = 'type' | 'value' | 'macro';

/** What stands directly in a file, an inline module, a block, a trait or an `impl`. */
export interface Scope {
  /** With attributes, and with what `extern` blocks and macros' arguments hold. */
  all: Node[];
  named: Map<string, Node[]>;
  uses: Map<string, UseLeaf[]>;
  invocations: Node[];
}

const scopes = new WeakMap<Node, Scope>();

export function scopeOf(holder: Node): Scope {
  let scope = scopes.get(holder);
  if (!scope) {
    scopes.set(holder, (scope = { all: [], named: new Map(), uses: new Map(), invocations: [] }));
    for (const node of (holder.get('body') ?? holder).named) add(scope, node, holder.type !== 'block');
  }
  return scope;
}

function add(scope: Scope, statement: Node, mayGraft: boolean): void {
  const first = statement.type === 'expression_statement' ? statement.children[0] : undefined;
  const node = first?.type === 'macro_invocation' ? first : statement;
  const addAll = (nodes: Node[] = []): void => nodes.forEach((each) => add(scope, each, mayGraft));
  if (node.type === 'foreign_mod_item') return addAll(node.get('body')?.named);
  scope.all.push(node);
  if (node.type === 'use_declaration' || node.type === 'extern_crate_declaration')
    for (const leaf of leavesOf(node)) append(scope.uses, leaf.name, leaf);
  else if (node.type === 'macro_invocation' && mayGraft) {
    scope.invocations.push(node);
    addAll(graftItems(node));
  } else if (isNamedItem(node)) append(scope.named, deriveNameOf(node) ?? nameOf(node), node);
}

/** A derive macro is known by the name in its attribute. */
const deriveNameOf = (item: Node): string | undefined =>
  attributesOf(item).flatMap((each) => /^#\[proc_macro_derive\((\w+)/.exec(squeeze(each))?.[1] ?? [])[0];

export const isNamedItem = (node: Node): boolean =>
  /_item$|^(?:macro_definition|associated_type|enum_variant)$/.test(node.type) && node.get('name') !== undefined;
export const isFunction = ({ type }: Node): boolean => type === 'function_item' || type === 'function_signature_item';
export const isModule = ({ type }: Node): boolean => type === 'source_file' || type === 'mod_item';
export const moduleAround = (node: Node): Node => node.around('mod_item', 'source_file') ?? node;
export const rootOf = (node: Node): Node => (node.parent ? rootOf(node.parent) : node);

/** The trait or `impl` of which an item is a member. */
export function containerOf(item: Node): Node | undefined {
  const around = item.around('impl_item', 'trait_item', 'block', 'mod_item');
  return around?.type === 'impl_item' || around?.type === 'trait_item' ? around : undefined;
}

/** The inline modules around a node, the outermost first. */
export function inlinePathOf(node: Node): string[] {
  const module = node.around('mod_item');
  return module ? [...inlinePathOf(module), nameOf(module)] : [];
}

export function isIn(namespace: Namespace, item: Node): boolean {
  if (item.type === 'macro_definition') return namespace === 'macro';
  if (isFunction(item) && hasAttribute(item, /^#\[proc_macro/)) return namespace === 'macro';
  if (isFunction(item) || item.type === 'const_item' || item.type === 'static_item') return namespace === 'value';
  const constructs =
    item.type === 'enum_variant' || (item.type === 'struct_item' && !item.child('field_declaration_list'));
  return namespace === 'type' || (namespace === 'value' && constructs);
}

/** `crate` stands for every restriction that is wider than the item's own module. */
export function reachOf(item: Node): 'public' | 'crate' | 'private' {
  if (item.type === 'enum_variant') return 'public';
  if (item.type === 'macro_definition') return hasAttribute(item, /^#\[macro_export/) ? 'public' : 'crate';
  const container = containerOf(item);
  if (container?.type === 'trait_item') return reachOf(container);
  if (container?.get('trait')) return 'public';
  const written = item.child('visibility_modifier')?.text.replaceAll(/\s/g, '');
  return written === undefined || written === 'pub(self)' ? 'private' : written === 'pub' ? 'public' : 'crate';
}

/** The parameters of a function or a closure, without `self`. */
export const parametersOf = (callable: Node): Node[] =>
  (callable.get('parameters')?.children ?? []).filter(
    (each) => (each.isNamed || each.type === '_') && each.type !== 'attribute_item' && !isSelf(each),
  );
export const takesSelf = (item: Node): boolean => item.get('parameters')?.children.some(isSelf) ?? false;
const isSelf = (parameter: Node): boolean =>
  parameter.type === 'self_parameter' || parameter.get('pattern')?.type === 'self';

export const argumentsOf = (call: Node): Node[] =>
  call.get('arguments')?.named.filter(({ type }) => type !== 'attribute_item') ?? [];

/** The name of the type that an `impl` is for, as a node. */
export function subjectOf(impl: Node): Node | undefined {
  let type = impl.get('type');
  for (let inner; (inner = type?.get('type') ?? type?.get('name') ?? type?.get('trait'));) type = inner;
  return type;
}

export const fieldTypesOf = (item: Node): Node[] => item.get('body')?.all('type') ?? [];

/** The type that is written for a field of a struct or a variant, by name or by number. */
export const fieldOf = (item: Node | undefined, name: string): Node | undefined =>
  item &&
  (/^\d/.test(name)
    ? fieldTypesOf(item)[Number(name)]
    : item
        .get('body')
        ?.children.find((each) => nameOf(each) === name)
        ?.get('type'));
