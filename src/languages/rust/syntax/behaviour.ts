import type { Behaviour, CallSite, Form, Slot, Throw } from '../../../source/behaviour';
import { type Spelling, formFrom, literalOf } from '../../literals';
import type { Declared, KeyOf } from '../../tree-sitter/dialect';
import type { Node } from '../../tree-sitter/node';
import { hasAttribute } from './attributes';
import { argumentsOf, containerOf, isFunction, isNamedItem, parametersOf, reachOf, takesSelf } from './items';
import { macroNameOf } from './macros';
import { nameOf } from './paths';
import { callOf } from './uses';

const PANICS = /^(?:panic|todo|unimplemented|assert(?:_eq|_ne)?)$/;

export const itemsOf = ({ nodes }: Declared): Node[] => nodes.filter(isNamedItem);

export function behaviourOf(declared: Declared, keyOf: KeyOf): Behaviour {
  const [item, ...twins] = itemsOf(declared);
  const body = keyOf(
    ...declared.nodes.filter((node) => !isFunction(node)),
    ...itemsOf(declared).map((each) => each.get('body')),
  );
  const headOf = (each: Node): string => keyOf(...parametersOf(each).map((parameter) => parameter.get('type')));
  if (!item || twins.some((twin) => !isFunction(twin) || headOf(twin) !== headOf(item))) return {};
  if (isFunction(item)) return { ...ofFunction(item, keyOf), body, throws: [item, ...twins].flatMap(panicsIn) };
  if (item.type === 'struct_item') return { form: formOfStruct(item, keyOf), body };
  if (item.type === 'enum_item') return { isExhaustive: !hasAttribute(item, /^#\[non_exhaustive/) };
  return { value: literalOf(item.get('value'), (each) => spellValue(each, keyOf)) };
}

function ofFunction(item: Node, keyOf: KeyOf): Behaviour {
  const parameters = parametersOf(item).map((each): Slot => {
    const pattern = each.get('pattern');
    const name = pattern?.type === 'identifier' ? pattern.text : '';
    return {
      name,
      optional: false,
      variadic: each.type === 'variadic_parameter',
      type: formFrom([keyOf(each.get('type'))]),
    };
  });
  const [result, modifiers] = [item.get('return_type'), item.child('function_modifiers')];
  const self = takesSelf(item) ? item.get('parameters')?.named[0] : undefined;
  const outer = [item, containerOf(item)].flatMap((each) => [
    each?.get('type_parameters'),
    each?.child('where_clause'),
  ]);
  // To become `const` takes nothing from a caller, nor does `mut self` in place of `self`.
  const frame = keyOf(
    result,
    ...outer,
    self?.text.includes('&') ? self : undefined,
    modifiers?.child('unsafe'),
    modifiers?.child('async'),
  );
  const isPromise = modifiers?.child('async') ? true : /Future/.test(result?.text ?? '') ? undefined : false;
  const empty = result?.get('type')?.text === 'Option' && result.type === 'generic_type' ? ['None'] : [];
  return { signature: { parameters, frame }, result: { isPromise, empty, type: formFrom([keyOf(result)]) } };
}

function panicsIn(item: Node): Throw[] {
  const panics: Throw[] = [];
  item.get('body')?.walk((node) => {
    if (node.type !== 'macro_invocation' || !PANICS.test(macroNameOf(node))) return node.type !== 'function_item';
    const compared = /_(?:eq|ne)$/.test(macroNameOf(node));
    const message = compared ? undefined : node.child('token_tree')?.child('string_literal')?.text.slice(1, -1);
    const escapes = !item.holds(node.around('closure_expression') ?? { start: -1, end: -1 });
    panics.push({ kind: 'panic', written: node.text, message: message?.replaceAll(/\{[^}]*\}|\\\s+/g, '…'), escapes });
    return false;
  });
  return panics;
}

/** Once a field is private, other crates cannot build it, and a further field takes nothing from them. */
function formOfStruct(item: Node, keyOf: KeyOf): Form {
  const body = item.get('body');
  const fields = body?.children.filter(({ type }) => type === 'field_declaration') ?? [];
  const open = fields.filter((field) => reachOf(field) === 'public');
  const isSealed = open.length < fields.length || hasAttribute(item, /^#\[non_exhaustive/);
  const isOpenTuple = body?.children.some(({ text, type }) => type === 'visibility_modifier' && text === 'pub');
  const frame = `${isSealed} ${keyOf(item.get('type_parameters'), item.child('where_clause'), isOpenTuple ? body : undefined)}`;
  const own = fields.map((field) => ({
    name: nameOf(field),
    optional: isSealed,
    hidden: !open.includes(field),
    type: formFrom([keyOf(field.get('type'))]),
  }));
  return { ...formFrom([keyOf(item)]), members: { own, bases: [], frame } };
}

function spellValue(node: Node, keyOf: KeyOf): Spelling<Node> | undefined {
  if (node.type.endsWith('_literal')) return { key: keyOf(node) };
  if (node.type === 'reference_expression') return { standsFor: node.get('value') };
  if (node.type === 'array_expression' && !node.get('length')) return { items: node.named };
  const isMade = /^(?:array|tuple|unary|binary|parenthesized)_expression$/.test(node.type);
  return isMade ? { key: keyOf(node), parts: node.named } : undefined;
}

export function callSiteOf(node: Node): CallSite | undefined {
  const call = callOf(node);
  if (!call) return undefined;
  const { parent, field } = call;
  const read = parent?.type === 'field_expression' ? parent.get('field')?.text : undefined;
  const isOperand = parent?.type === 'binary_expression' || parent?.type === 'unary_expression';
  const isUsedAtOnce =
    isOperand || field === 'condition' || /^(?:try_expression|expression_statement)$/.test(parent?.type ?? '');
  return {
    arguments: argumentsOf(call).map(({ text }) => ({
      name: /^&?(?:mut )?(?:\w+\.)*(\w+)$/.exec(text)?.[1],
      isAbsent: false,
    })),
    catches: /\bcatch_unwind$/.test(call.around('closure_expression')?.parent?.parent?.get('function')?.text ?? ''),
    waits: !isUsedAtOnce,
    misuse: isOperand ? 'operand' : undefined,
    readsUnchecked:
      isOperand || (read !== undefined && !/^(?:unwrap|expect|is_|map|and|or|ok_|filter|take|as_)/.test(read)),
    reads: read === undefined ? [] : [read],
  };
}
