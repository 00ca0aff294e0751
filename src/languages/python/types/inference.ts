// What the readers of expressions, annotations and bindings ask of each other.
import type { Meaning } from '../../../source/meanings';
import type { Node } from '../../tree-sitter/node';
import type { File } from '../syntax/uses';
import type { Attribute, Classes } from './classes';
import type { Place, Type, Value } from './values';

export interface Inference {
  classes: Classes;
  fileAt: (path: string) => File | undefined;
  /** `undefined` if the path starts at a local variable. */
  meaningOf(file: string, path: string[], at: Node): Meaning | undefined;
  typeOf(place: Place): Type;
  /** `typeOf` for the nodes of one file, which may be absent. */
  typesIn(file: string): (node: Node | undefined) => Type;
  typeOfPath(file: string, path: string[], at: Node): Type;
  typeOfTarget(place: Place): Type;
  attributeOf(value: Value, name: string): Attribute | undefined;
  /** What a call of it gives. */
  call(type: Type): Type;
  /** What a loop over it gives. */
  itemsOf(type: Type): Type;
  /** What `with` gives. */
  enter(value: Value): Type;
  /** Whether a function holds an `isinstance` or a `match`. */
  narrows(scope: Node): boolean;
}
