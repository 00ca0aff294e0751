import type { Shape } from '../../../../source/parsed-file';
import type { Declared } from '../declarations';
import type { OutlineBuilder } from '../outline';
import { nodesOf } from './convert';
import { type Callable, type Node, Type, accessorOf, isClassMember, isFunction, parameterOf, valueIn } from './nodes';
import { keyOf } from './spelling';

export function shapeOf(declared: Declared, file: OutlineBuilder): Shape | undefined {
  const { name, member, kind, traits, markup = '' } = declared;
  const nodes = nodesOf(declared, file);
  if (!nodes) return undefined;
  const isBodyOnly = kind === 'module' || kind === 'namespace';
  const signatures = isBodyOnly ? [] : nodes.flatMap((node) => signatureOf(node) ?? []);
  const without = (skips?: (node: Node) => boolean): Shape => {
    const options = { ownName: member?.name ?? name, skips };
    const code = keyOf(isBodyOnly ? nodes : nodes.map(withoutTarget), options);
    return {
      signature: traits + signatures.map((each) => keyOf(each, options)).join(''),
      whole: traits + code + markup.replaceAll(/<!--[^]*?-->|\s+/g, '').replaceAll("'", '"'),
    };
  };
  const shape = without();
  return shape.whole.includes('decorators:')
    ? { ...shape, bare: without(({ type }) => type === Type.Decorator) }
    : shape;
}

/** `exports.a = 1` is `module.exports.a = 1`. */
const withoutTarget = (node: Node): object =>
  node.type === Type.ExpressionStatement ? { assigned: valueIn(node) } : node;

/** What a user of the declaration depends on: no bodies, values or parameter names. */
function signatureOf(node: Node): object | undefined {
  const value = valueIn(node) ?? node;
  const header = isFunction(value) ? headerOf(value, accessorOf(node)) : undefined;
  if (node.type === Type.VariableDeclarator) return node.id.typeAnnotation ?? header;
  if (isClassMember(node)) {
    const access = node.accessibility === 'public' ? undefined : node.accessibility;
    const readonly = 'readonly' in node && node.readonly;
    const type = ('typeAnnotation' in node && node.typeAnnotation) || header;
    return { static: node.static, optional: node.optional, access, readonly, type };
  }
  const isType = node.type.startsWith('TS') && node.type !== Type.TSExportAssignment;
  return header ?? (isType ? node : undefined);
}

function headerOf({ params, typeParameters, returnType, async, generator }: Callable, accessor?: string): object {
  const parameters = params.map(parameterOf).map(({ isRest, isOptional, type }) => ({ isRest, isOptional, type }));
  // A written result says all that `async` would.
  return { accessor, generator, typeParameters, parameters, returnType, async: async && !returnType };
}
