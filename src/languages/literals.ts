// Values and types as they are written. Each language tells what one node is, and the rest is the same for all.
import type { Form, Literal } from '../source/behaviour';

export type Spelling<Node> =
  /** One value. It is written out only if all of its `parts` are, as in `-1`. */
  | { key: string; parts?: Node[] }
  | { items: (Node | null | undefined)[]; isUnordered?: boolean }
  /** An item of a record. */
  | { name: string; value: Node | undefined }
  | { standsFor: Node | undefined };

/** A chain of constants, or a nest of lists, is never this deep. */
const DEEPEST = 16;

/** The value of a node that is written out. `spell` gives `undefined` for a node that is computed. */
export function literalOf<Node extends object>(
  root: Node | undefined,
  spell: (node: Node) => Spelling<Node> | undefined,
  textOf = (node: Node): string => (node as { text: string }).text,
): Literal | undefined {
  function read(node: Node | null | undefined, depth: number): Literal | undefined {
    const spelling = node && depth < DEEPEST ? spell(node) : undefined;
    if (!node || !spelling) return undefined;
    if ('standsFor' in spelling) return read(spelling.standsFor, depth + 1);
    if ('name' in spelling) {
      const value = read(spelling.value, depth + 1);
      return value && { key: `${spelling.name}:${value.key}`, written: spelling.name };
    }
    const written = textOf(node).replace(/\s*\n\s*/g, ' ');
    const items = ('items' in spelling ? spelling.items : (spelling.parts ?? [])).map((each) => read(each, depth + 1));
    if (!items.every((item) => item !== undefined)) return undefined;
    if ('key' in spelling) return { key: spelling.key, written };
    const keys = items.map(({ key }) => key);
    return { key: `[${(spelling.isUnordered ? keys.sort() : keys).join()}]`, written, items };
  }
  return read(root, 0);
}

/** A type, from the keys of its alternatives. Any but a union has one. */
export const formFrom = (alternatives: string[], isTop = false): Form => ({
  key: alternatives.toSorted().join('|'),
  alternatives,
  isTop,
});
