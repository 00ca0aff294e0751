import type { Node } from '../../tree-sitter/node';
import type { Imports } from '../crates/imports';
import type { Modules } from '../names/modules';
import type { Resolved } from '../names/resolved';
import type { Resolver } from '../names/resolver';
import type { Namespace } from '../syntax/items';
import type { Bindings, Type } from './type';

export interface Match {
  item: Node;
  bindings: Bindings;
  /** It is a trait's, and any implementation may run. */
  dispatches?: boolean;
}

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
