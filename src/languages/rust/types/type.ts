import type { Node } from '../../tree-sitter/node';
import { fileOf } from '../names/modules';

/** References are left out, as a method call sees through them. A trait stands for any type that implements it. */
export interface Type {
  name: string;
  /** Its declaration, in the repository or in the outline of the standard library. It may be a type parameter. */
  item?: Node;
  args: Type[];
  /** The associated types that are stated, such as `Item`, or a function's `Output`. */
  assoc?: Record<string, Type>;
  /** Where a type parameter is named, as the functions around that may bound it further. */
  at?: Node;
}

/** What type parameters stand for, and under an `impl` or a trait what `Self` does. */
export type Bindings = Map<Node, Type>;

export const UNKNOWN: Type = { name: '?', args: [] };
/** A type of another crate, of which no more is known. */
export const FOREIGN: Type = { name: '', args: [] };

export const tuple = (args: Type[]): Type => ({ name: '()', args });
export const allOf = (bounds: Type[]): Type => ({ name: '+', args: bounds });
export const callable = (args: Type[], output: () => Type): Type => ({
  name: 'Fn',
  args,
  assoc: {
    get Output() {
      return output();
    },
  },
});

export const isParameter = ({ item }: Type): boolean => item?.type === 'type_parameter';
export const isOurs = ({ item }: Type): boolean => item !== undefined && fileOf(item) !== undefined;
export const isSame = (a: Type, b: Type): boolean => (isOurs(a) || isOurs(b) ? a.item === b.item : a.name === b.name);

/** Nothing of the repository is in it, so nothing of the repository comes out of it. */
export const isOpaque = (type: Type): boolean =>
  type !== UNKNOWN &&
  type.name !== 'Fn' &&
  !isOurs(type) &&
  [...type.args, ...Object.values(type.assoc ?? {})].every(isOpaque);

/** What comes out of some types by a way that is not known. */
export const outOf = (...types: Type[]): Type => (types.every(isOpaque) ? FOREIGN : UNKNOWN);

export const hasHoles = (type: Type): boolean => type === UNKNOWN || type.args.some(hasHoles);

/** Fills the gaps of one type from another view of it. */
export function complete(type: Type, other: Type): Type {
  if (type === UNKNOWN) return other;
  if (!isSame(type, other) || !hasHoles(type)) return type;
  return { ...type, args: type.args.map((arg, at) => complete(arg, other.args[at] ?? UNKNOWN)) };
}

/** Whether a value of one type may be given where another is written. */
export function mayFit(wanted: Type, given: Type): boolean {
  const isOpen = (type: Type): boolean => type === UNKNOWN || type.name === '+' || type.item?.type === 'trait_item';
  if (isParameter(wanted) || isOpen(wanted) || isOpen(given)) return true;
  if (given === FOREIGN) return !isOurs(wanted);
  if (wanted.name === '()' && wanted.args.length !== given.args.length) return false;
  return isSame(wanted, given) && wanted.args.every((arg, at) => mayFit(arg, given.args[at] ?? UNKNOWN));
}
