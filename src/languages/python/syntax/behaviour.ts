// What a function, a record or a constant offers its users.
import type { Behaviour, Form, Literal, Part, Result, Slot, Throw } from '../../../source/behaviour';
import { type Spelling, formFrom, literalOf } from '../../literals';
import type { Declared, KeyOf } from '../../tree-sitter/dialect';
import type { Node } from '../../tree-sitter/node';
import { PROPERTY, TRANSPARENT, isRecord } from './kinds';
import { nameOfParameter, parametersOf } from './locals';
import {
  classOf,
  decoratorsOf,
  definitionIn,
  findInScope,
  isCaught,
  isDecorated,
  keywordIn,
  lastNameOf,
  pathOf,
  positionalIn,
  stringOf,
  unwrap,
} from './nodes';
import { type File, targetOf } from './uses';

export function behaviourOf(file: File, { name, nodes, kind, bodies }: Declared, keyOf: KeyOf): Behaviour {
  const [node, ...others] = nodes.map(definitionIn).filter((each) => !isDecorated(each, /^overload$/));
  if (!node || kind === 'module') return {};
  // A property's setter is a further definition of its name.
  if (others.length > 0) return { access: accessOf(node) };
  if (node.type === 'function_definition') return ofFunction(node, keyOf);
  if (node.type === 'class_definition') return isRecord(node) || kind === 'enum' ? ofRecord(file, node, keyOf) : {};
  if (kind === 'type') return { form: formOf(aliasedTypeOf(node), keyOf) };
  // Every release changes its version, and no caller minds.
  return name === '__version__' ? {} : { value: valueOf(bodies[0], keyOf) };
}

const aliasedTypeOf = (statement: Node): Node | undefined => statement.get('right') ?? statement.named[0]?.get('right');

const accessOf = (node: Node): Behaviour['access'] => (isDecorated(node, PROPERTY) ? 'read' : undefined);

function ofFunction(node: Node, keyOf: KeyOf): Behaviour {
  const [body, decorators] = [node.get('body'), decoratorsOf(node)];
  const throws = findInScope(body, 'raise_statement').map(throwOf);
  // Any other decorator may hand on a function that takes and gives something else.
  if (!decorators.every((each) => TRANSPARENT.test(lastNameOf(each))))
    return { access: accessOf(node), body: keyOf(body), throws };
  const isBound = classOf(node) !== undefined && !isDecorated(node, /^staticmethod$/);
  const slots = slotsOf(node, keyOf);
  const frame = keyOf(node.get('return_type'), node.get('type_parameters'), node.child('async'), ...decorators);
  const signature = { parameters: isBound && !slots[0]?.variadic ? slots.slice(1) : slots, frame };
  return { access: 'call', signature, body: keyOf(body), result: resultOf(node, keyOf), throws };
}

function slotsOf(definition: Node, keyOf: KeyOf): Slot[] {
  const nodes = parametersOf(definition).filter(({ isNamed }) => isNamed);
  const starsOf = ({ text }: Node): number => /^\**/.exec(text)?.[0].length ?? 0;
  const slash = nodes.findIndex(({ type }) => type === 'positional_separator');
  const star = nodes.findIndex((each) => starsOf(each) > 0);
  return nodes.flatMap((node, index): Slot | [] => {
    const name = nameOfParameter(node)?.text;
    if (name === undefined) return [];
    const [value, variadic] = [node.get('value'), starsOf(node) > 0];
    const isByPosition = index < slash || starsOf(node) === 1;
    return {
      name,
      optional: variadic || value !== undefined,
      ...(variadic && { variadic }),
      passed: isByPosition ? 'position' : star >= 0 && index >= star ? 'name' : 'either',
      type: formOf(node.get('type'), keyOf),
      default: value && { key: keyOf(value), literal: valueOf(value, keyOf) },
    };
  });
}

function resultOf(definition: Node, keyOf: KeyOf): Result {
  const body = definition.get('body');
  if (findInScope(body, 'yield').length > 0) return {};
  const type = formOf(definition.get('return_type'), keyOf);
  const values = findInScope(body, 'return_statement').map(({ named: [value] }) => value);
  const mayBeNone = type ? type.alternatives.includes('None') : values.some((each) => !each || each.type === 'none');
  const isPlain = type
    ? /^(?:(?:str|int|bool|float|bytes|list|dict|set|tuple)\b)/.test(definition.get('return_type')?.text ?? '')
    : false;
  return {
    isPromise: definition.child('async')
      ? true
      : /Awaitable|Coroutine|Future|Task/.test(type?.key ?? '')
        ? undefined
        : false,
    type,
    empty: mayBeNone ? ['None'] : isPlain ? [] : undefined,
  };
}

function throwOf(statement: Node): Throw {
  const error = statement.named.find(({ field }) => field !== 'cause');
  const name = lastNameOf(error);
  const [message] = positionalIn(error);
  const parts = message?.type === 'string' ? message.named.slice(1, -1) : undefined;
  return {
    kind: /^_?[A-Z]/.test(name) ? name : undefined,
    written: error?.text.replace(/\s+/g, '') ?? '',
    message: parts?.map(({ type, text }) => (type === 'interpolation' ? '…' : text)).join(''),
    // A bare `raise` hands on what was raised before.
    escapes: error !== undefined && !isCaught(statement),
  };
}

