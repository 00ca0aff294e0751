// Whose method a call means, in the layer's terms.
import { distinctBy } from '../../collections';
import { type SymbolId, bySymbol, idOf } from '../../graph/symbol-id';
import type { Node } from '../tree-sitter/node';
import type { Semantics } from '../tree-sitter/semantics';
import type { RustLayout } from './layout';
import { symbolOf } from './names/meanings';
import { placeFinder } from './places';
import { itemsOf } from './syntax/behaviour';
import { containerOf, scopeOf } from './syntax/items';
import { nameOf } from './syntax/paths';
import { isLikely } from './types/guesses';
import { isLacking } from './types/lacking';
import { isParameter } from './types/type';

type Members = Pick<
  Semantics,
  | 'membersAt'
  | 'answersFor'
  | 'mayDispatch'
  | 'isAbstract'
  | 'isProbable'
  | 'lacksMember'
  | 'holderOf'
  | 'membersOf'
  | 'ancestorsOf'
  | 'mayAccess'
  | 'endsOfUses'
  | 'needsTypesForMembers'
>;

const isHolder = ({ type }: Node): boolean => /^(?:struct|enum|union|trait)_item$/.test(type);

export function understandMembers(layout: RustLayout): Members {
  const { modules, types, packages } = layout;
  const itemsAt = bySymbol(({ file, symbol }): Node[] => {
    const declared = modules.parse(file)?.declared.get(symbol);
    return declared ? itemsOf(declared) : [];
  });
  const symbolsOf = (items: (Node | undefined)[]): SymbolId[] =>
    distinctBy(
      items.flatMap((item) => (item && symbolOf(item)) ?? []),
      idOf,
    );

  /** The members of the repository's traits that a member implements. */
  const promisesOf = bySymbol((member): string[] =>
    symbolsOf(
      itemsAt(member).flatMap((item) => {
        const container = containerOf(item);
        const trait = container && types.traitOf(container)?.item;
        return (trait && scopeOf(trait).named.get(nameOf(item))) ?? [];
      }),
    ).map(idOf),
  );

  const isAbstract = (member: SymbolId): boolean =>
    itemsAt(member).some((item) => containerOf(item)?.type === 'trait_item' && !item.get('body') && !item.get('value'));
  const isOfTrait = bySymbol((member) => itemsAt(member).some((item) => containerOf(item)?.get('trait')));

  return {
    needsTypesForMembers: true,
    endsOfUses: placeFinder(layout, itemsAt),
    membersAt: (file, { node }) => {
      modules.parse(file);
      const matches = types.matchesAt(node);
      return (
        matches && symbolsOf(matches.flatMap(({ item }) => (item.around('block', 'macro_definition') ? [] : item)))
      );
    },
    isAbstract,
    mayDispatch: (called) =>
      isOfTrait(called) || itemsAt(called).some((item) => containerOf(item)?.type === 'trait_item'),
    // A call of an implementation is also one of the trait's method, whose signature it has, unless that has a body.
    answersFor: (member, called, _, { node }) =>
      (isAbstract(member) && promisesOf(called).includes(idOf(member))) ||
      (promisesOf(member).includes(idOf(called)) && (types.matchesAt(node) ?? []).some(({ dispatches }) => dispatches)),
    mayAccess: (file, member) => isOfTrait(member) || modules.dependsOn(packages.of(file), packages.of(member.file)),
    isProbable: (_, site, member) => itemsAt(member).some((item) => isLikely(types, site, item)),
    lacksMember(file, site) {
      modules.parse(file);
      return isLacking(types, site);
    },
    holderOf: bySymbol((member) => {
      const container = itemsAt(member).flatMap((item) => containerOf(item) ?? [])[0];
      const type = container && types.ofItem(container, []);
      return type?.item && !isParameter(type) ? symbolOf(type.item) : undefined;
    }),
    membersOf: (holder) =>
      itemsAt(holder)
        .filter(isHolder)
        .flatMap((item) => [
          ...(item.type === 'trait_item' ? [item] : []),
          ...types.implsFor(types.ofItem(item, []), item),
        ])
        .flatMap((container) => [...scopeOf(container).named.values()].flat())
        .flatMap((item) => symbolOf(item) ?? []),
    ancestorsOf: (holder) =>
      symbolsOf(
        itemsAt(holder)
          .filter(isHolder)
          .flatMap((item) => {
            const type = types.ofItem(item, []);
            const traits =
              item.type === 'trait_item'
                ? [type]
                : types.implsFor(type, item).flatMap((impl) => types.traitOf(impl) ?? []);
            return traits
              .flatMap((trait) => types.boundsOf(trait))
              .map((bound) => (bound.item === item ? undefined : bound.item));
          }),
      ),
  };
}
