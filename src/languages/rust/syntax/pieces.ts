import type { PieceRole } from '../../../source/pieces';
import type { Node } from '../../tree-sitter/node';
import { type PieceTable, USUAL_PLACES, roleOfOperation, rolesBy } from '../../tree-sitter/pieces';
import { macroNameOf } from './macros';

function roleOfMacro(node: Node): PieceRole {
  const name = macroNameOf(node);
  return name === 'bail' ? 'return-error' : /^(?:panic|todo|unimplemented|unreachable)$/.test(name) ? 'throw' : 'call';
}

export const PIECES: PieceTable = {
  roles: {
    ...rolesBy({
      function: 'function_item function_signature_item closure_expression',
      if: 'if_expression',
      loop: 'for_expression while_expression',
      case: 'match_arm',
      skip: 'continue_expression',
      call: 'call_expression',
      assignment: 'let_declaration assignment_expression compound_assignment_expr',
      entry: 'field_initializer shorthand_field_initializer',
      list: 'array_expression struct_expression',
      and: 'let_chain',
      await: 'await_expression try_expression',
      name: 'identifier field_identifier type_identifier field_expression scoped_identifier scoped_type_identifier',
      literal: 'string_literal raw_string_literal char_literal integer_literal float_literal boolean_literal',
    }),
    macro_invocation: roleOfMacro,
    return_expression: ({ text }) => (/^return\s+(?:[\w:]*::)?Err\(/.test(text) ? 'return-error' : 'return'),
    binary_expression: roleOfOperation,
  },
  places: {
    ...USUAL_PLACES,
    macro: 'callee',
    'macro_invocation>token_tree': 'argument',
    'for_expression.value': 'condition',
    'match_arm.pattern': 'condition',
    'match_arm.value': 'then',
    'let_declaration.pattern': 'target',
    'let_declaration.value': 'value',
    'let_declaration.type': 'result',
    'assignment_expression.left': 'target',
    'assignment_expression.right': 'value',
    'compound_assignment_expr.left': 'target',
    'compound_assignment_expr.right': 'value',
    'field_initializer.field': 'target',
    'field_initializer.value': 'value',
  },
  spliced: [
    ...['block', 'else_clause', 'expression_statement', 'parenthesized_expression', 'match_block'],
    ...['arguments', 'parameters', 'field_initializer_list'],
  ],
};
