import type { Node } from '../../tree-sitter/node';
import { guarded } from '../../tree-sitter/scopes';
import { argumentsOf, containerOf, isFunction, parametersOf, scopeOf, takesSelf } from '../syntax/items';
import { binderOf } from '../syntax/locals';
import { isCapitalised, nameOf, namesOf } from '../syntax/paths';
import { plain } from '../syntax/tokens';
import { callOf } from '../syntax/uses';
import type { Types } from './index';
import type { Match } from './members';
import { type Bindings, type Type, UNKNOWN, callable, complete, isOurs, mayFit, outOf } from './type';
import { bindingsOf, typeParametersOf } from './written';

const MAKES_SELF = /^(?:new|default|empty|from|with_\w+|from_static|[A-Z]\w*)$/;
/** Their result is chosen by where it goes. */
const CONVERTS = /^(?:into|try_into|parse|from_\w+|deserialize|get|extract|downcast\w*)$/;

export const fieldTypesOf = (item: Node): Node[] => item.get('body')?.all('type') ?? [];

export function inferCalls(types: Types) {
  /** The type before the last name of a path. */
  function ownerOf(path: Node): Type {
    const names = namesOf(path);
    const before = path.get('path');
    if (!names || !before) return types.written(before);
    return types.ofPath(before, names.slice(0, -1));
  }

  /** The members that `value.name` or `Type::name` may mean. */
  const matchesAt = guarded(undefined, (access: Node): Match[] | undefined => {
    const call = callOf(access);
    const isMethod = access.type === 'field_expression';
    const name = plain((access.get('field') ?? access.get('name'))?.text ?? access.text.replace(/.*::/, ''));
    if (isMethod && !call) return [];
    const owner = isMethod
      ? types.typeOf(access.get('value'))
      : access.children.length > 0
        ? ownerOf(access)
        : types.ofPath(access, access.text.split('::').slice(0, -1));
    const matches =
      (!isMethod && throughTrait(owner, name, access)) || types.lookUpMember(owner, name, isMethod, access);
    if (!matches || matches.length < 2 || !call) return matches;
    const fitting = matches.filter(({ item }) =>
      pairsOf(item, call).every(([wanted, given]) => mayFit(types.written(wanted), types.typeOf(given))),
    );
    return fitting.length > 0 ? fitting : matches;
  });

  /** `Trait::name(value)` and `Default::default()` choose their `impl` by the value, or by where the result goes. */
  function throughTrait(trait: Type, name: string, path: Node): Match[] | undefined {
    const call = callOf(path);
    const isTrait = trait.item
      ? trait.item.type === 'trait_item' && path.get('path')?.text !== 'Self'
      : trait !== UNKNOWN;
    if (!isTrait) return undefined;
    const first = call ? types.typeOf(argumentsOf(call)[0]) : types.expectedAt(path).args[0];
    const isOfTrait = ({ item }: Match): boolean => {
      const container = containerOf(item);
      return container !== undefined && types.traitOf(container)?.name === trait.name;
    };
    const byValue = first && types.lookUpMember(first, name, true, path)?.filter(isOfTrait);
    const byResult =
      byValue?.length || !call
        ? byValue
        : types.lookUpMember(types.expectedAt(call), name, false, path)?.filter(isOfTrait);
    return byResult?.length ? byResult : undefined;
  }

  /** What a path in an expression names: a function, a constant, a struct or a variant. */
  function itemAt(path: Node): Match | undefined {
    const names = namesOf(path);
    const {
      items: [item],
      rest,
    } = names
      ? types.resolveAt(path, names, path.type.includes('type') || path.field === 'type' ? 'type' : 'value')
      : { items: [], rest: [''] };
    const isPlain = item && rest.length === 0 && item.type !== 'impl_item' && item.type !== 'type_item';
    if (isPlain) return { item, bindings: new Map() };
    const whole = item && rest.length === 0 && names;
    const owner = whole
      ? types.ofPath(path, names)
      : item && rest.length === 1 && !path.get('path')
        ? types.ofItem(item, [])
        : ownerOf(path);
    const holder = owner.item;
    const found = whole
      ? holder
      : holder?.type === 'enum_item'
        ? scopeOf(holder).named.get(rest[0] ?? nameOf(path))?.[0]
        : undefined;
    if (found) return { item: found, bindings: new Map([...bindingsOf(owner)].filter(([, type]) => type !== UNKNOWN)) };
    return path.get('path') && matchesAt(path)?.[0];
  }

  const calleeOf = (call: Node): Node | undefined => {
    const callee = call.get('function');
    return callee?.type === 'generic_function' ? callee.get('function') : callee;
  };

  function targetOf(call: Node): Match | undefined {
    const callee = calleeOf(call);
    if (callee?.type === 'field_expression') return matchesAt(callee)?.[0];
    return callee && /identifier$/.test(callee.type) && !(callee.type === 'identifier' && binderOf(callee))
      ? itemAt(callee)
      : undefined;
  }

  /** Each argument, after the type that is written for it. */
  function pairsOf(item: Node, call: Node): [Node | undefined, Node][] {
    const wanted = isFunction(item) ? parametersOf(item).map((each) => each.get('type')) : fieldTypesOf(item);
    const skipped = takesSelf(item) && calleeOf(call)?.type !== 'field_expression' ? 1 : 0;
    return argumentsOf(call)
      .slice(skipped)
      .map((given, at) => [wanted[at], given]);
  }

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
    const [callee, target] = [calleeOf(call), targetOf(call)];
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
    const owner = isCapitalised(names.at(-2)) ? ownerOf(callee) : undefined;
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
    const target = targetOf(call);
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

  return { matchesAt, itemAt, resultOf, typeOfCall, expectedArgument };
}
