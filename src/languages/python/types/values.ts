import type { Node } from '../../tree-sitter/node';

/** A node, and the file that holds it. */
export interface Place {
  file: string;
  node: Node;
}

/** One thing that an expression may be. A class is given by its definition. */
export type Value =
  /** `exact`: it was made here, and so is of no subclass. */
  | { kind: 'instance'; of: Place; exact?: boolean; arguments?: Type[] }
  | { kind: 'class'; of: Place; exact?: boolean }
  /** What `super()` gives in a class. */
  | { kind: 'super'; of: Place }
  | { kind: 'function'; of: Place; receiver?: Value }
  /** Something that gives `result` when it is called. */
  | { kind: 'callable'; result: Type; parameters?: Type[] }
  /** A mapping's items are its keys. */
  | { kind: 'collection'; items: Type; values?: Type }
  | { kind: 'tuple'; parts: Type[] }
  /** It has none of the repository's members. */
  | { kind: 'foreign' };

/** Empty if nothing is known. */
export type Type = Value[];

export const FOREIGN: Type = [{ kind: 'foreign' }];

/** Unions are cut here, as code that builds on its own results could double them at each step. */
const WIDEST = 12;

export function unite(types: Type[]): Type {
  const values: Type = [];
  for (const value of types.flat()) {
    const isKnown = values.some(
      (each) =>
        each === value ||
        ('of' in each &&
          'of' in value &&
          each.kind === value.kind &&
          each.of.node === value.of.node &&
          isExact(each) === isExact(value)),
    );
    if (!isKnown && values.length < WIDEST) values.push(value);
  }
  return values;
}

export const isExact = (value: Value): boolean => 'exact' in value && value.exact === true;

export const instancesOf = (type: Type, exact = false): Type =>
  type.flatMap((value): Type => {
    if (value.kind === 'class') return [{ kind: 'instance', of: value.of, exact: exact && value.exact }];
    return value.kind === 'foreign' ? FOREIGN : [];
  });

export const classesOf = (type: Type): Type =>
  type.flatMap((value): Type =>
    value.kind === 'instance' ? [{ kind: 'class', of: value.of }] : value.kind === 'foreign' ? FOREIGN : [],
  );
