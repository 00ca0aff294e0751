// Which item a path or a call means.
import type { Node } from '../../tree-sitter/node';
import { guarded } from '../../tree-sitter/scopes';
import { argumentsOf, containerOf, fieldTypesOf, isFunction, parametersOf, scopeOf, takesSelf } from '../syntax/items';
import { binderOf } from '../syntax/locals';
import { nameOf, namesOf } from '../syntax/paths';
import { plain } from '../syntax/tokens';
import { callOf } from '../syntax/uses';
import type { Match, Types } from './inference';
import { type Type, UNKNOWN, mayFit } from './type';
import { bindingsOf } from './written';

export const calleeOf = (call: Node): Node | undefined => {
  const callee = call.get('function');
  return callee?.type === 'generic_function' ? callee.get('function') : callee;
};

/** Each argument, after the type that is written for it. */
export function pairsOf(item: Node, call: Node): [Node | undefined, Node][] {
  const wanted = isFunction(item) ? parametersOf(item).map((each) => each.get('type')) : fieldTypesOf(item);
  const skipped = takesSelf(item) && calleeOf(call)?.type !== 'field_expression' ? 1 : 0;
  return argumentsOf(call)
    .slice(skipped)
    .map((given, at) => [wanted[at], given]);
}

export function findCallees(types: Types) {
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

  function targetOf(call: Node): Match | undefined {
    const callee = calleeOf(call);
    if (callee?.type === 'field_expression') return matchesAt(callee)?.[0];
    return callee && /identifier$/.test(callee.type) && !(callee.type === 'identifier' && binderOf(callee))
      ? itemAt(callee)
      : undefined;
  }

  return { ownerOf, matchesAt, itemAt, targetOf };
}
