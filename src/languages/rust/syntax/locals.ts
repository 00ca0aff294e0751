import type { Node } from '../../tree-sitter/node';
import { type Local, scopeSearch } from '../../tree-sitter/scopes';
import { isCapitalised } from './paths';
import { plain } from './tokens';

interface Variable extends Local {
  node: Node;
}

/** A capitalised name in a pattern is a constant or a variant, which the compiler's lints see to. */
export function isBinder(node: Node): boolean {
  if (node.type === 'shorthand_field_identifier') return true;
  return node.type === 'identifier' && node.field !== 'type' && !isCapitalised(node.text);
}

function boundBy(pattern: Node | undefined, from = pattern?.end): Variable[] {
  const found: Variable[] = [];
  pattern?.walk((node) => {
    if (isBinder(node)) found.push({ name: plain(node.text), from, node });
    return node.field !== 'condition' && node.field !== 'type' && !/^(?:scoped|macro|attribute)_/.test(node.type);
  });
  return found;
}

function boundInCondition(condition: Node | undefined): Variable[] {
  if (condition?.type === 'let_chain') return condition.children.flatMap(boundInCondition);
  return condition?.type === 'let_condition' ? boundBy(condition.get('pattern'), condition.end) : [];
}

function variablesOf(node: Node): Variable[] | undefined {
  switch (node.type) {
    case 'block':
      return node.children.flatMap((each) =>
        each.type === 'let_declaration' ? boundBy(each.get('pattern'), each.end) : [],
      );
    case 'function_item':
    case 'closure_expression':
      return boundBy(node.get('parameters'));
    case 'for_expression':
      return boundBy(node.get('pattern'), node.get('body')?.start);
    case 'if_expression':
    case 'while_expression':
      return boundInCondition(node.get('condition'));
    case 'match_arm':
      return [...boundBy(node.get('pattern'), node.start), ...boundInCondition(node.get('pattern')?.get('condition'))];
    default:
      return undefined;
  }
}

/** An `else` does not see what its `if` binds, nor a nested function the variables around it. */
function isSeen(scope: Node, at: Node): boolean {
  const inner = at.around('function_item');
  return !scope.get('alternative')?.holds(at) && (!inner || inner.holds(scope));
}

const search = scopeSearch(variablesOf, isSeen);

/** Where the variable that a name means is bound. */
export const binderOf = (name: Node): Node | undefined => search(plain(name.text), name)?.at(-1)?.node;
