import type { Behaviour } from '../../../../source/behaviour';
import ts from '../compiler';
import type { Declared } from '../declarations';
import { functionIn } from '../kinds';
import type { OutlineBuilder } from '../outline';
import { hasModifier, isAssignment } from '../syntax';
import { formOfDeclaration, signatureOf } from './forms';
import { keyOf } from './keys';
import { literalOf } from './literals';
import { resultOf } from './results';
import { throwsOf } from './throws';

export function behaviourOf(declared: Declared, file: OutlineBuilder): Behaviour {
  const { kind, nodes } = declared;
  if (kind === 'type' || kind === 'enum') return { form: formOfDeclaration(nodes, file) };
  const functions = kind === 'module' || kind === 'namespace' ? [] : nodes.flatMap((node) => functionIn(node) ?? []);
  const implementation = functions.find(({ body }) => body) ?? functions[0];
  if (!implementation) {
    const value = constantIn(declared);
    return { value: value && literalOf(value, file) };
  }
  const isOverloaded = functions.length > 1;
  const signature = signatureOf(implementation, file);
  // What stands around the function, such as an annotation on its variable or a call that wraps it.
  if (implementation !== nodes[0]) signature.frame += keyOf(nodes, (node) => node === implementation);
  return {
    signature: isOverloaded ? undefined : signature,
    body: keyOf([implementation.body]),
    result: isOverloaded ? undefined : resultOf(implementation, file),
    throws: implementation.body && throwsOf(implementation),
  };
}

function constantIn({ kind, nodes: [node, ...others] }: Declared): ts.Expression | undefined {
  if (!node || others.length > 0 || (kind !== 'data' && kind !== 'computed')) return undefined;
  if (ts.isPropertyDeclaration(node) && !hasModifier(node, ts.SyntaxKind.ReadonlyKeyword)) return undefined;
  if (ts.isVariableDeclaration(node) && !ts.isIdentifier(node.name)) return undefined;
  let value = (node as ts.VariableDeclaration).initializer ?? (node as Partial<ts.ExpressionStatement>).expression;
  while (value && isAssignment(value)) value = value.right;
  return value;
}
