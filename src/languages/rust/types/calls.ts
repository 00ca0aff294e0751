import type { Node } from '../../tree-sitter/node';
import { argumentsOf, containerOf, isFunction } from '../syntax/items';
import { binderOf } from '../syntax/locals';
import { isCapitalised, namesOf } from '../syntax/paths';
import { calleeOf, pairsOf } from './callees';
import type { Match, Types } from './inference';
import { type Bindings, type Type, UNKNOWN, callable, complete, isOurs, outOf } from './type';
import { typeParametersOf } from './written';

const MAKES_SELF = /^(?:new|default|empty|from|with_\w+|from_static|[A-Z]\w*)$/;
/** Their result is chosen by where it goes. */
const CONVERTS = /^(?:into|try_into|parse|from_\w+|deserialize|get|extract|downcast\w*)$/;

export function inferCalls(types: Types) {
  const ownersOf = (item: Node): Node[] =>
    [item, containerOf(item) ?? (item.type === 'enum_variant' ? item.around('enum_item') : undefined) ?? []].flat();
  const genericsOf = (item: Node): Node[] => ownersOf(item).flatMap(typeParametersOf);
  const closed = (item: Node, bindings: Bindings): Bindings =>
    new Map([...genericsOf(item).map((each) => [each, UNKNOWN] as const), ...bindings]);

  /** What the callee's type parameters stand for, going by the arguments that `counts`. */
  function instantiate({ item, bindings: known }: Match, call: Node, counts: (argument: Node) => boolean): Bindings {
    const bindings = new Map([...known].filter(([key, type]) => type !== UNKNOWN || key.type !== 'type_parameter'));
    const stated =
      call
        .get('function')
        ?.get('type_arguments')
        ?.named.filter(({ type }) => type !== 'lifetime') ?? [];
    for (const [at, parameter] of typeParametersOf(item).entries())
      if (stated[at] && stated[at].text !== '_') bindings.set(parameter, types.written(stated[at]));
    for (const [wanted, given] of pairsOf(item, call)) {
      if (genericsOf(item).every((each) => bindings.has(each))) break;
      if (counts(given)) types.unify(types.written(wanted, bindings), types.typeOf(given), bindings);
    }
    return closed(item, bindings);
  }

  /** The type that a function gives, that a constant has, or that a struct or a variant makes. */
  function resultOf(item: Node, given: Bindings): Type {
    const bindings = closed(item, given);
    const made =
      item.type === 'enum_variant' ? item.around('enum_item') : item.type === 'struct_item' ? item : undefined;
    if (made)
      return types.ofItem(
        made,
        typeParametersOf(made).map((each) => bindings.get(each) ?? UNKNOWN),
      );
    if (!isFunction(item)) return types.written(item.get('type'), bindings);
    const Output = item.get('return_type')
      ? types.written(item.get('return_type'), withSelfArgs(item, bindings))
      : { name: '()', args: [] };
    return item.child('function_modifiers')?.child('async')
      ? { ...types.standardType('Future', item), assoc: { Output } }
      : Output;
  }

  /** `Type::new(value)` learns of `Self` from its arguments. */
  function withSelfArgs(item: Node, bindings: Bindings): Bindings {
    const impl = containerOf(item);
    const self = impl?.type === 'impl_item' && bindings.get(impl);
    if (!self) return bindings;
    const others = new Map([...bindings].filter(([key]) => key !== impl));
    return new Map(bindings).set(impl, complete(self, types.written(impl.get('type'), others)));
  }

  function typeOfCall(call: Node): Type {
    const [callee, target] = [calleeOf(call), types.targetOf(call)];
    const name = (callee?.get('field') ?? callee?.get('name') ?? callee)?.text ?? '';
    if (target) {
      const result = resultOf(
        target.item,
        instantiate(target, call, () => true),
      );
      return name === 'collect' && !isOurs({ ...UNKNOWN, item: target.item }) ? collected(result, call) : result;
    }
    if (
      !callee ||
      (callee.type !== 'field_expression' && callee.type !== 'scoped_identifier' && binderOf(callee)) ||
      !/identifier$|^field_/.test(callee.type)
    )
      return types.assocOf(types.typeOf(callee), 'Output');
    const receiver = callee.type === 'field_expression' ? types.typeOf(callee.get('value')) : undefined;
    const names = namesOf(callee) ?? [];
    const owner = isCapitalised(names.at(-2)) ? types.ownerOf(callee) : undefined;
    if (owner && (MAKES_SELF.test(name) || name === 'clone'))
      return isOurs(owner) || owner.args.length > 0
        ? owner
        : {
            ...owner,
            args: argumentsOf(call)
              .map(types.typeOf)
              .filter((each) => isOurs(each)),
          };
    const stated =
      call
        .get('function')
        ?.get('type_arguments')
        ?.named.map((each) => types.written(each)) ?? [];
    if (/^(?:parse|from_(?:str|slice|value|reader))$/.test(name) && (stated[0] ?? owner))
      return types.standardType('Result', call, stated[0] ?? owner ?? UNKNOWN, UNKNOWN);
    if (!receiver && !types.resolveAt(callee, names, 'value').foreign) return UNKNOWN;
    if (receiver && /^(?:map_err|ok_or(?:_else)?)$/.test(name))
      return types.standardType('Result', call, outOf(receiver), UNKNOWN);
    if (CONVERTS.test(name) && name !== 'get' && stated.length === 0) return UNKNOWN;
    // What goes into a method of another crate's type seldom comes back out, but for what a closure gives.
    const given = argumentsOf(call)
      .filter(({ type }) => !receiver || type === 'closure_expression')
      .map(types.typeOf);
    return outOf(
      ...(receiver ? [receiver] : []),
      ...stated,
      ...given.map((each) => (each.name === 'Fn' ? types.assocOf(each, 'Output') : each)),
    );
  }

  function collected(stated: Type, call: Node): Type {
    const fill = (type: Type, element: Type): Type => {
      const [first = UNKNOWN] = type.args;
      if (/^(?:Result|Option)$/.test(type.name))
        return { ...type, args: [fill(first, element.args[0] ?? element), ...type.args.slice(1)] };
      return complete(type, { ...type, args: type.args.length === 2 ? element.args : [element] });
    };
    const source = types.typeOf(calleeOf(call)?.get('value'));
    return fill(stated === UNKNOWN ? types.expectedAt(call) : stated, types.assocOf(source, 'Item'));
  }

  /** The type that is written for an argument. For a closure that is a function's, with what it will be given. */
  function expectedArgument(call: Node, argument: Node): Type {
    const target = types.targetOf(call);
    const wanted = target && pairsOf(target.item, call).find(([, given]) => given === argument)?.[0];
    const isClosure = argument.type === 'closure_expression' || argument.type === 'scoped_identifier';
    if (!target || !wanted) {
      const receiver = isClosure ? calleeOf(call)?.get('value') : undefined;
      const given = receiver ? outOf(types.typeOf(receiver)) : UNKNOWN;
      return given === UNKNOWN ? UNKNOWN : callable([given, given, given], () => UNKNOWN);
    }
    const bindings = instantiate(
      target,
      call,
      (each) => isClosure && each !== argument && each.type !== 'closure_expression',
    );
    if (!isClosure) return types.written(wanted, bindings);
    const open = types.written(wanted);
    const bounds = types.boundsOf(
      open.item?.type === 'type_parameter' ? open : types.written(wanted, bindings),
      bindings,
    );
    return bounds.find(({ name }) => name === 'Fn') ?? UNKNOWN;
  }

  return { resultOf, typeOfCall, expectedArgument };
}
