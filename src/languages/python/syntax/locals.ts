// The names that functions, classes and comprehensions bind.
import type { Node } from '../../tree-sitter/node';
import { scopeSearch } from '../../tree-sitter/scopes';
import { type Imported, isImport, readImport } from './imports';
import { FUNCTIONS, walkScope } from './nodes';

export interface Local {
  name: string;
  /** Where it is bound: the name itself, or a definition. */
  node: Node;
  from?: number;
  imported?: Imported;
}

const COMPREHENSIONS = ['list_comprehension', 'set_comprehension', 'dictionary_comprehension', 'generator_expression'];
/** Most of a body's nodes stand in one of these. */
const BINDS_NOTHING = new Set(
  `identifier call attribute subscript string type dictionary list comparison_operator binary_operator
   return_statement assert_statement raise_statement`.split(/\s+/),
);
const GROUPS = /^(?:tuple_pattern|list_pattern|tuple|list|list_splat_pattern|parenthesized_expression)$/;

/** The plain names in what is assigned to. */
export function namesIn(target: Node | undefined): Node[] {
  if (target?.type === 'identifier') return [target];
  return target && GROUPS.test(target.type) ? target.named.flatMap(namesIn) : [];
}

export const parametersOf = (definition: Node): Node[] => definition.get('parameters')?.children ?? [];

export function nameOfParameter(parameter: Node | undefined): Node | undefined {
  if (!parameter || parameter.type === 'identifier') return parameter;
  return nameOfParameter(parameter.get('name') ?? parameter.named[0]);
}

/** A name in a `case` that takes a value, rather than naming a constant, a class or a keyword. */
export function isCapture(name: Node): boolean {
  const { parent } = name;
  if (parent?.type === 'dotted_name') return parent.named.length === 1 && parent.parent?.type !== 'class_pattern';
  return parent?.type === 'splat_pattern' || parent?.type === 'as_pattern';
}

/** What the statements of a body bind, and the names that they declare `global` or `nonlocal`. */
export function bindingsIn(body: Node | undefined): { locals: Local[]; outer: string[] } {
  const locals: Local[] = [];
  const outer: string[] = [];
  const bind = (names: Node[]): unknown => locals.push(...named(names));
  const hasWalrus = body?.text.includes(':=');
  walkScope(body, (node) => {
    const { type } = node;
    if (!hasWalrus && BINDS_NOTHING.has(type)) return false;
    if (type === 'assignment' || type === 'augmented_assignment' || type === 'for_statement')
      bind(namesIn(node.get('left')));
    else if (type === 'named_expression') bind(namesIn(node.get('name')));
    else if (type === 'as_pattern_target') bind(node.named.length > 0 ? node.named.flatMap(namesIn) : [node]);
    else if (type === 'function_definition' || type === 'class_definition')
      locals.push({ name: node.get('name')?.text ?? '', node });
    else if (type === 'global_statement' || type === 'nonlocal_statement')
      outer.push(...node.named.map(({ text }) => text));
    else if (type === 'case_pattern' && node.parent?.type === 'case_clause')
      node.walk((each) => each.type !== 'identifier' || !isCapture(each) || bind([each]));
    else if (isImport(node))
      locals.push(...readImport(node).map((imported) => ({ name: imported.local, node: imported.node, imported })));
    return true;
  });
  return { locals, outer };
}

const named = (nodes: Node[]): Local[] => nodes.map((node) => ({ name: node.text, node }));

function localsOf(scope: Node): Local[] | undefined {
  if (COMPREHENSIONS.includes(scope.type))
    return named(scope.children.flatMap((each) => (each.type === 'for_in_clause' ? namesIn(each.get('left')) : [])));
  const isClass = scope.type === 'class_definition';
  if (!isClass && !FUNCTIONS.includes(scope.type)) return undefined;
  const { locals, outer } = bindingsIn(scope.get('body'));
  const own = locals.filter(({ name }) => !outer.includes(name));
  // In a class body, `limit = limit` reads the module's.
  if (isClass) return own.map((local) => ({ ...local, from: (local.node.around('assignment') ?? local.node).end }));
  return [...named(parametersOf(scope).flatMap((each) => (each.isNamed && nameOfParameter(each)) || [])), ...own];
}

/** Defaults, annotations and bases belong to the scope around a definition, and a method cannot see its class's names. */
function isSeen(scope: Node, at: Node): boolean {
  if (COMPREHENSIONS.includes(scope.type)) return !scope.child('for_in_clause')?.get('right')?.holds(at);
  if (!scope.get('body')?.holds(at)) return false;
  if (scope.type !== 'class_definition') return true;
  for (let node = at; node.parent && node.parent !== scope; node = node.parent)
    if (node.field === 'body' && FUNCTIONS.includes(node.parent.type)) return false;
  return true;
}

export const findLocal = scopeSearch(localsOf, isSeen);

function typeParametersOf(scope: Node): Local[] | undefined {
  if (!/^(?:(?:function|class)_definition|type_alias_statement)$/.test(scope.type)) return undefined;
  const list = scope.get('type_parameters') ?? scope.get('left')?.named[0]?.child('type_parameter');
  // A default stands in the list too, after its `=`.
  const isDefault = ({ source, start }: Node, at: number): boolean =>
    at > 0 && /^\s*=/.test(source.text.slice(list?.named[at - 1]?.end, start));
  return named((list?.named ?? []).flatMap((each, at) => (!isDefault(each, at) && nameOfParameter(each)) || []));
}

/** Unlike other locals, these are seen in a definition's head, and in a class's methods. */
export const findTypeParameter = scopeSearch(typeParametersOf);
