import type { Node } from '../../tree-sitter/node';
import { guarded } from '../../tree-sitter/scopes';
import { fieldOf } from '../syntax/items';
import type { Types } from './inference';
import { type Type, UNKNOWN } from './type';

export function inferExpectations(types: Types) {
  /** The type that the place of an expression asks for. */
  const expectedAt = guarded(UNKNOWN, (node: Node): Type => {
    const { parent } = node;
    const holder = parent?.parent;
    switch (parent?.type) {
      case 'let_declaration':
      case 'const_item':
      case 'static_item':
        return types.written(parent.get('type'));
      case 'arguments':
        return holder?.type === 'call_expression' ? types.expectedArgument(holder, node) : UNKNOWN;
      case 'field_initializer':
      case 'base_field_initializer': {
        const name = holder?.parent?.get('name');
        const item = name && types.itemAt(name)?.item;
        const key = parent.get('field')?.text;
        return key === undefined ? types.written(name) : types.written(fieldOf(item, key));
      }
      case 'assignment_expression':
        return node.field === 'right' ? types.typeOf(parent.get('left')) : UNKNOWN;
      case 'return_expression':
      case 'function_item':
        return types.written(node.around('function_item', 'closure_expression')?.get('return_type'));
      case 'block':
        return parent.named.at(-1) === node ? expectedAt(parent) : UNKNOWN;
      case 'try_expression':
        return types.standardType('Result', node, expectedAt(parent), UNKNOWN);
      default:
        return parent &&
          /^(?:(?:reference|parenthesized|if|match)_expression|expression_statement|else_clause|match_(?:arm|block))$/.test(
            parent.type,
          )
          ? expectedAt(parent)
          : UNKNOWN;
    }
  });

  return { expectedAt };
}
