import { groupBy } from '../../collections';
import type { Node } from './node';

export interface Local {
  name: string;
  /** It hides other namesakes from this position on. Default: in all of its scope. */
  from?: number;
}

/**
 * Returns a search for what a name means in the nearest scope that binds it. `localsOf` gives what a node binds, if its
 * type opens a scope; `isSeen` can hide a scope from some of the nodes inside it.
 */
export function scopeSearch<Bound extends Local>(
  localsOf: (node: Node) => Bound[] | undefined,
  isSeen: (scope: Node, at: Node) => boolean = () => true,
): (name: string, at: Node) => Bound[] | undefined {
  const scopes = new WeakMap<Node, Map<string, Bound[]>>();
  const plainTypes = new Set<string>();
  return (name, at) => {
    for (let node = at.parent; node; node = node.parent) {
      if (plainTypes.has(node.type)) continue;
      let scope = scopes.get(node);
      if (!scope) {
        const locals = localsOf(node);
        if (!locals) {
          plainTypes.add(node.type);
          continue;
        }
        scopes.set(node, (scope = groupBy(locals, (local) => local.name)));
      }
      const bound = scope.get(name)?.filter(({ from = 0 }) => from <= at.start);
      if (bound?.length && isSeen(node, at)) return bound;
    }
    return undefined;
  };
}

/** Deeper than code is written, and shallower than the stack. */
const DEEPEST = 120;

/** Remembers what is inferred for each key. A question that leads back to itself, or too far, gets `fallback`. */
export function guarded<Key, Rest extends unknown[], Value>(
  fallback: Value,
  infer: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const known = new Map<Key, Value>();
  let depth = 0;
  return (key, ...rest) => {
    if (known.has(key)) return known.get(key) as Value;
    if (depth >= DEEPEST) return fallback;
    known.set(key, fallback);
    depth++;
    try {
      const value = infer(key, ...rest);
      known.set(key, value);
      return value;
    } finally {
      depth--;
    }
  };
}