/** A record's fields, which are also its constructor's parameters; or an enum's members. */
function ofRecord(file: File, node: Node, keyOf: KeyOf): Behaviour {
  const own = fieldsOf(node).map((field): Slot => {
    const value = field.get('right');
    return {
      name: field.get('left')?.text ?? '',
      optional: value !== undefined || /^NotRequired\b/.test(field.get('type')?.text ?? ''),
      passed: 'either',
      type: formOf(field.get('type'), keyOf),
      default: value && { key: keyOf(value), literal: valueOf(value, keyOf) },
    };
  });
  const written = positionalIn(node).filter(
    (base) => !/^(?:TypedDict|NamedTuple|BaseModel|\w*Enum|str|int)$/.test(lastNameOf(base)),
  );
  const bases = written.map((base) => targetOf(file, pathOf(base) ?? [''], base));
  const frame = keyOf(node.get('superclasses'), ...decoratorsOf(node));
  const form = {
    key: frame + keyOf(...fieldsOf(node)),
    alternatives: [],
    isTop: false,
    members: { own, bases, frame },
  };
  const parameters = bases.length === 0 ? parametersOfRecord(node, own) : undefined;
  return { form, ...(parameters && { signature: { parameters, frame } }) };
}

/** Those of the constructor that is made for a dataclass or a named tuple. `slots` has one for each field. */
function parametersOfRecord(node: Node, slots: Slot[]): Slot[] | undefined {
  const decorators = decoratorsOf(node);
  const [decorator] = decorators.filter((each) => lastNameOf(each) === 'dataclass');
  const isMade = decorator ?? lastNameOf(positionalIn(node)[0]) === 'NamedTuple';
  if (!isMade || keywordIn(decorator, 'init') || /\b__(?:init|new)__/.test(node.text)) return undefined;
  const isOn = (flag: Node | undefined, otherwise: boolean): boolean => (flag ? flag.type !== 'false' : otherwise);
  let isByName = isOn(keywordIn(decorator, 'kw_only'), false);
  return fieldsOf(node).flatMap((field, at): Slot | [] => {
    const [slot, type, value] = [slots[at], field.get('type')?.text ?? '', field.get('right')];
    const options = value?.type === 'call' && lastNameOf(value) === 'field' ? value : undefined;
    isByName ||= /\bKW_ONLY\b/.test(type);
    if (!slot || /\b(?:ClassVar|KW_ONLY)\b/.test(type) || !isOn(keywordIn(options, 'init'), true)) return [];
    const optional = options ? /default|\*\*/.test(options.text) : slot.optional;
    return { ...slot, optional, passed: isOn(keywordIn(options, 'kw_only'), isByName) ? 'name' : 'either' };
  });
}

const fieldsOf = (definition: Node): Node[] =>
  (definition.get('body')?.children ?? [])
    .flatMap(({ type, named }) => (type === 'expression_statement' ? named : []))
    .filter((each) => each.type === 'assignment' && (each.get('type') ?? !isRecord(definition)));

export function variantsOf({ kind, nodes: [node] }: Declared): string[] | undefined {
  if (node && kind === 'enum')
    return fieldsOf(definitionIn(node)).flatMap((each) => /^[^_].*/.exec(each.get('left')?.text ?? '') ?? []);
  const type = node && kind === 'type' ? unwrap(aliasedTypeOf(node)) : undefined;
  const names = lastNameOf(type) === 'Literal' ? typeArgumentsOf(type).map(stringOf) : [undefined];
  return names.includes(undefined) ? undefined : (names as string[]);
}

export function typeArgumentsOf(type: Node | undefined): Node[] {
  const written = type?.child('type_parameter')?.named ?? type?.all('subscript') ?? [];
  return written.flatMap((each) => unwrap(each) ?? []);
}

/** The parts of a union, however it is spelt. `undefined` stands for the `None` of `Optional`. */
export function alternativesOf(written: Node | undefined): (Node | undefined)[] {
  const node = unwrap(written);
  if (node?.type === 'union_type' || node?.type === 'binary_operator') return node.named.flatMap(alternativesOf);
  const name = lastNameOf(node);
  if (name !== 'Union' && name !== 'Optional') return [node];
  return [...typeArgumentsOf(node).flatMap(alternativesOf), ...(name === 'Optional' ? [undefined] : [])];
}

function formOf(node: Node | undefined, keyOf: KeyOf): Form | undefined {
  if (!node) return undefined;
  const keys = alternativesOf(node).map((each) =>
    !each || each.type === 'none' ? 'None' : (stringOf(each) ?? keyOf(each).trim()),
  );
  return formFrom(keys, /^(?:Any|object)$/.test(lastNameOf(node)));
}

const valueOf = (node: Node | undefined, keyOf: KeyOf): Literal | undefined =>
  literalOf(node, (each) => spellValue(each, keyOf));

function spellValue(node: Node, keyOf: KeyOf): Spelling<Node> | undefined {
  if (unwrap(node) !== node) return { standsFor: unwrap(node) };
  const isNumber = /^(?:integer|float)$/.test((node.get('argument') ?? node).type);
  if (isNumber || stringOf(node) !== undefined || /^(?:true|false|none)$/.test(node.type)) return { key: keyOf(node) };
  if (node.type === 'pair') return { name: node.get('key')?.text ?? '', value: node.get('value') };
  return /^(?:list|tuple|set|dictionary)$/.test(node.type)
    ? { items: node.named, isUnordered: node.type === 'set' }
    : undefined;
}

/** The functions inside a function, such as the handlers that a factory registers. */
export function partsIn(body: Node | undefined, keyOf: KeyOf): Part[] {
  return findInScope(body, 'function_definition').map((node) => {
    const whole = node.parent?.type === 'decorated_definition' ? node.parent : node;
    const name = node.get('name')?.text ?? '';
    return { name, key: keyOf(whole), from: whole.line, to: whole.endLine, parts: [] };
  });
}
