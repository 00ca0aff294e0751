import type { Type, Value } from './values';

export function methodOfCollection(value: Extract<Value, { kind: 'collection' }>, name: string): Type {
  const { items, values = items } = value;
  const giving = (result: Type): Type => [{ kind: 'callable', result }];
  if (/^(?:get|pop|popleft|setdefault)$/.test(name)) return giving(values);
  if (name === 'values') return giving([{ kind: 'collection', items: values }]);
  if (name === 'items') return giving([{ kind: 'collection', items: [{ kind: 'tuple', parts: [items, values] }] }]);
  return name === 'copy' || name === 'keys' ? giving([value]) : [];
}
