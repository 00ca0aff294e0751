import { placesOf } from '../../../source/word-index';
import { nodeAt } from '../../tree-sitter/node';
import { callOf, positionalIn } from '../syntax/nodes';
import type { Inference } from './inference';
import { type Place, type Type, type Value, unite } from './values';

const IS_EMPTY = /^(?:\[\]|\{\}|(?:list|set|(?:collections\.)?deque)\(\))$/;
const FILLS = /^(?:\.(?:append|appendleft|add|extend)\(|\[.*\] = )/;

/** A collection that a variable or `self.name` starts out empty with holds what its function or class then puts in. */
export function withContents(inference: Inference, { file, node: target }: Place, assigned: Type): Type {
  const scope = target.around(target.type === 'attribute' ? 'class_definition' : 'function_definition');
  const start = target.parent?.get('right');
  if (!scope || !start || !IS_EMPTY.test(start.text)) return assigned;
  const typeOf = inference.typesIn(file);
  const [text, name] = [scope.text, target.text];
  const added = placesOf(text, name).flatMap((at) => {
    const end = at + name.length;
    if (text[at - 1] === '.' || !FILLS.test(text.slice(end, end + 200))) return [];
    const access = nodeAt(scope, scope.start + end);
    const filler = access.isNamed ? access : access.parent;
    if (filler?.type === 'subscript') return filler.field === 'left' ? [typeOf(filler.parent?.get('right'))] : [];
    const [item] = positionalIn(filler && callOf(filler));
    if (!item) return [];
    return [filler?.get('attribute')?.text === 'extend' ? inference.itemsOf(typeOf(item)) : typeOf(item)];
  });
  // If anything of unknown type goes in, anything may come out.
  const contents = added.some(({ length }) => length === 0) ? [] : unite(added);
  return [
    start.type === 'dictionary'
      ? { kind: 'collection', items: [], values: contents }
      : { kind: 'collection', items: contents },
  ];
}

export function methodOfCollection(value: Extract<Value, { kind: 'collection' }>, name: string): Type {
  const { items, values = items } = value;
  const giving = (result: Type): Type => [{ kind: 'callable', result }];
  if (/^(?:get|pop|popleft|setdefault)$/.test(name)) return giving(values);
  if (name === 'values') return giving([{ kind: 'collection', items: values }]);
  if (name === 'items') return giving([{ kind: 'collection', items: [{ kind: 'tuple', parts: [items, values] }] }]);
  return name === 'copy' || name === 'keys' ? giving([value]) : [];
}
