// The type that is written for the place where a value is put.
import type { Node } from '../../tree-sitter/node';
import { FUNCTIONS, type GoFile, argumentsOf, slotsIn } from '../syntax/model';
import type { Types } from './inference';
import { type Type, isOwn } from './written';

const WRAPPERS = ['generic_type', 'composite_literal', 'unary_expression', 'parenthesized_expression'];

/** The value that is made where a type is named, as in `&T{}`, `(*T)(nil)` or `new(T)`. */
export function valueMadeAt(name: Node): Node {
  const { parent, field } = name;
  if (parent && (WRAPPERS.includes(parent.type) || field === 'function')) return valueMadeAt(parent);
  const call = parent?.type === 'argument_list' ? parent.parent : undefined;
  return call?.get('function')?.text === 'new' ? call : name;
}

export function expectedAt(types: Types, file: GoFile, value: Node): Type {
  const [list, holder] = [value.parent, value.parent?.parent];
  if (list?.type === 'argument_list' && holder) {
    const callee = types.underlying(types.typeOf(holder.get('function'), file));
    if (!isOwn(callee) || callee.node.type === 'method_declaration') return undefined;
    return types.partOf(callee, slotsIn(callee.node.get('parameters'))[argumentsOf(holder).indexOf(value)]?.type);
  }
  if (list?.type !== 'expression_list') return undefined;
  if (holder?.type === 'var_spec') return types.written(file, holder.get('type'));
  const results = holder?.type === 'return_statement' ? slotsIn(holder.around(...FUNCTIONS)?.get('result')) : [];
  return types.written(file, results[list.named.indexOf(value)]?.type);
}
