import type { Diff, SymbolChange } from '../change/diff';
import type { Graph } from '../graph/graph';
import type { SymbolId } from '../graph/symbol-id';
import type { Arity } from '../source/parsed-file';

export interface ArityChange {
  /** At head. */
  target: SymbolId;
  was: Arity[];
  is: Arity[];
}

export const admits = (arities: Arity[], passed: number): boolean =>
  arities.some(({ min, max }) => min <= passed && passed <= max);

/** The functions that no longer take some number of arguments that they took before. */
export function findArityChanges(diff: Diff): ArityChange[] {
  return diff.changes.flatMap((change) => {
    const { after: target } = change;
    const was = target && diff.head.isReported(target.file) ? formerArities(diff, change, target) : undefined;
    const is = target && was && aritiesOf(diff.head, target);
    if (!target || !was || !is) return [];
    return was.every(({ min, max }) => admits(is, min) && admits(is, max)) ? [] : { target, was, is };
  });
}

function formerArities(diff: Diff, { kind, before }: SymbolChange, target: SymbolId): Arity[] | undefined {
  if (before) return kind === 'signature' ? aritiesOf(diff.base, before) : undefined;
  // A class with no constructor, and none to inherit, took no arguments.
  const { member, kind: declared } = diff.head.declarationOf(target) ?? {};
  const holder =
    member && declared === 'constructor' ? diff.atBase({ file: target.file, symbol: member.holder }) : undefined;
  const old = holder && diff.base.declarationOf(holder);
  return old?.kind === 'class' && !old.derived ? [{ min: 0, max: 0 }] : undefined;
}

function aritiesOf(graph: Graph, id: SymbolId): Arity[] | undefined {
  const member = graph.declarationOf(id)?.member;
  // The calls of `const api: Api = { get() {} }` answer to `Api`, not to what the object writes.
  const isTypedElsewhere =
    member?.style === 'literal' && graph.declarationOf({ file: id.file, symbol: member.holder })?.derived;
  return isTypedElsewhere ? undefined : graph.codebase.parse(id.file)?.aritiesOf(id.symbol);
}
