import type { Arity } from '../../../../source/parsed-file';
import ts from '../compiler';
import type { Declared } from '../declarations';
import type { OutlineBuilder } from '../outline';
import { nodesOf, variablesOf } from './convert';
import { type Callable, type Node, type Parameter, Type } from './nodes';
import { accessorOf, alternativesIn, functionIn, parameterOf, stringIn } from './nodes';

const ARITHMETIC = new Set(['*', '/', '-', '+', '%']);

/** How many arguments a call must and may pass. */
export function aritiesOf(declared: Declared, file: OutlineBuilder): Arity[] | undefined {
  // An annotation or a decorator gives the function another signature than the one written on it.
  if (declared.derived || declared.implicit || declared.kind === 'computed') return undefined;
  const functions = (nodesOf(declared, file) ?? []).map((node) => (accessorOf(node) ? undefined : functionIn(node)));
  if (functions.length === 0 || !functions.every((each) => each !== undefined)) return undefined;
  const overloads = functions.filter(({ body }) => !body);
  const isJavaScript = (file.source.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  return (overloads.length > 0 ? overloads : functions).map((each) => arityOf(each, isJavaScript));
}

function arityOf(owner: Callable, isJavaScript: boolean): Arity {
  const parameters = owner.params.map(parameterOf).filter(({ name }) => name !== 'this');
  const usesOf = (name: string): Node[] =>
    variablesOf(owner)
      ?.get(name)
      ?.references.map(({ identifier }) => identifier) ?? [];
  const readsArguments = usesOf('arguments').length > 0;
  const isNeeded = ({ name, type, isOptional }: Parameter, index: number): boolean => {
    if (isOptional) return false;
    if (!isJavaScript) return !type || alternativesIn(type).every((each) => each.type !== Type.TSVoidKeyword);
    const mayMoveUp = parameters.slice(0, index).some((earlier) => usesOf(earlier.name).some(asksIfFunction));
    return !readsArguments && !mayMoveUp && (name === '' || isReliedOn(usesOf(name)));
  };
  const takesAny = readsArguments || parameters.some(({ isRest }) => isRest);
  return { min: parameters.findLastIndex(isNeeded) + 1, max: takesAny ? Infinity : parameters.length };
}

/** In `find(id, options, done)`, `typeof options === 'function'` shows that the arguments may move up a place. */
function asksIfFunction({ parent }: Node): boolean {
  const test = parent?.type === Type.UnaryExpression && parent.operator === 'typeof' ? parent.parent : undefined;
  return test?.type === Type.BinaryExpression && [test.left, test.right].map(stringIn).includes('function');
}

/**
 * In JavaScript any argument may be left out. One is needed only if the body computes with it, calls it or reads from
 * it, and never asks whether it is there.
 */
const isReliedOn = (uses: Node[]): boolean =>
  uses.some(needsValue) && uses.every((use) => needsValue(use) || use.parent?.type === Type.ReturnStatement);

function needsValue(use: Node): boolean {
  const { parent } = use;
  if (parent?.type === Type.MemberExpression) return parent.object !== use || !parent.optional;
  if (parent?.type === Type.CallExpression) return parent.callee === use && !parent.optional;
  if (parent?.type === Type.BinaryExpression) return ARITHMETIC.has(parent.operator);
  return parent?.type === Type.TemplateLiteral;
}
