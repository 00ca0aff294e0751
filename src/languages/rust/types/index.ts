// Inference is lazy: a type is worked out when a member's name makes it matter, and only from what leads to it.
import type { Node } from '../../tree-sitter/node';
import type { Imports } from '../crates/imports';
import type { Modules } from '../names/modules';
import type { Resolved } from '../names/resolved';
import type { Resolver } from '../names/resolver';
import type { Namespace } from '../syntax/items';
import { findCallees } from './callees';
import { inferCalls } from './calls';
import { inferExpectations } from './expected';
import { inferExpressions } from './expressions';
import { findImpls } from './impls';
import { type Match, findMembers } from './members';
import { inferPatterns } from './patterns';
import type { Bindings, Type } from './type';
import { readWritten } from './written';

/** Each part of inference asks the others, so they meet here. */
export interface Types {
  modules: Modules;
  resolver: Resolver;
  imports: Imports;
  /** Types may be defined by themselves. Past some depth, `fallback` is given in place of the work. */
  limited<Value>(fallback: Value, work: () => Value): Value;

  resolveAt(at: Node, names: string[], namespace: Namespace): Resolved;
  written(node: Node | undefined, bindings?: Bindings): Type;
  ofPath(node: Node, names: string[]): Type;
  ofItem(item: Node, args: Type[]): Type;
  standardType(name: string, at: Node, ...args: Type[]): Type;
  boundsOf(type: Type, bindings?: Bindings): Type[];

  selfOf(impl: Node): Type;
  traitOf(impl: Node): Type | undefined;
  implsFor(type: Type, at: Node): Node[];
  implsOf(trait: Node): Node[];
  /** Those for a type parameter. */
  blanketsOf(trait: Node): Node[];
  traitsWith(name: string): Node[];
  isInScope(trait: Node, at: Node): boolean;
  isImplementedByMacro(trait: Node): boolean;

  unify(pattern: Type, actual: Type, bindings: Bindings): void;
  assocOf: (type: Type, name: string) => Type;
  derefsOf(type: Type): Type[];
  lookUpMember(type: Type, name: string, isMethod: boolean, at: Node): Match[] | undefined;

  ownerOf(path: Node): Type;
  targetOf(call: Node): Match | undefined;
  matchesAt(access: Node): Match[] | undefined;
  itemAt(path: Node): Match | undefined;
  resultOf(item: Node, bindings: Bindings): Type;
  typeOfCall(call: Node): Type;
  expectedArgument(call: Node, argument: Node): Type;
  typeOf: (node: Node | undefined) => Type;
  expectedAt(node: Node): Type;
  typeOfVariable(binder: Node): Type;
}

const DEEPEST = 24;
/** The steps that one question may take, as types that refer to each other twice over double at each depth. */
const MOST_STEPS = 20_000;

export function createTypes(modules: Modules, resolver: Resolver, imports: Imports): Types {
  let [depth, steps] = [0, 0];
  const limited: Types['limited'] = (fallback, work) => {
    if (depth === 0) steps = 0;
    if (depth >= DEEPEST || ++steps > MOST_STEPS) return fallback;
    depth++;
    try {
      return work();
    } finally {
      depth--;
    }
  };
  const types = { modules, resolver, imports, limited } as Types;
  return Object.assign(
    types,
    { ...readWritten(types), ...findImpls(types), ...findMembers(types), ...findCallees(types) },
    { ...inferCalls(types), ...inferExpressions(types), ...inferExpectations(types), ...inferPatterns(types) },
  );
}
