// Where a macro may declare names that no text shows.
import type { Node } from '../../tree-sitter/node';
import { attributesOf, hasAttribute, isInert, isTestCode, squeeze } from './attributes';
import { scopeOf } from './items';

/** Those of the language, and well-known ones that add no item and no method of the type's own. */
const TAME_ATTRIBUTES = new Set(
  `cfg derive doc repr path test ignore should_panic deprecated non_exhaustive track_caller macro_export macro_use
   global_allocator no_mangle unsafe link proc_macro proc_macro_derive proc_macro_attribute serde error main instrument async_trait`.split(
    /\s+/,
  ),
);
const TAME_DERIVES = /^(?:Clone|Copy|Debug|Default|(?:Partial)?(?:Eq|Ord)|Hash|Serialize|Deserialize|Error)$/;

function isTame(attribute: Node): boolean {
  const text = squeeze(attribute).replace(/^#\[cfg_attr\((?:\w+\(.*?\)+|[^,]*),/, '#[');
  const name = /^#\[(?:\w+::)*(\w+)/.exec(text)?.[1] ?? '';
  if (name !== 'derive') return TAME_ATTRIBUTES.has(name) || isInert(attribute);
  return (text.match(/\w+(?=[,)])/g) ?? []).every((each) => TAME_DERIVES.test(each));
}

export const mayBeRewritten = (item: Node): boolean => !attributesOf(item).every(isTame);

const DERIVED_BY = new Map(
  Object.entries({
    default: 'Default',
    clone: 'Clone',
    fmt: 'Debug|Error',
    source: 'Error',
    from: 'Error',
    eq: 'PartialEq',
    hash: 'Hash',
    cmp: 'Ord',
    partial_cmp: 'PartialOrd',
    serialize: 'Serialize',
    deserialize: 'Deserialize',
  }).map(([member, derives]) => [member, new RegExp(String.raw`derive\(.*\b(?:${derives})\b`)]),
);

export function mayBeGiven(type: Node, member: string): boolean {
  const derive = DERIVED_BY.get(member);
  return (
    type.around('token_tree') !== undefined ||
    mayBeRewritten(type) ||
    (derive !== undefined && hasAttribute(type, derive))
  );
}

/** Whether a module, a trait or an `impl` may hold more than it shows. */
export const mayHoldMore = (holder: Node): boolean => isRewritten(holder) || invocationsIn(holder).length > 0;

export const isRewritten = (holder: Node): boolean =>
  mayBeRewritten(holder) || scopeOf(holder).all.some(mayBeRewritten);

export const invocationsIn = (holder: Node): Node[] =>
  scopeOf(holder).invocations.filter((each) => isTestCode(holder) || !isTestCode(each));
