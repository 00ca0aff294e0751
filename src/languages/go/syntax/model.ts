import type { Outlined, SyntaxFile } from '../../tree-sitter/dialect';
import type { Node } from '../../tree-sitter/node';

export type GoFile = SyntaxFile<Outlined>;

export const FUNCTIONS = ['function_declaration', 'method_declaration', 'func_literal'];
export const STRINGS = ['interpreted_string_literal', 'raw_string_literal'];

export const isExported = (name: string): boolean => /^\p{Lu}/u.test(name);

/** A string's text, with its escapes as written. */
export const stringOf = (node: Node | undefined): string | undefined =>
  node && STRINGS.includes(node.type) ? node.text.slice(1, -1) : undefined;

/** `x.name` and `pkg.Type`, which the grammar tells apart only by where they stand. */
export function selectionOf(node: Node): { operand: Node; name: Node } | undefined {
  if (node.type !== 'selector_expression' && node.type !== 'qualified_type') return undefined;
  const { 0: operand, 1: name } = node.named;
  return operand && name && { operand, name };
}

export const argumentsOf = (call: Node): Node[] => call.get('arguments')?.named ?? [];

/** The name in a receiver or an embedded field: `List` in `*pkg.List[T]`. */
export function typeNameIn(type: Node | undefined): Node | undefined {
  if (type?.type === 'qualified_type') return type.get('name');
  const isWrapper = type && ['pointer_type', 'generic_type', 'parenthesized_type'].includes(type.type);
  return isWrapper ? typeNameIn(type.named[0]) : type?.type === 'type_identifier' ? type : undefined;
}

export const receiverOf = (method: Node): Node | undefined => method.get('receiver')?.named[0];

/** One for each parameter or result: `a, b int` gives two. */
export function slotsIn(list: Node | undefined): { name?: Node; declaration: Node; type?: Node }[] {
  if (list?.type !== 'parameter_list') return list ? [{ declaration: list, type: list }] : [];
  return list.named.flatMap((declaration) => {
    const [names, type] = [declaration.all('name'), declaration.get('type')];
    return names.length > 0 ? names.map((name) => ({ name, declaration, type })) : { declaration, type };
  });
}

/** The specs of a `const`, `var` or `type` declaration, bracketed or not. */
export const specsIn = (declaration: Node): Node[] => (declaration.child('var_spec_list') ?? declaration).named;

const givers = new WeakMap<Node, Node>();

/** A constant with no value of its own repeats the last one before it that has one. */
export function specWithValue(spec: Node): Node {
  if (spec.type !== 'const_spec') return spec;
  let giver: Node | undefined;
  for (const each of givers.has(spec) ? [] : (spec.parent?.children ?? []))
    givers.set(each, (giver = each.get('value') ? each : giver) ?? each);
  return givers.get(spec) ?? spec;
}
