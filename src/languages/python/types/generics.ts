// What type variables stand for, in an instance of a class or in one call of a function.
import type { Node } from '../../tree-sitter/node';
import { typeArgumentsOf } from '../syntax/behaviour';
import { parametersOf } from '../syntax/locals';
import { classOf, findInScope, lastNameOf, positionalIn } from '../syntax/nodes';
import { type Place, type Type, type Value, instancesOf } from './values';

const MOST_GENERATIONS = 6;

const VARIABLE = /^_?[A-Z](?:_co|_contra)?$|[a-z]T$/;

function variablesOf(definition: Node): string[] {
  const written = definition
    .get('type_parameters')
    ?.named.map((each) => findInScope(each, 'identifier')[0]?.text ?? '');
  const bases = positionalIn(definition);
  const listing = bases.filter((base) => /^(?:Generic|Protocol)$/.test(lastNameOf(base)));
  const names = (listing.length > 0 ? listing : bases).flatMap(typeArgumentsOf).map(({ text }) => text);
  return written ?? names.filter((name) => listing.length > 0 || VARIABLE.test(name));
}

/** `Cart` for the `T` of `def settle[T: Cart]`, in a function or class around `at`. */
export function boundOf(name: string, at: Node): Node | undefined {
  for (let node = at.parent; node; node = node.parent)
    for (const parameter of (node.type.endsWith('_definition') && node.get('type_parameters')?.named) || []) {
      const [variable, bound] = parameter.child('constrained_type')?.named ?? [];
      if (variable?.text === name) return bound;
    }
  return undefined;
}

/** `read` gives the instance that a base class is written as, in the terms of an instance of its subclass. */
export function argumentFor(name: string, at: Node, self: Type, read: (base: Place, heir: Value) => Type): Type {
  const holder = at.around('class_definition');
  const index = holder ? variablesOf(holder).indexOf(name) : -1;
  const find = (value: Value, generation: number): Type => {
    if (value.kind !== 'instance' || generation > MOST_GENERATIONS) return [];
    const { file, node } = value.of;
    if (node === holder) return value.arguments?.[index] ?? [];
    return positionalIn(node).flatMap((base) =>
      read({ file, node: base }, value).flatMap((each) => find(each, generation + 1)),
    );
  };
  return index < 0 ? [] : self.flatMap((value) => find(value, 0));
}

/** The result of a function such as `def load(kind: type[T]) -> T`, from the argument that settles it. */
export function handedBackBy(definition: Node, call: Node, typeOf: (node: Node | undefined) => Type): Type {
  const variable = definition.get('return_type')?.text ?? '';
  const parameters = VARIABLE.test(variable) ? parametersOf(definition).filter(({ isNamed }) => isNamed) : [];
  return parameters.slice(classOf(definition) ? 1 : 0).flatMap((parameter, index) => {
    const written = parameter.get('type')?.text ?? '';
    if (written === variable) return typeOf(positionalIn(call)[index]);
    return written.toLowerCase().endsWith(`type[${variable.toLowerCase()}]`)
      ? instancesOf(typeOf(positionalIn(call)[index]))
      : [];
  });
}
