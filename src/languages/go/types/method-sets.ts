// A type fulfils an interface by having its methods, with no word about it.
import type { Node } from '../../tree-sitter/node';
import { localAt } from '../syntax/locals';
import { slotsIn } from '../syntax/model';
import type { Types } from './inference';
import { elementsOf } from './members';
import { standardMethodsOf } from './standard';
import { type Own, type Type, isOwn } from './written';

/** Each method's name, with its declaration where that is in this repository. */
function demandsOf(types: Types, contract: Type, seen = new Set<Node>()): [string, Own?][] {
  const shape = types.underlying(contract);
  if (!isOwn(shape)) return (standardMethodsOf(shape?.foreign ?? '') ?? []).map((name) => [name]);
  if (shape.node.type !== 'interface_type' || seen.has(shape.node)) return [];
  seen.add(shape.node);
  return elementsOf(shape).flatMap((node): [string, Own?][] => {
    const name = node.get('name')?.text;
    return name === undefined ? demandsOf(types, types.partOf(shape, node), seen) : [[name, { ...shape, node }]];
  });
}

export function fulfils(types: Types, type: Type, contract: Own): boolean {
  return demandsOf(types, contract).every(([name, demanded]) => {
    const selected = types.select(type, name);
    if (selected.kind === 'absent' || selected.kind === 'field') return false;
    // What a mock brings is there to set it up, and fulfils nothing.
    if (selected.kind === 'foreign' && selected.of.foreign === 'mock.Mock') return false;
    if (selected.kind === 'foreign')
      return standardMethodsOf(selected.of.foreign)?.includes(name) ?? !(demanded && namesOwnType(types, demanded));
    return (
      selected.kind === 'unknown' || !demanded || !selected.type || isSameSignature(types, demanded, selected.type)
    );
  });
}

/** No dependency can have a method that takes or gives a type of this repository. */
const namesOwnType = (types: Types, method: Own): boolean =>
  ['parameters', 'result']
    .flatMap((field) => slotsIn(method.node.get(field)))
    .map(({ type }) => types.partOf(method, type))
    .some((type) => isOwn(type) && type.node.type === 'type_spec');

function isSameSignature(types: Types, a: Own, b: Own): boolean {
  return ['parameters', 'result'].every((field) => {
    const [ours, theirs] = [slotsIn(a.node.get(field)), slotsIn(b.node.get(field))];
    return (
      ours.length === theirs.length &&
      ours.every(({ type }, index) =>
        mayBeSame(types, { ...a, node: type ?? a.node }, { ...b, node: theirs[index]?.type ?? b.node }),
      )
    );
  });
}

const ALIASES: Record<string, string> = { uint8: 'byte', int32: 'rune' };
const plainName = (name: string): string => ALIASES[name] ?? name.replace(/^.*\./, '');

/** Compares two written types. A type parameter, or what cannot be told, may be any. */
function mayBeSame(types: Types, ...pair: [Own, Own]): boolean {
  if (pair.some(({ node }) => node.type === 'type_identifier' && localAt(node))) return true;
  const [a, b] = pair.map((each) => types.partOf(each, each.node));
  if (!a || !b) return true;
  const nameOf = (type: NonNullable<Type>): string | Node => {
    if (!isOwn(type)) return plainName(type.foreign);
    const { node } = type;
    // Twins for two platforms are one type.
    return node.type === 'type_spec'
      ? (node.get('name')?.text ?? node)
      : node.type === 'interface_type'
        ? 'any'
        : node.type;
  };
  if (nameOf(a) !== nameOf(b)) return false;
  const [x, y] = [a, b].map((type) => (isOwn(type) ? (type.node.get('element') ?? type.node.get('value')) : undefined));
  return !x || !y || mayBeSame(types, { ...(a as Own), node: x }, { ...(b as Own), node: y });
}
