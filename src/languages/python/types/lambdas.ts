// A lambda's parameters have no annotations, so their types come from the call that it is handed to.
import type { Node } from '../../tree-sitter/node';
import { nameOfParameter, parametersOf } from '../syntax/locals';
import { classOf, isDecorated, keywordIn, positionalIn } from '../syntax/nodes';
import { readAnnotation } from './annotations';
import type { Inference } from './inference';
import { itemsHandedTo } from './standard';
import { type Place, type Type, type Value, unite } from './values';

export function typeOfLambdaParameter(inference: Inference, { file, node }: Place): Type {
  const lambda = node.around('lambda');
  const call = lambda?.around('call');
  const callee = call?.get('function');
  if (!lambda || !call || !callee) return [];
  const index = node.parent?.named.indexOf(node) ?? 0;
  const expected = inference
    .typeOf({ file, node: callee })
    .flatMap((each) => expectedOf(inference, each, call, lambda));
  const declared = unite(expected.map((each) => (each.kind === 'callable' && each.parameters?.[index]) || []));
  return declared.length > 0 || index > 0 ? declared : itemsHandedTo(inference, { file, node: call }, lambda);
}

/** The annotation of the parameter that takes an argument. */
function expectedOf(inference: Inference, callee: Value, call: Node, argument: Node): Type {
  if (callee.kind !== 'function') return [];
  const { file, node } = callee.of;
  const isBound = callee.receiver && classOf(node) && !isDecorated(node, /^staticmethod$/);
  const parameters = parametersOf(node).filter(({ isNamed, type }) => isNamed && !type.endsWith('_separator'));
  const annotation = parameters
    .slice(isBound ? 1 : 0)
    .find((each, at) => (keywordIn(call, nameOfParameter(each)?.text ?? '') ?? positionalIn(call)[at]) === argument)
    ?.get('type');
  return annotation ? readAnnotation(inference, { file, node: annotation }) : [];
}
