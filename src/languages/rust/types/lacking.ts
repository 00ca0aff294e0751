import type { MemberSite } from '../../tree-sitter/dialect';
import type { Node } from '../../tree-sitter/node';
import { fileOf } from '../names/modules';
import { mayBeRewritten, mayHoldMore } from '../syntax/generated';
import { moduleAround, scopeOf } from '../syntax/items';
import { nameOf } from '../syntax/paths';
import { fieldsIn } from '../syntax/reaches';
import { plain } from '../syntax/tokens';
import { callOf } from '../syntax/uses';
import type { Types } from './inference';
import { type Type, isOurs, isParameter } from './type';

/** Traits that give a type no method beyond those that its `impl` shows, and those in `GIVEN`. */
const KNOWN_TRAITS =
  /^(?:Display|Debug|Default|Drop|(?:Try)?From|FromStr|As(?:Ref|Mut)|Borrow|Deref(?:Mut)?|Send|Sync|Copy|Clone|(?:Partial)?(?:Eq|Ord)|Hash|Error|Read|Write|Serialize|Deserialize)$/;
/** What a type may have by a derive, a blanket `impl` or a default of the standard library. */
const GIVEN =
  /^(?:(?:try_)?(?:from|into)|(?:clone|borrow|hash|read|write|downcast)(?:_\w+)?|to_(?:string|owned)|type_id|default|fmt|eq|ne|[lg][te]|(?:partial_)?cmp|min|max|clamp|(?:de)?serialize|source|cause|description|by_ref|bytes|chain|take)$/;
const POINTERS = /^(?:Box|Rc|Arc)$/;

/** Whether a type certainly has no such method: none is written, and no macro or foreign trait can have given one. */
export function isLacking(types: Types, { node, name }: MemberSite): boolean {
  const value = node.type === 'field_expression' ? node.get('value') : undefined;
  const isCallable = value ? node.field === 'function' : node.type === 'scoped_identifier';
  if (!isCallable || node.around('macro_definition') || GIVEN.test(name) || types.matchesAt(node)?.length !== 0)
    return false;
  const chain = value ? types.derefsOf(types.typeOf(value)) : [types.written(node.get('path'))];
  return chain.every(
    (type, at) => (POINTERS.test(type.name) && at + 1 < chain.length) || isClosedTo(types, type, name, node),
  );
}

function isClosedTo(types: Types, type: Type, name: string, at: Node): boolean {
  const { modules } = types;
  const { item } = type;
  if (type.name === '+' || isParameter(type) || item?.type === 'trait_item')
    return types.boundsOf(type).every((bound) => isOurs(bound) && !mayHoldMore(bound.item as Node));
  if (!item || !isOurs(type) || scopeOf(item).named.has(name) || mayBeRewritten(item)) return false;
  const isSeen = (member: Node): boolean => modules.isVisible(member, moduleAround(at));
  const isClosed = (impl: Node): boolean => {
    const trait = types.traitOf(impl);
    const isKnown = !trait || isOurs(trait) || KNOWN_TRAITS.test(trait.name);
    return isKnown && !mayHoldMore(impl) && !(scopeOf(impl).named.get(name) ?? []).some(isSeen);
  };
  return (
    !mayHoldMore(moduleAround(item)) && types.implsFor(type, item).every(isClosed) && !isInMacro(types, item, name)
  );
}

/** A macro may write an `impl` for any type that it is given, or that it names. */
function isInMacro({ modules }: Types, type: Node, method: string): boolean {
  const inMacro = new RegExp(
    String.raw`^[\w:]+!\s*(?:\w+\s*)?[({[](?:(?!^\S)[^])*?\b(?:${nameOf(type)}|fn ${method})\b`,
    'm',
  );
  const own = modules.files.filter((file) => modules.packages.of(file) === modules.packageOf(type));
  return own.some((file) => inMacro.test(modules.textOf(file)));
}

/** The structs in which the name of a field is sought, in an access, a literal or a pattern, and whether all lack it. */
export function readField(types: Types, name: Node): { structs: Node[]; isLacking: boolean } | undefined {
  const { parent } = name;
  const isAccess = parent?.type === 'field_expression' && name.field === 'field' && !callOf(parent);
  const isKey = /field_identifier$/.test(name.type)
    ? /^field_(?:initializer|pattern)$/.test(parent?.type ?? '')
    : parent?.type === 'shorthand_field_initializer';
  if ((!isAccess && !isKey) || name.around('macro_definition')) return undefined;
  const whole = name.around('struct_expression', 'struct_pattern');
  const path = whole?.get('name') ?? whole?.get('type');
  const chain = isAccess ? types.derefsOf(types.typeOf(parent.get('value'))) : [];
  const items = isAccess
    ? chain.filter((type, at) => !POINTERS.test(type.name) || at + 1 === chain.length).map(({ item }) => item)
    : [path && types.itemAt(path)?.item];
  const structs = items.flatMap((item) => (item?.type === 'struct_item' && fileOf(item) ? item : []));
  const lacks = (struct: Node): boolean =>
    !fieldsIn(struct).some(
      (each) => nameOf(each) === plain(name.text) && types.modules.isVisible(each, moduleAround(name)),
    ) &&
    scopeOf(moduleAround(struct)).named.get(nameOf(struct))?.length === 1 &&
    !mayBeRewritten(struct) &&
    !(isAccess && isInMacro(types, struct, 'deref'));
  return { structs, isLacking: structs.length === items.length && structs.every(lacks) };
}
