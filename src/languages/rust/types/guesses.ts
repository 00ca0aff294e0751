// Which calls on a receiver of unknown type a reviewer should hear of.
import { mentions } from '../../../source/word-index';
import type { MemberSite } from '../../tree-sitter/dialect';
import type { Node } from '../../tree-sitter/node';
import { containerOf, isFunction, moduleAround, parametersOf, takesSelf } from '../syntax/items';
import type { Types } from './inference';
import { isOurs } from './type';
import { standardLibrary } from './written';

export function isLikely(types: Types, { node, name, receiver, argumentCount }: MemberSite, item: Node): boolean {
  const container = containerOf(item);
  const isMethod = node.type === 'field_expression';
  const fits = !isMethod || (takesSelf(item) && parametersOf(item).length === argumentCount);
  if (!container || !isFunction(item) || !fits || !types.modules.isVisible(item, moduleAround(node))) return false;
  if (container.type === 'trait_item') return types.isInScope(container, node);
  const [type, trait] = [types.selfOf(container).name, types.traitOf(container)];
  if (receiver?.replaceAll('_', '') === type.toLowerCase()) return true;
  if (!trait) return isMethod && (isRare(name, node) || mentions(node.around('function_item')?.text ?? '', type));
  if (!trait.item || !isOurs(trait) || !types.isInScope(trait.item, node)) return false;
  return types.implsOf(trait.item).length === 1 || isBoundAround(node, trait.name);
}

/** A plain word, or a name that the standard library uses, belongs to too many types to guess from. */
const isRare = (name: string, at: Node): boolean =>
  name.includes('_') &&
  !/^(?:as|to|into|is)_[a-z]+$|_mut$/.test(name) &&
  !standardLibrary(at.source).text.includes(`fn ${name}(`);

/** A bound that is put on an associated type is not followed, but is the likely reason that the call compiles. */
function isBoundAround(node: Node | undefined, trait: string): boolean {
  const predicates = node?.child('where_clause')?.named ?? [];
  const isOnProjection = (each: Node): boolean =>
    each.get('left')?.type === 'scoped_type_identifier' && mentions(each.get('bounds')?.text ?? '', trait);
  return node !== undefined && (predicates.some(isOnProjection) || isBoundAround(node.parent, trait));
}
