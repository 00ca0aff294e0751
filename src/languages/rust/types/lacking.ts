import type { MemberSite } from '../../tree-sitter/dialect';
import type { Node } from '../../tree-sitter/node';
import { mayBeRewritten, mayHoldMore } from '../syntax/generated';
import { moduleAround, scopeOf } from '../syntax/items';
import type { Types } from './index';
import { isOurs, isParameter } from './type';

/** Traits that give a type no method beyond those that its `impl` shows. */
const CLOSED_TRAITS =
  /^(?:Display|Debug|Default|Drop|From|TryFrom|FromStr|AsRef|Send|Sync|Copy|Eq|Serialize|Deserialize)$/;
/** What every type has, or has by a derive or a blanket `impl` of the standard library. */
const UNIVERSAL =
  /^(?:(?:try_)?(?:from|into)|clone(?:_from|_into)?|to_(?:string|owned)|borrow(?:_mut)?|type_id|default|fmt|hash|eq|ne|[lg][te]|(?:partial_)?cmp|min|max|clamp|(?:de)?serialize|source)$/;

/** Whether a type certainly has no such method: none is written, and no macro or foreign trait can have given one. */
export function isLacking(types: Types, { node, name }: MemberSite): boolean {
  const { modules } = types;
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
    (each) => modules.packages.of(each) === modules.packageOf(item) && isGiven.test(modules.textOf(each)),
  );
  return !mayBeRewritten(item) && !mayHoldMore(moduleAround(item)) && impls.every(isClosed) && !mayBeMade;
}
