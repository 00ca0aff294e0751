// What the readers of expressions and calls ask of each other.
import type { Node } from '../../tree-sitter/node';
import type { GoFile } from '../syntax/model';
import type { Select } from './members';
import type { Type, WrittenTypes } from './written';

export interface Types extends WrittenTypes {
  select: Select;
  typeOf: (node: Node | undefined, file: GoFile) => Type;
}
