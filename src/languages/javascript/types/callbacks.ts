import ts from '../syntax/compiler';
import { isEmptyLiteral, isFunctionValue } from '../syntax/syntax';
import type { Inference } from './inference';
import { callbackParameter, itemOf } from './standard-types';
import { ANY, type Bindings, type Written, overUnion } from './written-type';

const placeOf = (value: ts.Node): ts.Node =>
  ts.findAncestor(value.parent, (node) => !ts.isParenthesizedExpression(node)) ?? value.parent;

/** A parameter with no annotation takes its type from the place where its function stands. */
export function readCallbackParameter(
  reader: Inference,
  parameter: ts.ParameterDeclaration,
  bindings: Bindings,
): Written | undefined {
  const callback = parameter.parent;
  const place = placeOf(callback);
  const index = callback.parameters.indexOf(parameter);
  if ((ts.isVariableDeclaration(place) || ts.isPropertyDeclaration(place)) && !place.type)
    return parameter.initializer ? reader.expression(parameter.initializer, bindings) : ANY;
  if (!ts.isCallExpression(place)) return reader.parameter(expectedOf(reader, callback, bindings), index);

  const callee = place.expression;
  const position = place.arguments.indexOf(callback as ts.ArrowFunction);
  if (position < 0) return undefined;
  const givenBy = (type: Written | undefined): Written | undefined =>
    reader.parameter(reader.parameter(type, position), index);
  if (!ts.isPropertyAccessExpression(callee)) return givenBy(reader.expression(callee, bindings));
  const { text } = callee.name;
  const receiver = reader.expression(callee.expression, bindings);
  if (index === 0 && isFold(text, receiver)) return accumulatorOf(reader, place, bindings);
  return overUnion(receiver, (part) =>
    part.kind === 'standard' ? callbackParameter(part, text, index) : givenBy(reader.property(part, text)),
  );
}

/** The type that an annotation around a value asks of it. */
function expectedOf(reader: Inference, value: ts.Node, bindings: Bindings): Written | undefined {
  const place = placeOf(value);
  if (ts.isArrayLiteralExpression(place)) {
    const position = place.elements.some(ts.isSpreadElement) ? -1 : place.elements.indexOf(value as ts.Expression);
    return position < 0 ? undefined : itemOf(expectedOf(reader, place, bindings), position);
  }
  const isAnnotated =
    ts.isVariableDeclaration(place) ||
    ts.isPropertyDeclaration(place) ||
    ts.isAssertionExpression(place) ||
    ts.isSatisfiesExpression(place);
  return isAnnotated && place.type ? reader.annotation(place.type, bindings) : undefined;
}

/** `reduce` means the same on every collection, unless the repository declares its own. */
export const isFold = (method: string, receiver: Written | undefined): boolean =>
  method === 'reduce' && receiver !== ANY && receiver?.kind !== 'object';

/** `sum` in `items.reduce((sum, item) => …, start)`, which is also what the call gives. */
export function accumulatorOf(reader: Inference, call: ts.CallExpression, bindings: Bindings): Written | undefined {
  const [step, start] = call.arguments;
  const annotation = step && isFunctionValue(step) ? (step.parameters[0]?.type ?? step.type) : undefined;
  const written = call.typeArguments?.[0] ?? annotation;
  if (written) return reader.annotation(written, bindings);
  return start && !isEmptyLiteral(start) ? reader.expression(start, bindings) : undefined;
}
