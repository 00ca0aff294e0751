// The values that a written type allows.
import type { Meaning } from '../../../source/meanings';
import type { Node } from '../../tree-sitter/node';
import { alternativesOf, typeArgumentsOf } from '../syntax/behaviour';
import { keywordIn, lastNameOf, pathOf, positionalIn, stringOf, unwrap } from '../syntax/nodes';
import { argumentFor, boundOf } from './generics';
import type { Inference } from './inference';
import { FOREIGN, type Place, type Type, classesOf, instancesOf, unite } from './values';

const MAPPING = /(?:[dD]ict|Mapping)$/;
const COLLECTION =
  /^(?:[lL]ist|(?:[fF]rozen|Abstract|Mutable)?[sS]et|[dD]eque|(?:Mutable)?Sequence|Collection|ContextVar|(?:Simple)?Queue|(?:Async)?(?:Itera(?:ble|tor)|Generator|ContextManager))$/;
const WRAPPER = /^(?:ClassVar|Final|Annotated|Awaitable|Required|NotRequired|Mapped|InitVar)$/;
const MOST_ALIASES = 8;

/** `self` is what `Self` stands for. */
export function readAnnotation(inference: Inference, { file, node }: Place, self: Type = [], depth = 0): Type {
  const read = (each: Node | undefined): Type =>
    each ? readAnnotation(inference, { file, node: each }, self, depth) : [];
  const named = (path: string[], at: Node): Type => {
    const name = path.at(-1) ?? '';
    if (name === 'Self') return self;
    if (/^(?:Any|object|None)$/.test(name) || depth > MOST_ALIASES) return [];
    const argument = argumentFor(name, at, self, (base, heir) => readAnnotation(inference, base, [heir], depth + 1));
    if (argument.length > 0) return argument;
    const [bound, meaning] = [path.length === 1 && boundOf(name, at), inference.meaningOf(file, path, at)];
    const alias = bound ? { file, node: bound } : meaning && aliasOf(inference, meaning);
    return alias
      ? readAnnotation(inference, alias, self, depth + 1)
      : instancesOf(inference.typeOfPath(file, path, at));
  };
  const one = (part: Node | undefined): Type => {
    const [quoted, path] = [stringOf(part), pathOf(part)];
    if (!part || path) return part && path ? named(path, part) : [];
    if (quoted !== undefined) return readQuoted(quoted, (names) => named(names, part));
    if (part.type !== 'subscript' && part.type !== 'generic_type') return [];
    const [name, parts] = [lastNameOf(part), typeArgumentsOf(part)];
    if (WRAPPER.test(name)) return read(parts[0]);
    if (name === 'Coroutine') return read(parts[2]);
    if (/^(?:ref|ReferenceType)$/.test(name)) return [{ kind: 'callable', result: read(parts[0]) }];
    if (name === 'Callable')
      return [{ kind: 'callable', result: read(parts[1]), parameters: unwrap(parts[0])?.named.map(read) }];
    if (/^[tT]uple$/.test(name) && parts[1]?.type !== 'ellipsis') return [{ kind: 'tuple', parts: parts.map(read) }];
    const given = parts.map(read);
    return (
      generic(name, given) ??
      read(part.named[0]).map((each) => (each.kind === 'instance' ? { ...each, arguments: given } : each))
    );
  };
  return unite(alternativesOf(node).map(one));
}

function generic(name: string, [first = [], second = []]: Type[]): Type | undefined {
  if (/^[tT]ype$/.test(name)) return classesOf(first);
  if (name === 'Literal') return FOREIGN;
  if (MAPPING.test(name) && /^(?:dict|Dict|(?:default|Default|Ordered)[dD]ict|(?:Mutable)?Mapping)$/.test(name))
    return [{ kind: 'collection', items: first, values: second }];
  return COLLECTION.test(name) || /^[tT]uple$/.test(name) ? [{ kind: 'collection', items: first }] : undefined;
}

/** A quoted type has no tree. Its unions and one level of brackets are read from its text. */
function readQuoted(text: string, named: (path: string[]) => Type): Type {
  const [, outer, inner = ''] = /^\s*([\w.]+)\[(.*)\](?:\s*\|\s*None)?\s*$/.exec(text) ?? [];
  const plain = (part: string): Type =>
    unite(part.split('|').map((each) => (/^\s*[\w.]+\s*$/.test(each) ? named(each.trim().split('.')) : [])));
  if (outer === undefined) return plain(text);
  const [name, parts] = [outer.slice(outer.lastIndexOf('.') + 1), inner.split(',').map(plain)];
  return /^(?:Optional|Union)$/.test(name) ? unite(parts) : (generic(name, parts) ?? plain(outer));
}

/** What an alias or the bound of a type variable is written as. */
function aliasOf({ fileAt }: Inference, meaning: Meaning): Place | undefined {
  if (meaning.kind !== 'symbol' || meaning.member || !/^(?:type|computed)$/.test(meaning.declaration.kind))
    return undefined;
  const [statement] = fileAt(meaning.file)?.declared.get(meaning.declaration.name)?.nodes ?? [];
  const value = statement?.get('right') ?? statement?.named[0]?.get('right');
  const node = value?.type === 'call' ? (keywordIn(value, 'bound') ?? positionalIn(value)[1]) : value;
  return node && { file: meaning.file, node };
}
