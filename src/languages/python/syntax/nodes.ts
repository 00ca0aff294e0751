// Small readings of Python's syntax.
import type { Node } from '../../tree-sitter/node';

export const FUNCTIONS = ['function_definition', 'lambda'];

const opensScope = ({ type }: Node): boolean =>
  type === 'function_definition' || type === 'lambda' || type === 'class_definition';

/** The grammar reads `*make()` as a call of `*make`, so a star counts as a wrapper too. */
const isWrapper = (node: Node): boolean =>
  node.type === 'parenthesized_expression' ||
  node.type === 'type' ||
  (node.type === 'list_splat' && node.field !== undefined);

export function unwrap(node: Node | undefined): Node | undefined {
  return node && isWrapper(node) ? unwrap(node.named[0]) : node;
}

/** A node with the brackets around it. */
export const wrapped = (node: Node): Node => (node.parent && isWrapper(node.parent) ? wrapped(node.parent) : node);

/** The names of `a.b.c`. */
export function pathOf(written: Node | undefined): string[] | undefined {
  const node = unwrap(written);
  if (node?.type === 'identifier') return [node.text];
  if (node?.type === 'dotted_name') return node.named.map(({ text }) => text);
  const start = node?.type === 'attribute' ? pathOf(node.get('object')) : undefined;
  return start && [...start, node?.get('attribute')?.text ?? ''];
}

/** `c` for `a.b.c`, `a.c(…)` and `c[…]`. */
export function lastNameOf(written: Node | undefined): string {
  const node = unwrap(written);
  if (node?.type === 'identifier') return node.text;
  if (node?.type === 'attribute') return node.get('attribute')?.text ?? '';
  return node && ['call', 'subscript', 'generic_type'].includes(node.type) ? lastNameOf(node.named[0]) : '';
}

/** The content of a string with nothing interpolated. */
export function stringOf(node: Node | undefined): string | undefined {
  if (node?.type === 'concatenated_string') {
    const parts = node.named.map(stringOf);
    return parts.includes(undefined) ? undefined : parts.join('');
  }
  if (node?.type !== 'string' || node.child('interpolation')) return undefined;
  return node.child('string_content')?.text ?? '';
}

export const isDocstring = (node: Node): boolean =>
  node.type === 'expression_statement' && node.children.length === 1 && stringOf(node.children[0]) !== undefined;

export const decoratorsOf = ({ parent }: Node): Node[] =>
  parent?.type === 'decorated_definition'
    ? parent.children.flatMap((child) => (child.type === 'decorator' ? child.named : []))
    : [];

export const isDecorated = (definition: Node, names: RegExp): boolean =>
  decoratorsOf(definition).some((decorator) => names.test(lastNameOf(decorator)));

export const definitionIn = (node: Node): Node => node.get('definition') ?? node;

/** A call's arguments, or a class's bases. */
export function argumentsOf(node: Node | undefined): Node[] {
  const list = node?.get('arguments') ?? node?.get('superclasses');
  return list?.type === 'generator_expression' ? [list] : (list?.named ?? []);
}

export const positionalIn = (node: Node | undefined): Node[] =>
  argumentsOf(node).filter(({ type }) => type !== 'keyword_argument' && type !== 'dictionary_splat');

export const keywordIn = (node: Node | undefined, ...names: string[]): Node | undefined =>
  argumentsOf(node)
    .find((each) => each.type === 'keyword_argument' && names.includes(each.get('name')?.text ?? ''))
    ?.get('value');

/** The call whose callee a node is. */
export function callOf(node: Node): Node | undefined {
  const { parent, field } = wrapped(node);
  return parent?.type === 'call' && field === 'function' ? parent : undefined;
}

/** Visits what runs as part of a body, and not what the functions and classes inside it hold. */
export function walkScope(body: Node | undefined, visit: (node: Node) => unknown): void {
  body?.walk((node) => visit(node) !== false && !opensScope(node));
}

export function findInScope(body: Node | undefined, ...types: string[]): Node[] {
  const found: Node[] = [];
  walkScope(body, (node) => !types.includes(node.type) || found.push(node));
  return found;
}

/** The class whose method a function is. */
export function classOf(definition: Node): Node | undefined {
  let around = definition.parent;
  while (around && !opensScope(around)) around = around.parent;
  return around?.type === 'class_definition' ? around : undefined;
}

/** It stands where an error is caught: in the body of a `try` with handlers, or of `with suppress(…)`. */
export function isCaught(node: Node, handlers = /./): boolean {
  for (let inner = node; inner.parent && !FUNCTIONS.includes(inner.parent.type); inner = inner.parent) {
    if (inner.field !== 'body') continue;
    const { type, children } = inner.parent;
    if (type === 'with_statement' && /\b(?:suppress|raises|assertRaises\w*)\(/.test(children[1]?.text ?? ''))
      return true;
    const clauses = type === 'try_statement' ? children.filter((each) => each.type.startsWith('except')) : [];
    if (clauses.some((each) => handlers.test(each.get('value')?.text ?? 'Exception'))) return true;
  }
  return false;
}
