import { type Expression, type Fields, NOTHING, UNKNOWN, namesIn } from '../../../source/flow';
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
import { nameOfParameter } from './locals';
import { decoratorsOf, stringOf } from './nodes';

export const FLOW = byTypes({
  identifier: asName,
  block: asBlock,
  'parenthesized_expression await list_splat type': asLastPart,
  return_statement: asResult,
  none: () => NOTHING,
  'true false integer': (node) => text(node.text),
  attribute: (node, flow) => member(flow.read(node.get('object')), node.get('attribute')?.text ?? '', node.end),
  string: (node, flow) =>
    node.child('interpolation')
      ? join(
          node.named
            .slice(1, -1)
            .map((part) => (part.type === 'interpolation' ? flow.read(part.named[0]) : text(part.text))),
        )
      : text(stringOf(node) ?? ''),
  concatenated_string: (node, flow) => join(flow.readParts(node)),
  binary_operator(node, flow) {
    const [left = UNKNOWN, right = UNKNOWN] = flow.readParts(node);
    const operator = node.get('operator')?.type;
    if (operator !== '%') return operator === '+' ? join([left, right]) : UNKNOWN;
    return flow.call(path(['Sprintf'], 0), node, [left, ...(right.kind === 'list' ? right.items : [right])]);
  },
  boolean_operator: (node, flow) => either(flow.readParts(node)),
  conditional_expression: (node, flow) => either(flow.readParts(node).filter((_, index) => index !== 1)),
  'list tuple set': (node, flow) => list(flow.readParts(node)),
  dictionary: (node, flow) => ({ kind: 'fields', entries: node.named.flatMap((each) => entryOf(each, flow)) }),
  subscript(node, flow) {
    const [of = UNKNOWN, key] = flow.readParts(node);
    return key?.kind === 'text' ? { kind: 'member', of, name: key.text } : of;
  },
  call(node, flow) {
    const [callee, given] = [flow.read(node.get('function')), node.get('arguments')?.named ?? []];
    if (namesIn(callee).join() === 'super') return callee;
    const positional = given.filter((each) => !ENTRIES.includes(each.type)).map(flow.read);
    return flow.call(
      callee,
      argumentSpanOf(node),
      positional,
      given.flatMap((each) => entryOf(each, flow)),
    );
  },
  'assignment augmented_assignment for_statement': readAssignment,
  'function_definition lambda': readFunction,
  decorator: (node, flow) => (node.parent?.child('class_definition') ? asLastPart(node, flow) : UNKNOWN),
  class_definition(node, flow) {
    if (!node.around('function_definition', 'class_definition'))
      for (const base of flow.readParts(node.get('superclasses'))) flow.extend(base);
    return flow.read(node.get('body'));
  },
});

const ENTRIES = ['pair', 'keyword_argument', 'dictionary_splat'];

function entryOf(node: Node, flow: FlowReader): Fields['entries'] {
  if (!ENTRIES.includes(node.type)) return [];
  return [[node.get('name')?.text ?? stringOf(node.get('key')), flow.read(node.named.at(-1))]];
}

/** The variable of a loop stands for all that it runs through. */
function readAssignment(node: Node, flow: FlowReader): Expression {
  const [target, right] = [flow.read(node.get('left')), node.get('right')];
  flow.assign(target, flow.read(right), (right ?? node).end + 1, node.type.startsWith('augmented') ? 'adds' : 'sets');
  return flow.read(node.get('body'));
}

function readFunction(node: Node, flow: FlowReader): Expression {
  const routine = flow.routine(node, () => {
    for (const each of node.get('parameters')?.named ?? []) {
      const [name, type, fallback] = [nameOfParameter(each)?.text, each.get('type'), each.get('value')];
      if (name !== undefined && name !== flow.self)
        flow.parameter(name, type && flow.read(type), fallback && flow.read(fallback));
    }
    if (node.type === 'lambda') flow.result(flow.read(node.get('body')));
    else flow.readParts(node.get('body'));
  });
  for (const each of decoratorsOf(node)) flow.decorate(routine, flow.read(each), each);
  return flow.assign(node.get('name')?.text ?? '', routine, node.start, 'sets');
}
