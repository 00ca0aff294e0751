// Copies a tree out of WebAssembly.
import type { TreeCursor } from 'web-tree-sitter';
import { LIMITS } from '../../report/limits';
import type { SyntaxTree } from './grammar';
import { Node, type Source } from './node';

export interface Kind {
  type: string;
  isNamed: boolean;
  isComment: boolean;
  isDropped: boolean;
}

interface Context {
  source: Source;
  kindOf: (id: number) => Kind;
  fields: (string | null)[];
  hasError: boolean;
}

/** For a text that is not the source's own. */
export interface Placement {
  /** Where a position stands in the source. */
  positionOf(index: number): number;
  /** It sees each node that has the field `body`, and says whether its children are left out. */
  isCut?(body: Node): boolean;
}

export function copyTree(
  cursor: TreeCursor,
  { source, kindOf, fields, hasError }: Context,
  placement?: Placement,
): SyntaxTree {
  const rootOf = (type: string): Node => new Node(type, undefined, true, 0, source.text.length, undefined, source);
  const at = (index: number): number => (placement ? placement.positionOf(index) : index);
  const root = rootOf(kindOf(cursor.nodeTypeId).type);
  const tree: SyntaxTree = { root, comments: [], errors: root.type === 'ERROR' ? [root] : [], isTooDeep: false };
  let [parent, depth] = [root, 1];
  if (!cursor.gotoFirstChild()) return tree;
  for (;;) {
    const { type, isNamed, isComment, isDropped } = kindOf(cursor.nodeTypeId);
    const isError = hasError && (type === 'ERROR' || cursor.nodeIsMissing);
    if (!isDropped || isError) {
      const field = fields[cursor.currentFieldId] ?? undefined;
      const node = new Node(type, field, isNamed, at(cursor.startIndex), at(cursor.endIndex), parent, source);
      if (isError) tree.errors.push(node);
      if (isComment) tree.comments.push(node);
      else parent.add(node);
      const isLeaf = !isNamed || isComment || type === 'identifier' || (field === 'body' && placement?.isCut?.(node));
      if (!isLeaf && cursor.gotoFirstChild()) {
        if (++depth > LIMITS.nesting) return { root: rootOf(root.type), comments: [], errors: [], isTooDeep: true };
        parent = node;
        continue;
      }
    }
    while (!cursor.gotoNextSibling()) {
      if (!parent.parent) return tree;
      cursor.gotoParent();
      parent = parent.parent;
      depth--;
    }
  }
}
