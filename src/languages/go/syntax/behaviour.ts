import type { Behaviour, Form, Members, Signature, Slot, Throw } from '../../../source/behaviour';
import type { Target } from '../../../source/targets';
import { type Spelling, formFrom, literalOf } from '../../literals';
import type { Declared, KeyOf } from '../../tree-sitter/dialect';
import type { Node } from '../../tree-sitter/node';
import { recoversAround } from './calls';
import { FUNCTIONS, type GoFile, argumentsOf, isExported, receiverOf, slotsIn, stringOf, typeNameIn } from './model';

const SCALARS = /^(?:(?:int|float|imaginary|rune|\w+_string)_literal|true|false|nil)$/;

export function behaviourOf(file: GoFile, { nodes, bodies, implied }: Declared, keyOf: KeyOf): Behaviour {
  const [node] = nodes;
  if (!node || nodes.filter(({ type }) => type === 'function_declaration').length > 1) return {};
  if (node.type === 'type_spec' || node.type === 'type_alias') return { form: typeFormOf(file, node, keyOf) };
  const [body] = bodies;
  const callable = FUNCTIONS.includes(node.type) ? node : body?.type === 'block' ? body.parent : undefined;
  if (!callable) {
    const counted = implied && /^\d+$/.test(implied) ? { key: implied, written: implied } : undefined;
    return { value: counted ?? literalOf(body, (each) => spellValue(each, keyOf)) };
  }
  return {
    signature: signatureOf(callable, keyOf),
    body: keyOf(callable.get('body')),
    result: { isPromise: false, type: formFrom([resultsOf(callable, keyOf)]) },
    throws: panicsIn(callable),
  };
}

const formOf = (key: string): Form => formFrom([key], key.trim() === 'any');

const resultsOf = (callable: Node, keyOf: KeyOf): string =>
  keyOf(...slotsIn(callable.get('result')).map(({ type }) => type));

function signatureOf(callable: Node, keyOf: KeyOf): Signature {
  return {
    parameters: slotsIn(callable.get('parameters')).map(({ name, declaration, type }): Slot => {
      const variadic = declaration.type === 'variadic_parameter_declaration';
      const written = name?.text ?? '_';
      // A parameter with no name is known by its place, and shown by its type.
      return { name: written === '_' ? '' : written, optional: variadic, variadic, type: formOf(keyOf(type)) };
    }),
    frame: `${keyOf(callable.get('type_parameters'), receiverOf(callable)?.get('type'))}→${resultsOf(callable, keyOf)}`,
  };
}

function typeFormOf(file: GoFile, spec: Node, keyOf: KeyOf): Form {
  const [type, parameters] = [spec.get('type'), spec.get('type_parameters')];
  const form = formOf(`${spec.type} ${keyOf(parameters, type)}`);
  const isStruct = type?.type === 'struct_type';
  if (!isStruct && type?.type !== 'interface_type') return form;
  const elements = (isStruct ? type.child('field_declaration_list') : type)?.named ?? [];
  const embedded = elements.filter((each) => !each.get('name'));
  const members: Members = {
    // A literal may leave any field out, but each implementation must have each method.
    own: elements.flatMap((element) =>
      element.all('name').map(({ text: name }) => ({
        name,
        optional: isStruct,
        hidden: isStruct && !isExported(name),
        type: formOf(isStruct ? keyOf(element.get('type'), element.get('tag')) : methodKeyOf(element, keyOf)),
      })),
    ),
    bases: embedded.map((each) => targetOf(file, each.get('type') ?? each.named[0])),
    frame: `${type.type} ${keyOf(parameters, ...embedded)}`,
  };
  return { ...form, members };
}

function methodKeyOf(method: Node, keyOf: KeyOf): string {
  const { parameters, frame } = signatureOf(method, keyOf);
  return [...parameters.map(({ variadic, type }) => `${variadic ? '...' : ''}${type?.key}`), frame].join();
}

function targetOf(file: GoFile, type: Node | undefined): Target | undefined {
  const name = typeNameIn(type);
  const qualifier = name?.parent?.get('package');
  const from = qualifier && file.own.imported.get(qualifier.text)?.import;
  return name && (from || !qualifier) ? { import: from, path: [name.text] } : undefined;
}

function spellValue(node: Node, keyOf: KeyOf): Spelling<Node> | undefined {
  if (SCALARS.test(node.type)) return { key: keyOf(node) };
  if (node.type === 'unary_expression') return { key: keyOf(node), parts: node.named };
  if (node.type === 'literal_element') return { standsFor: node.named[0] };
  if (node.type === 'keyed_element') return { name: node.get('key')?.text ?? '', value: node.get('value') };
  const elements = node.type === 'composite_literal' ? node.get('body') : node;
  return elements?.type === 'literal_value' ? { items: elements.named } : undefined;
}

function panicsIn(callable: Node): Throw[] {
  const panics: Throw[] = [];
  callable.get('body')?.walk((node) => {
    if (node.type !== 'call_expression' || node.get('function')?.text !== 'panic') return;
    const escapes = node.around(...FUNCTIONS) === callable && !recoversAround(node);
    panics.push({ kind: 'panic', written: node.text, message: stringOf(argumentsOf(node)[0]), escapes });
  });
  return panics;
}
