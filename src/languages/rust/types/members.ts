// What `value.name` and `Type::name` mean, once the type is known.
import type { Node } from '../../tree-sitter/node';
import { fileOf } from '../names/modules';
import { isFunction, moduleAround, scopeOf, takesSelf } from '../syntax/items';
import { nameOf } from '../syntax/paths';
import type { Match, Types } from './inference';
import { type Bindings, FOREIGN, type Type, UNKNOWN, allOf, isOurs, isParameter, isSame, mayFit, outOf } from './type';
import { bindingsOf, standardLibrary, typeParametersOf } from './written';

const MOST_DEREFS = 6;

const isAbstract = (type: Type): boolean => type.name === '+' || isParameter(type) || type.item?.type === 'trait_item';

export function findMembers(types: Types) {
  /** Learns what the parameters in a written type stand for, from the type of a value. */
  function unify(pattern: Type, actual: Type, bindings: Bindings): void {
    if (actual === UNKNOWN) return;
    types.limited(undefined, () => {
      if (pattern.item && isParameter(pattern)) {
        if (bindings.has(pattern.item)) return;
        bindings.set(pattern.item, actual);
      }
      if (isAbstract(pattern) || pattern.name === 'Fn') {
        for (const bound of types.boundsOf(pattern))
          for (const [name, type] of Object.entries(bound.assoc ?? {}))
            if (isOpen(type)) unify(type, assocOf(actual, name), bindings);
      } else {
        const same =
          derefsOf(actual).find((each) => isSame(each, pattern)) ?? (pattern.name === 'Slice' ? actual : undefined);
        pattern.args.forEach((arg, at) =>
          unify(arg, same?.args[at] ?? (actual === FOREIGN ? actual : UNKNOWN), bindings),
        );
      }
    });
  }
  const isOpen = (type: Type): boolean =>
    isParameter(type) || [...type.args, ...Object.values(type.assoc ?? {})].some(isOpen);

  function bind(impl: Node, type: Type): Bindings {
    const bindings: Bindings = new Map([[impl, type]]);
    unify(types.selfOf(impl), type, bindings);
    for (const parameter of typeParametersOf(impl)) if (!bindings.has(parameter)) bindings.set(parameter, UNKNOWN);
    return bindings;
  }

  /** False only if a bound names a trait of the repository that the type is seen to lack. */
  function meetsBounds(bindings: Bindings): boolean {
    return [...bindings].every(([parameter, type]) => {
      if (parameter.type !== 'type_parameter' || type === UNKNOWN || type === FOREIGN) return true;
      const wanted = types
        .boundsOf({ name: nameOf(parameter), item: parameter, args: [], at: parameter })
        .filter(isOurs);
      return wanted.every(({ item }) => !item || types.limited(true, () => implementsTrait(type, item)));
    });
  }

  function implementsTrait(type: Type, trait: Node): boolean {
    if (isAbstract(type) && types.boundsOf(type).some(({ item }) => item === trait)) return true;
    if (types.isImplementedByMacro(trait)) return true;
    const impls = types.implsOf(trait);
    return impls.length === 0 || impls.some((impl) => !isForReference(impl) && mayFit(types.selfOf(impl), type));
  }

  /** `impl<T: Trait> Trait for &T` only hands calls on, and references are not told apart here. */
  const isForReference = (impl: Node): boolean =>
    impl.get('type')?.type === 'reference_type' && isParameter(types.selfOf(impl));

  function statedAssoc(type: Type, name: string): Type | undefined {
    if (isAbstract(type)) return types.boundsOf(type).find(({ assoc }) => assoc?.[name])?.assoc?.[name];
    if (type.assoc?.[name] ?? !type.item) return type.assoc?.[name];
    for (const impl of types.implsFor(type, type.item)) {
      const item = scopeOf(impl).named.get(name)?.[0];
      if (item?.type === 'type_item') return types.written(item.get('type'), bind(impl, type));
    }
    return undefined;
  }

  function assocOf(type: Type, name: string): Type {
    return types.limited(UNKNOWN, () => {
      for (const each of derefsOf(type)) {
        const stated = statedAssoc(each, name);
        if (stated) return stated;
      }
      const declared = (isAbstract(type) ? types.boundsOf(type) : []).flatMap(
        ({ item }) => (item && fileOf(item) && scopeOf(item).named.get(name)) ?? [],
      );
      return declared[0] ? allOf([types.written(declared[0].get('bounds'))]) : outOf(type);
    });
  }

  /** The type, and those that it can be dereferenced to. */
  function derefsOf(type: Type): Type[] {
    const chain = [type];
    for (
      let next;
      chain.length < MOST_DEREFS &&
      (next = types.limited(undefined, () => statedAssoc(chain.at(-1) as Type, 'Target')));
    )
      chain.push(next);
    return chain;
  }

  const membersOf = (holder: Node, name: string, isMethod: boolean): Node[] =>
    (scopeOf(holder).named.get(name) ?? []).filter((item) =>
      isMethod ? takesSelf(item) : isFunction(item) || item.type === 'const_item',
    );

  const inTrait = (trait: Type | undefined, self: Type, name: string, isMethod: boolean): Match[] =>
    trait?.item?.type === 'trait_item'
      ? membersOf(trait.item, name, isMethod).map((item) => ({
          item,
          bindings: bindingsOf(trait).set(trait.item as Node, self),
        }))
      : [];

  function inImpl(impl: Node, type: Type, name: string, isMethod: boolean, at: Node): Match[] {
    const [own, trait] = [membersOf(impl, name, isMethod), types.traitOf(impl)];
    if (own.length === 0 && !(trait?.item && scopeOf(trait.item).named.has(name))) return [];
    if (!mayFit(types.selfOf(impl), type) || (trait?.item && isMethod && !types.isInScope(trait.item, at))) return [];
    const bindings = bind(impl, type);
    if (trait && !meetsBounds(bindings)) return [];
    const visible = own.filter((item) => !fileOf(item) || types.modules.isVisible(item, moduleAround(at)) || trait);
    return own.length > 0
      ? visible.map((item) => ({ item, bindings }))
      : inTrait(types.written(impl.get('trait'), bindings), type, name, isMethod);
  }

  function inType(type: Type, name: string, isMethod: boolean, at: Node): Match[] {
    const bounds = isAbstract(type) ? types.boundsOf(type) : [];
    const bounded = bounds.flatMap((bound) => inTrait(bound, type, name, isMethod));
    if (bounded.length > 0 || isParameter(type)) return bounded.map((match) => ({ ...match, dispatches: true }));
    const impls = (type.name === '+' ? bounds.filter(isOurs) : [type]).flatMap((each) => types.implsFor(each, at));
    const among = (hasTrait: boolean): Match[] =>
      impls
        .filter((impl) => (impl.get('trait') !== undefined) === hasTrait)
        .flatMap((impl) => inImpl(impl, type, name, isMethod, at));
    const inherent = among(false);
    return inherent.length > 0 ? inherent : among(true);
  }

  /** Those of an `impl` for every type, and of a trait that a macro may have implemented. */
  function inAnyType(type: Type, name: string, isMethod: boolean, at: Node): Match[] {
    const traits = types.traitsWith(name).filter((trait) => types.isInScope(trait, at));
    return traits.flatMap((trait) => {
      const blankets = types.blanketsOf(trait).filter((impl) => !isForReference(impl));
      const matches = blankets.flatMap((impl) => inImpl(impl, type, name, isMethod, at));
      const mayBeMade = type !== FOREIGN && (isOurs(type) || types.isImplementedByMacro(trait)) && !isAbstract(type);
      return matches.length > 0 || !mayBeMade ? matches : inTrait(types.ofItem(trait, []), type, name, isMethod);
    });
  }

  /** `undefined` if the type is not known well enough to tell. */
  function lookUpMember(type: Type, name: string, isMethod: boolean, at: Node): Match[] | undefined {
    if (type === UNKNOWN) return undefined;
    const chain = isMethod ? derefsOf(type) : [type];
    const universal = scopeOf(standardLibrary(at.source)).named.get(isMethod ? 'Any' : 'Default')?.[0];
    for (const each of chain) {
      if (each === UNKNOWN) return undefined;
      const matches = each === FOREIGN ? [] : inType(each, name, isMethod, at);
      if (matches.length > 0) return matches;
    }
    const last = chain.at(-1) ?? type;
    const common = inTrait(universal && { name: '', item: universal, args: [] }, type, name, isMethod);
    const general = chain.map((each) => inAnyType(each, name, isMethod, at)).find(({ length }) => length > 0);
    if (general ?? common.length > 0) return general ?? common;
    // Another crate's type may be a pointer to one of the repository's, or implement one of its traits.
    const mayPoint = isMethod && !last.item && last.name !== '+' && last.name !== '()' && last.args.some(isOurs);
    if (mayPoint) return lookUpMember(last.args.find(isOurs) ?? UNKNOWN, name, isMethod, at)?.length ? undefined : [];
    return last === FOREIGN && types.traitsWith(name).some((trait) => types.isInScope(trait, at)) ? undefined : [];
  }

  return { unify, assocOf, derefsOf, lookUpMember };
}
