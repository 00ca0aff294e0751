import type { Node } from '../../tree-sitter/node';
import { type PieceTable, USUAL_PLACES, roleOfOperation, rolesBy } from '../../tree-sitter/pieces';

/** An error is the last result. A variable may be `nil`, unless a condition around the statement says that it is not. */
function givesError(statement: Node): boolean {
  const last = statement.named[0]?.named.at(-1)?.text ?? '';
  if (/^(?:\w+\.)?(?:[eE]rr[A-Z]|Errorf\()|^errors\.(?:New|Wrap|Join)/.test(last)) return true;
  const guard = statement.around('if_statement');
  const condition = (guard?.get('consequence')?.holds(statement) && guard.get('condition')?.text) || '';
  const isSet = condition.includes(`${last} != nil`) || condition.startsWith(`errors.Is(${last},`);
  return /^\w*[eE]rr(?:or)?$/.test(last) && isSet && !condition.includes('||');
}

export const PIECES: PieceTable = {
  roles: {
    ...rolesBy({
      function: 'function_declaration method_declaration func_literal',
      if: 'if_statement',
      loop: 'for_statement',
      case: 'expression_case type_case communication_case',
      skip: 'continue_statement',
      assignment: 'short_var_declaration assignment_statement',
      entry: 'keyed_element',
      list: 'composite_literal',
      name: 'identifier selector_expression field_identifier type_identifier qualified_type',
      literal: 'interpreted_string_literal raw_string_literal int_literal float_literal rune_literal true false nil',
    }),
    call_expression: (node) => (node.get('function')?.text === 'panic' ? 'throw' : 'call'),
    return_statement: (node) => (givesError(node) ? 'return-error' : 'return'),
    binary_expression: roleOfOperation,
  },
  places: {
    ...USUAL_PLACES,
    result: 'result',
    'range_clause.right': 'condition',
    'expression_case.value': 'condition',
    'type_case.type': 'condition',
    'communication_case.communication': 'condition',
    'expression_case>statement_list': 'then',
    'type_case>statement_list': 'then',
    'communication_case>statement_list': 'then',
    'short_var_declaration.left': 'target',
    'short_var_declaration.right': 'value',
    'assignment_statement.left': 'target',
    'assignment_statement.right': 'value',
    'keyed_element.key': 'target',
    'keyed_element.value': 'value',
  },
  spliced: [
    ...['block', 'statement_list', 'expression_statement', 'parenthesized_expression', 'expression_list'],
    ...['argument_list', 'parameter_list', 'literal_value', 'literal_element', 'range_clause'],
  ],
};
