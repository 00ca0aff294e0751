// What the readers of annotations, expressions and callbacks ask of each other.
import type { Meaning } from '../../../source/meanings';
import type ts from '../syntax/compiler';
import type { Declared } from '../syntax/declarations';
import type { Bindings, Later, Written } from './written-type';

export interface Names {
  /** What a path that starts at a top-level name means in a node's file; `global` if the file has no such name. */
  meaning(at: ts.Node, path: string[]): Meaning | 'global';
  syntaxOf(file: string, name: string): Declared | undefined;
  isStandardType(name: string): boolean;
}

export interface Inference extends Names {
  annotation(node: ts.TypeNode, bindings: Bindings): Written | undefined;
  expression(node: ts.Node, bindings: Bindings): Written | undefined;
  declared(nodes: ts.Node[], bindings: Bindings): Written | undefined;
  self(node: ts.Node, bindings: Bindings): Written | undefined;
  parentClass(type: Written | undefined): Written | undefined;
  property(type: Written | undefined, name: string): Written | undefined;
  indexed(type: Written | undefined, position?: number): Written | undefined;
  result(
    type: Written | undefined,
    given?: Later[],
    argument?: (index: number) => Written | undefined,
  ): Written | undefined;
  parameter(type: Written | undefined, index: number): Written | undefined;
}
