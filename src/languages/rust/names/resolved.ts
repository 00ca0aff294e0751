import { distinct } from '../../../collections';
import type { Node } from '../../tree-sitter/node';

/** Where a path leads. With no items, and neither `foreign` nor `absent`, that cannot be told. */
export interface Resolved {
  /** Several, where `cfg` chooses among them. */
  items: Node[];
  /** The names that follow a type's or a trait's. */
  rest: string[];
  /** The whole path, in a crate that the repository does not hold. */
  foreign?: string[];
  absent?: { module: Node; name: string };
}

export const UNKNOWN: Resolved = { items: [], rest: [] };

export const found = (items: Node[], rest: string[] = []): Resolved => ({ items: distinct(items), rest });
export const isFound = ({ items, foreign }: Resolved): boolean => items.length > 0 || foreign !== undefined;

/** What is found in any of some places; else unknown if any is; else absent. */
export function merge(all: Resolved[], otherwise: Resolved): Resolved {
  const items = all.flatMap((each) => each.items);
  if (items.length > 0) return found(items, all.find((each) => each.items.length > 0)?.rest);
  return all.find(isFound) ?? all.find(({ absent }) => !absent) ?? otherwise;
}
