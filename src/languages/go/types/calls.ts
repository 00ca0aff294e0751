// What a call gives: the declared results, with type parameters read off the arguments.
import type { Node } from '../../tree-sitter/node';
import { typeParametersOf } from '../syntax/locals';
import { type GoFile, argumentsOf, selectionOf, slotsIn } from '../syntax/model';
import type { Types } from './inference';
import { FOREIGN, type Own, type Type, instantiate, isOwn } from './written';

/** Functions of the language and its library that give back the type of their first argument. */
const KEEPS_TYPE =
  /^(?:append|min|max|cmp\.Or|sync\.OnceValues?|maps\.Clone|slices\.(?:Clone|Clip|Concat|Grow|Insert|Replace|Repeat|(?:Compact|Delete)(?:Func)?))$/;
const GENERIC_PACKAGES = /^(?:slices|maps|iter|unique|weak)$/;

/** Returns the type of each result, by its place. */
export function resultsOf(types: Types, file: GoFile, call: Node): (index: number) => Type {
  const { typeOf, written, partOf, underlying } = types;
  const isConversion = call.type === 'type_conversion_expression';
  const head = call.get(isConversion ? 'type' : 'function');
  const callee = head?.type === 'generic_type' ? head.get('type') : head;
  const passed = isConversion ? call.all('operand') : argumentsOf(call);
  const explicit = ((callee === head ? call : head)?.get('type_arguments')?.named ?? []).map((each) =>
    written(file, each),
  );
  if (!callee) return () => undefined;

  const isBuiltIn = (pattern: RegExp): boolean =>
    callee.end - callee.start < 20 && pattern.test(callee.text) && !isOwn(typeOf(callee, file));
  if (isBuiltIn(/^(?:new|make)$/)) return () => written(file, passed[0]) ?? typeOf(passed[0], file);
  if (isBuiltIn(KEEPS_TYPE)) return () => typeOf(passed[0], file);
  const converted = written(file, head);
  if (isOwn(converted)) return () => converted;

  const target = underlying(typeOf(callee, file));
  if (!isOwn(target)) {
    const mayBeOurs =
      explicit.some(isOwn) ||
      target?.holds?.some(isOwn) ||
      (mayBeGeneric(file, callee) && passed.some((each) => isOwn(typeOf(each, file))));
    return () => (mayBeOurs ? undefined : target && FOREIGN);
  }
  const generic = target.node.get('type_parameters')
    ? withArguments(
        types,
        explicit.length > 0 ? (instantiate(target, explicit) as Own) : target,
        passed.map((each) => typeOf(each, file)),
      )
    : target;
  return (index) => partOf(generic, slotsIn(target.node.get('result'))[index]?.type);
}

/** A dependency's function may hand back what it was given. Few of the standard library's do. */
function mayBeGeneric(file: GoFile, callee: Node): boolean {
  const path = file.own.imported.get(selectionOf(callee)?.operand.text ?? '')?.import?.specifier ?? '';
  return path.includes('.') || GENERIC_PACKAGES.test(path);
}

/** Matches each written parameter with its argument, part by part. */
function withArguments({ partOf, underlying }: Types, callee: Own, passed: Type[]): Own {
  const names = typeParametersOf(callee.node).map(({ text }) => text);
  const given = new Map(callee.given);
  const match = (node: Node | undefined, type: Type): void => {
    if (!node || !type) return;
    if (names.includes(node.text)) return void (given.get(node.text) ?? given.set(node.text, type));
    if (node.type === 'pointer_type' || node.type === 'type_elem') return match(node.named[0], type);
    if (node.type === 'generic_type') {
      const held = isOwn(type) ? typeParametersOf(type.node).map(({ text }) => type.given.get(text)) : type.holds;
      return node.get('type_arguments')?.named.forEach((each, index) => match(each, held?.[index]));
    }
    const shape = underlying(type);
    if (!isOwn(shape)) return;
    for (const field of ['element', 'key', 'value']) match(node.get(field), partOf(shape, shape.node.get(field)));
    for (const field of ['parameters', 'result']) {
      const theirs = slotsIn(shape.node.get(field));
      slotsIn(node.get(field)).forEach((slot, index) => match(slot.type, partOf(shape, theirs[index]?.type)));
    }
  };
  slotsIn(callee.node.get('parameters')).forEach(({ type }, index) => match(type, passed[index]));
  return { ...callee, given };
}
