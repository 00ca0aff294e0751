import type { Node } from '../../tree-sitter/node';
import { type Local, scopeSearch } from '../../tree-sitter/scopes';
import { FUNCTIONS, receiverOf, slotsIn, specsIn } from './model';

/** A name that a function, a block or a generic type declares. Where its `node` stands tells its type. */
export interface GoLocal extends Local {
  node: Node;
}

const SHORT = ['short_var_declaration', 'range_clause', 'receive_statement'];
const BLOCKS = ['statement_list', 'if_statement', 'expression_switch_statement', 'communication_case'];

const search = scopeSearch(localsOf);

/** A name that `:=` repeats in one block is only assigned to, so the first declaration stands. */
export const localAt = (name: Node): Node | undefined => search(name.text, name)?.[0]?.node;

function localsOf(node: Node): GoLocal[] | undefined {
  const { type } = node;
  if (BLOCKS.includes(type)) return node.children.flatMap(boundBy);
  if (type === 'for_statement')
    return node.children.flatMap((part) => [part, ...part.all('initializer')]).flatMap(boundBy);
  if (type === 'type_switch_statement')
    return [...node.children.flatMap(boundBy), ...locals(node.get('alias')?.named, node.get('value')?.end)];
  if (type === 'type_spec' || type === 'type_alias') return locals(typeParametersOf(node));
  if (!FUNCTIONS.includes(type)) return undefined;
  const names = ['receiver', 'parameters', 'result'].flatMap((field) =>
    slotsIn(node.get(field)).flatMap(({ name }) => name ?? []),
  );
  // In `func(store *store.Store)`, the parameter hides the package only in the body.
  return [...locals(typeParametersOf(node)), ...locals(names, node.get('body')?.start ?? node.end)];
}

const locals = (names: Node[] = [], from?: number): GoLocal[] => names.map((node) => ({ name: node.text, node, from }));

function boundBy(statement: Node): GoLocal[] {
  const { type, end } = statement;
  if (SHORT.includes(type)) return statement.child(':=') ? locals(statement.get('left')?.named, end) : [];
  if (type === 'labeled_statement') return statement.children.flatMap(boundBy);
  if (type !== 'var_declaration' && type !== 'const_declaration' && type !== 'type_declaration') return [];
  return specsIn(statement).flatMap((spec) =>
    locals(spec.all('name'), type === 'type_declaration' ? spec.start : spec.end),
  );
}

/** Those of a type or function. A method gives those of its type names of its own, in its receiver. */
export function typeParametersOf(node: Node): Node[] {
  const names = (node.get('type_parameters')?.named ?? []).flatMap((each) => each.all('name'));
  receiverOf(node)?.walk((each) => {
    if (each.type === 'type_elem') names.push(...each.named);
  });
  return names;
}
