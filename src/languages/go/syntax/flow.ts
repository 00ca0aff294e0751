import { type Expression, NOTHING, UNKNOWN } from '../../../source/flow';
import { join, list, member, text } from '../../flows';
import { type FlowReader, argumentSpanOf, asBlock, asLastPart, asName, byTypes } from '../../tree-sitter/flow';
import type { Node } from '../../tree-sitter/node';
import { stringOf } from './model';

export const FLOW = byTypes({
  'identifier type_identifier package_identifier': asName,
  'block if_statement expression_case': asBlock,
  'parenthesized_expression unary_expression pointer_type literal_element': asLastPart,
  nil: () => NOTHING,
  'interpreted_string_literal raw_string_literal': (node) => text(stringOf(node) ?? ''),
  'selector_expression qualified_type': (node, flow) =>
    member(flow.read(node.named[0]), node.named[1]?.text ?? '', node.end),
  binary_expression(node, flow) {
    const parts = flow.readParts(node);
    return node.get('operator')?.type === '+' ? join(parts) : UNKNOWN;
  },
  call_expression: (node, flow) =>
    flow.call(flow.read(node.get('function')), argumentSpanOf(node), flow.readParts(node.get('arguments'))),
  'composite_literal literal_value'(node, flow) {
    const elements = (node.get('body') ?? node).named;
    if (elements.some(({ type }) => type !== 'keyed_element')) return list(elements.map(flow.read));
    return {
      kind: 'fields',
      entries: elements.map((each) => [each.get('key')?.text.replaceAll('"', ''), flow.read(each.get('value'))]),
      type: flow.read(node.get('type')),
    };
  },
  return_statement: (node, flow) => flow.result(flow.readParts(node.named[0])[0] ?? NOTHING),
  'short_var_declaration assignment_statement var_spec const_spec': readAssignment,
  'function_declaration method_declaration func_literal': readFunction,
});

function readAssignment(node: Node, flow: FlowReader): Expression {
  const targets = node.get('left')?.named ?? node.all('name').filter(({ isNamed }) => isNamed);
  const values = flow.readParts(node.get('right') ?? node.get('value'));
  const operator = node.get('operator')?.type;
  const how = operator === '=' ? 'sets' : operator === '+=' ? 'adds' : 'declares';
  for (const [index, target] of targets.entries())
    flow.assign(flow.read(target), values[index] ?? NOTHING, node.end, how);
  return UNKNOWN;
}

function readFunction(node: Node, flow: FlowReader): Expression {
  if (node.type !== 'func_literal') flow.self = node.get('receiver')?.named[0]?.get('name')?.text ?? '';
  const routine = flow.routine(node, () => {
    for (const each of node.get('parameters')?.named ?? [])
      for (const name of each.all('name').filter(({ isNamed }) => isNamed))
        flow.parameter(name.text, flow.read(each.get('type')));
    flow.readParts(node.get('body'));
  });
  return flow.assign(node.get('name')?.text ?? '', routine, node.start, 'declares');
}
