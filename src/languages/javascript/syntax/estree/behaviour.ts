import type { Behaviour } from '../../../../source/behaviour';
import type { Declared } from '../declarations';
import type { OutlineBuilder } from '../outline';
import { nodesOf } from './convert';
import { formOfDeclaration, signatureOf } from './forms';
import { valueOf } from './literals';
import { type Node, Type, accessorOf, functionIn, isClassMember, valueIn } from './nodes';
import { resultOf } from './results';
import { bodyOf, keyOf } from './spelling';
import { throwsOf } from './throws';

export function behaviourOf(declared: Declared, file: OutlineBuilder): Behaviour | undefined {
  const { kind } = declared;
  const nodes = nodesOf(declared, file);
  if (!nodes || kind === 'module' || kind === 'namespace') return undefined;
  if (kind === 'type' || kind === 'enum') return { form: formOfDeclaration(nodes, file) };
  const functions = nodes.flatMap((node) => functionIn(node) ?? []);
  const implementation = functions.find(({ body }) => body) ?? functions[0];
  if (!implementation) {
    const value = kind === 'data' || kind === 'computed' ? constantIn(nodes) : undefined;
    return { value: value && valueOf(value, file) };
  }
  const isOverloaded = functions.length > 1;
  const signature = signatureOf(implementation, file);
  // What stands around the function, such as modifiers, an annotation on its variable or a call that wraps it.
  signature.frame += keyOf(nodes.map(withoutQuietModifiers), { skips: (node) => node === implementation });
  return {
    access: nodes.some(accessorOf) ? 'read' : 'call',
    signature: isOverloaded ? undefined : signature,
    body: keyOf(bodyOf(implementation)),
    result: isOverloaded || kind === 'constructor' ? undefined : resultOf(implementation, file),
    throws: implementation.body ? throwsOf(implementation, implementation.body) : undefined,
  };
}

/** `override` and `public` say nothing to a caller. */
function withoutQuietModifiers(node: Node): object {
  if (!isClassMember(node)) return node;
  return { ...node, override: false, accessibility: node.accessibility === 'public' ? undefined : node.accessibility };
}

function constantIn([node, ...others]: Node[]): Node | undefined {
  if (!node || others.length > 0) return undefined;
  if (isClassMember(node) && !('readonly' in node && node.readonly)) return undefined;
  if (node.type === Type.VariableDeclarator && node.id.type !== Type.Identifier) return undefined;
  return valueIn(node);
}
