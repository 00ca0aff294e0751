// What the language's containers hand back. Anything that is not here is left to the compiler.
import { ANY, type Later, PLAIN, type Written, overUnion, standard } from './written-type';

const LISTS = /^(?:(?:Readonly)?(?:Array|Set)|Iterable|IterableIterator|Generator|AsyncIterable|AsyncGenerator)$/;
const MAPS = /^(?:Readonly|Weak)?Map$/;
const GIVES_ITEM = /^(?:find|findLast|at|pop|shift)$/;
const GIVES_LIST = /^(?:filter|slice|concat|sort|toSorted|reverse|toReversed|splice|values|add)$/;
const GIVES_PLAIN = /^(?:join|includes|has|some|every|indexOf|findIndex|push|forEach|delete|toString)$/;
const TAKES_ITEM = /^(?:map|flatMap|forEach|filter|find|findLast|findIndex|findLastIndex|some|every)$/;

const unknown: Later = () => undefined;
export const listOf = (item: Later): Written => standard('Array', item);
export const pairOf = (first: Later, second: Later): Written => standard('Tuple', first, second);
const isNamed = (type: Written, names: RegExp): type is Extract<Written, { kind: 'standard' }> =>
  type.kind === 'standard' && names.test(type.name);

/** What iterating or indexing gives. `index` picks from a tuple. */
export function itemOf(type: Written | undefined, index?: number): Written | undefined {
  const step = (part: Written): Written | undefined => {
    if (part.kind !== 'standard') return undefined;
    const [first = unknown, second = unknown] = part.parameters;
    if (part.name === 'Tuple') return index === undefined ? undefined : part.parameters[index]?.();
    if (part.name === 'Record') return second();
    return MAPS.test(part.name) ? pairOf(first, second) : LISTS.test(part.name) ? first() : undefined;
  };
  return type === PLAIN ? PLAIN : overUnion(type, step, (part) => part !== PLAIN);
}

export const awaited = (type: Written | undefined): Written | undefined =>
  overUnion(type, (part) => (isNamed(part, /^Promise(?:Like)?$/) ? awaited(part.parameters[0]?.()) : part));

/** The result of calling a standard type's method. `callback` is what the first argument returns. */
export function resultOfMethod(
  type: Extract<Written, { kind: 'standard' }>,
  name: string,
  callback: Later,
): Written | undefined {
  const [first = unknown, second = unknown] = type.parameters;
  if (type.parameters.length === 0)
    return /^(?:Array|Promise|Map|Set|Object|Reflect|Function)$/.test(type.name) ? undefined : PLAIN;
  if (GIVES_PLAIN.test(name)) return PLAIN;
  if (MAPS.test(type.name)) {
    if (name === 'get') return second();
    return name === 'values'
      ? listOf(second)
      : name === 'keys'
        ? listOf(first)
        : name === 'entries'
          ? listOf(() => pairOf(first, second))
          : undefined;
  }
  if (!LISTS.test(type.name)) return undefined;
  if (name === 'map') return listOf(callback);
  if (name === 'entries') return listOf(() => pairOf(() => PLAIN, first));
  return GIVES_ITEM.test(name) ? first() : GIVES_LIST.test(name) ? listOf(first) : undefined;
}

/** The type of a parameter of the callback that is given to a standard type's method. */
export function callbackParameter(type: Written, method: string, index: number): Written | undefined {
  if (type.kind !== 'standard') return undefined;
  if (type === PLAIN) return ANY;
  const [first = unknown, second = unknown] = type.parameters;
  if (MAPS.test(type.name)) return method === 'forEach' ? [second, first][index]?.() : undefined;
  if (type.name === 'Promise') return method === 'then' && index === 0 ? first() : undefined;
  const isItem =
    /^(?:sort|toSorted)$/.test(method) || index === (method === 'reduce' ? 1 : TAKES_ITEM.test(method) ? 0 : -1);
  return LISTS.test(type.name) && isItem ? first() : undefined;
}

/** The result of a global function such as `Object.values`, given its first argument. */
export function resultOfGlobal(name: string, argument: Later): Written | undefined {
  const value: Later = () => overUnion(argument(), (part) => (isNamed(part, /^Record$/) ? itemOf(part) : undefined));
  if (name === 'Object.values') return listOf(value);
  if (name === 'Object.entries') return listOf(() => pairOf(() => PLAIN, value));
  if (name === 'Array.from') return listOf(() => itemOf(argument()));
  if (name === 'Object.keys') return listOf(() => PLAIN);
  if (name === 'JSON.parse' || name === 'Object.create') return ANY;
  return /^(?:Object|Array|Promise|Reflect|structuredClone|globalThis|window|require)\b/.test(name) ? undefined : PLAIN;
}
