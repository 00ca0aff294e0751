import { type Expression, UNKNOWN } from '../../../source/flow';
import { either, join, list, member, path, text } from '../../flows';
import {
  type FlowReader,
  argumentSpanOf,
  asBlock,
  asLastPart,
  asName,
  asResult,
  byTypes,
} from '../../tree-sitter/flow';
import type { Node } from '../../tree-sitter/node';
import { attributesOf } from './attributes';
import { codeIn, macroNameOf } from './macros';
import { namesOf } from './paths';

export const FLOW = byTypes({
  'identifier type_identifier self': asName,
  block: asBlock,
  'parenthesized_expression reference_expression reference_type try_expression await_expression else_clause':
    asLastPart,
  return_expression: asResult,
  attribute_item: () => UNKNOWN,
  'string_literal raw_string_literal': (node) => text(node.text.replace(/^\w*#*"|"#*$/g, '')),
  'scoped_identifier scoped_type_identifier': (node) => path(namesOf(node) ?? [''], node.end),
  'generic_function generic_type': (node, flow) => flow.read(node.named[0]),
  // A path that a reference stands for ends before the first dot.
  field_expression(node, flow) {
    const [of, name] = [flow.read(node.get('value')), node.get('field')?.text ?? ''];
    return node.get('value')?.type === 'self' ? member(of, name, node.end) : { kind: 'member', of, name };
  },
  binary_expression(node, flow) {
    const parts = flow.readParts(node);
    return node.get('operator')?.type === '+' ? join(parts) : UNKNOWN;
  },
  if_expression: (node, flow) => either(flow.readParts(node).slice(1)),
  array_expression: (node, flow) => list(flow.readParts(node)),
  call_expression: (node, flow) =>
    flow.call(flow.read(node.get('function')), argumentSpanOf(node), flow.readParts(node.get('arguments'))),
  macro_invocation: readMacro,
  'let_declaration const_item static_item'(node, flow) {
    const name = (node.get('pattern') ?? node.get('name'))?.text ?? '';
    return flow.assign(name, flow.read(node.get('value')), node.end, 'declares');
  },
  assignment_expression: (node, flow) =>
    flow.assign(flow.read(node.get('left')), flow.read(node.get('right')), node.end, 'sets'),
  'function_item closure_expression': readFunction,
});

function readMacro(node: Node, flow: FlowReader): Expression {
  const [name, tokens] = [macroNameOf(node), node.child('token_tree')];
  const given = (tokens ? codeIn(tokens) : [])
    .flatMap((each) => (each.type === 'arguments' ? each.named : each))
    .map(flow.read);
  if (name !== 'format') return name === 'concat' ? join(given) : list(given);
  const template = tokens?.child('string_literal');
  if (!template) return UNKNOWN;
  let [end, next] = [template.start + 1, 1];
  return join(
    template.text
      .slice(1, -1)
      .split(/(\{[^{}]*\})/)
      .map((part, index) => {
        end += part.length;
        if (index % 2 === 0) return text(part);
        return /^\{\w+\}$/.test(part) ? path([part.slice(1, -1)], end - 1) : (given[next++] ?? UNKNOWN);
      }),
  );
}

function readFunction(node: Node, flow: FlowReader): Expression {
  const routine = flow.routine(node, () => {
    for (const each of node.get('parameters')?.named ?? [])
      if (each.type !== 'self_parameter')
        flow.parameter((each.get('pattern') ?? each).text, flow.read(each.get('type')));
    flow.result(flow.read(node.get('body')));
  });
  for (const attribute of attributesOf(node)) {
    // `#[get("/carts")]`, and utoipa's `#[utoipa::path(get, path = "/carts")]`.
    const [, verb, address] =
      /^#\[(?:utoipa::path\(\s*|\w+::)?(\w+)(?:\(\s*|\s*,[^]*?\bpath\s*=\s*)"([^"]*)"/.exec(attribute.text) ?? [];
    if (verb !== undefined)
      flow.decorate(routine, flow.call(path([verb], 0), attribute, [text(address ?? '')]), attribute);
  }
  return flow.assign(node.get('name')?.text ?? '', routine, node.start, 'declares');
}
