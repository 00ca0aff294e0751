// What the standard library does with the values that it is given.
import type { Node } from '../../tree-sitter/node';
import { keywordIn, lastNameOf, pathOf, positionalIn } from '../syntax/nodes';
import { readAnnotation } from './annotations';
import type { Inference } from './inference';
import { FOREIGN, type Place, type Type, classesOf, unite } from './values';

const KEEPS_ITEMS =
  /^(?:list|set|frozenset|tuple|sorted|reversed|iter|itertools\.(?:islice|cycle)|collections\.deque)$/;
const PICKS_ITEM = /^(?:next|min|max|random\.choice|heapq\.heappop)$/;
/** These take a function, and then the items. */
const FILTERS = /^(?:filter|itertools\.(?:filterfalse|takewhile|dropwhile))$/;
/** A coroutine counts as its result. */
const HANDS_BACK =
  /(?:^|\.)(?:copy|deepcopy|replace)$|^weakref\.proxy$|^asyncio\.(?:create_task|ensure_future|wait_for|shield|run)$/;
const MAKES_SCALAR = /^(?:str|bytes|int|float|bool|dict|open|bytearray|len|repr)$/;

const listOf = (items: Type): Type => [{ kind: 'collection', items }];

/** The callee's last name, after that of the package that it is imported from. */
function calleeOf(inference: Inference, { file, node }: Place): string {
  const path = pathOf(node.get('function'));
  const meaning = path && inference.meaningOf(file, path, node);
  const home = meaning?.kind === 'package' && meaning.name !== 'builtins' ? `${meaning.name}.` : '';
  return home + lastNameOf(node);
}

/** The result of a call of something that is not the repository's. */
export function resultOfForeign(inference: Inference, { file, node }: Place): Type {
  const of = inference.typesIn(file);
  const itemsOf = (part: Node | undefined): Type => inference.itemsOf(of(part));
  const [name, callee, given] = [lastNameOf(node), calleeOf(inference, { file, node }), positionalIn(node)];
  const [first, second] = given;
  const holder = node.around('class_definition');
  if (name === 'super') return holder ? [{ kind: 'super', of: { file, node: holder } }] : [];
  if (name === 'cast') return first ? readAnnotation(inference, { file, node: first }) : [];
  if (name === 'type') return second ? [] : classesOf(of(first));
  if (second && (callee === 'min' || callee === 'max')) return unite(given.map(of));
  if (PICKS_ITEM.test(callee)) return itemsOf(first);
  if (HANDS_BACK.test(callee)) return of(first).filter(({ kind }) => kind !== 'foreign');
  if (KEEPS_ITEMS.test(callee)) return listOf(itemsOf(first));
  if (FILTERS.test(callee)) return listOf(itemsOf(second));
  switch (callee) {
    case 'map':
      return listOf(inference.call(of(first)));
    case 'zip':
      return listOf([{ kind: 'tuple', parts: given.map(itemsOf) }]);
    case 'enumerate':
      return listOf([{ kind: 'tuple', parts: [FOREIGN, itemsOf(first)] }]);
    case 'itertools.chain':
      return listOf(unite(given.map(itemsOf)));
    case 'collections.defaultdict':
      return [{ kind: 'collection', items: [], values: inference.call(of(first)) }];
    case 'weakref.ref':
      return [{ kind: 'callable', result: of(first) }];
    case 'functools.partial':
      return [{ kind: 'callable', result: inference.call(of(first)) }];
    default:
      // A library's function may give back one of ours, and so may a proxy.
      return MAKES_SCALAR.test(name) || (/^[A-Z]/.test(name) && !/Proxy|Lazy|Mock/.test(name)) ? FOREIGN : [];
  }
}

/** The items that a function is called with, where a call sorts, filters or maps them by it. */
export function itemsHandedTo(inference: Inference, { file, node: call }: Place, callback: Node): Type {
  const [callee, [first, second]] = [calleeOf(inference, { file, node: call }), positionalIn(call)];
  let source: Node | undefined;
  if (first === callback) source = callee === 'map' || FILTERS.test(callee) ? second : undefined;
  else if (keywordIn(call, 'key') !== callback) return [];
  else if (callee === 'sort') source = call.get('function')?.get('object');
  else if (!second && /^(?:sorted|min|max|itertools\.groupby)$/.test(callee)) source = first;
  return inference.itemsOf(inference.typesIn(file)(source));
}
