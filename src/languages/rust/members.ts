// Whose method a call means, in the layer's terms.
import { distinctBy } from '../../collections';
import { type SymbolId, bySymbol, idOf } from '../../graph/symbol-id';
import { mentions } from '../../source/word-index';
import type { Node } from '../tree-sitter/node';
import type { Semantics } from '../tree-sitter/semantics';
import type { RustLayout } from './layout';
import { mayBeRewritten, mayHoldMore } from './names/generated';
import { symbolOf } from './names/meanings';
import { itemsOf } from './syntax/behaviour';
import { containerOf, isFunction, moduleAround, parametersOf, scopeOf, takesSelf } from './syntax/items';
import { nameOf } from './syntax/paths';
import { isOurs, isParameter } from './types/type';
import { standardLibrary } from './types/written';

type Members = Pick<
  Semantics,
  'membersAt' | 'answersFor' | 'isProbable' | 'lacksMember' | 'holderOf' | 'ancestorsOf' | 'mayAccess'
>;

/** Traits that give a type no method beyond those that its `impl` shows. */
const CLOSED_TRAITS =
  /^(?:Display|Debug|Default|Drop|From|TryFrom|FromStr|AsRef|Send|Sync|Copy|Eq|Serialize|Deserialize)$/;
/** What every type has, or has by a derive or a blanket `impl` of the standard library. */
const UNIVERSAL =
  /^(?:(?:try_)?(?:from|into)|clone(?:_from|_into)?|to_(?:string|owned)|borrow(?:_mut)?|type_id|default|fmt|hash|eq|ne|[lg][te]|(?:partial_)?cmp|min|max|clamp|(?:de)?serialize|source)$/;

export function understandMembers({ modules, types, packages }: RustLayout): Members {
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

  return {
    membersAt: (file, { node }) => {
      modules.parse(file);
      const matches = types.matchesAt(node);
      return (
        matches && symbolsOf(matches.flatMap(({ item }) => (item.around('block', 'macro_definition') ? [] : item)))
      );
    },
    // A call of an implementation is also one of the trait's method, whose signature it has.
    answersFor: (member, called) =>
      promisesOf(member).includes(idOf(called)) || promisesOf(called).includes(idOf(member)),
    mayAccess(file, member, name) {
      const isOfTrait = itemsAt(member).some((item) => containerOf(item)?.get('trait'));
      if (!isOfTrait && !modules.dependsOn(packages.of(file), packages.of(member.file))) return false;
      return new RegExp(String.raw`(?:\.|::)\s*(?:r#)?${name.replaceAll(/\W/g, '.')}\b`).test(modules.textOf(file));
    },
    isProbable(file, { node, argumentCount }, member) {
      const isMethod = node.type === 'field_expression';
      return itemsAt(member).some((item) => {
        const container = containerOf(item);
        const fits = !isMethod || (takesSelf(item) && parametersOf(item).length === argumentCount);
        if (!container || !isFunction(item) || !fits || !modules.isVisible(item, moduleAround(node))) return false;
        if (container.type === 'trait_item') return types.isInScope(container, node);
        const { name } = types.selfOf(container);
        const trait = types.traitOf(container);
        if (trait)
          return (
            isOurs(trait) && types.implsOf(trait.item as Node).length === 1 && types.isInScope(trait.item as Node, node)
          );
        return (
          isMethod &&
          (isRare(nameOf(item), node) || mentions(modules.parse(file)?.ownerOf(node)?.nodes.at(-1)?.text ?? '', name))
        );
      });
    },
    lacksMember(file, { node, name }) {
      modules.parse(file);
      const value = node.type === 'field_expression' ? node.get('value') : undefined;
      const type = value ? types.derefsOf(types.typeOf(value)).at(-1) : types.written(node.get('path'));
      const { item } = type ?? {};
      if (
        node.type === 'scoped_type_identifier' ||
        !type ||
        !item ||
        !isOurs(type) ||
        UNIVERSAL.test(name) ||
        types.matchesAt(node)?.length !== 0
      )
        return false;
      if ((value && node.field !== 'function') || node.around('macro_definition') || scopeOf(item).named.has(name))
        return false;
      if (isParameter(type) || item.type === 'trait_item')
        return types.boundsOf(type).every((bound) => isOurs(bound) && !mayHoldMore(bound.item as Node));
      const impls = types.implsFor(type, node);
      const isClosed = (impl: Node): boolean => {
        const trait = types.traitOf(impl);
        return (
          !mayHoldMore(impl) &&
          !scopeOf(impl).named.has(name) &&
          (!trait || isOurs(trait) || CLOSED_TRAITS.test(trait.name))
        );
      };
      // A macro may write an `impl` for any type that it is given, or that it names.
      const isGiven = new RegExp(
        String.raw`^[\w:]+!\s*(?:\w+\s*)?[({[](?:(?!^\S)[^])*?\b(?:${type.name}|fn ${name})\b`,
        'm',
      );
      const mayBeMade = modules.files.some(
        (each) => packages.of(each) === modules.packageOf(item) && isGiven.test(modules.textOf(each)),
      );
      return !mayBeRewritten(item) && !mayHoldMore(moduleAround(item)) && impls.every(isClosed) && !mayBeMade;
    },
    holderOf: bySymbol((member) => {
      const container = itemsAt(member).flatMap((item) => containerOf(item) ?? [])[0];
      const type = container && types.ofItem(container, []);
      return type?.item && !isParameter(type) ? symbolOf(type.item) : undefined;
    }),
    ancestorsOf: (holder) =>
      symbolsOf(
        itemsAt(holder)
          .filter((item) => /^(?:struct|enum|union|trait)_item$/.test(item.type))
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

  /** One that the standard library uses, or that is a plain word, belongs to too many types to guess from. */
  function isRare(name: string, at: Node): boolean {
    return (
      name.includes('_') &&
      !/^(?:as|to|into|is)_[a-z]+$|_mut$/.test(name) &&
      !standardLibrary(at.source).text.includes(`fn ${name}(`)
    );
  }
}
