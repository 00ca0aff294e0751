import ts from './compiler';

const FIRST_COMPOUND = ts.SyntaxKind.FirstNode;

/** Gives each node below `root` its parent, and shifts its place in the text. The parser's own pass is much slower. */
export function adopt<Root extends ts.Node>(root: Root, shift = 0): Root {
  type Editable = { pos: number; end: number; parent?: ts.Node; jsDoc?: ts.JSDoc[] };
  const hasComments = (root.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  let parent: ts.Node = root;
  const visit = (node: ts.Node): void => {
    const above = parent;
    const editable = node as Editable;
    editable.parent = above;
    if (shift !== 0) {
      editable.pos += shift;
      editable.end += shift;
      if (hasComments) editable.jsDoc?.forEach((comment) => shiftComment(comment, shift));
    }
    if (node.kind < FIRST_COMPOUND) return;
    parent = node;
    ts.forEachChild(node, visit, visitList);
    parent = above;
  };
  const visitList = (nodes: ts.NodeArray<ts.Node>): void => {
    (nodes as Editable).pos += shift;
    (nodes as Editable).end += shift;
    for (let at = 0; at < nodes.length; at++) visit(nodes[at] as ts.Node);
  };
  ts.forEachChild(root, visit, visitList);
  return root;
}

/** JavaScript's types are in comments, where one node may stand in two places. */
function shiftComment(comment: ts.JSDoc, shift: number): void {
  const parts = new Set<ts.Node | ts.NodeArray<ts.Node>>([comment]);
  const add = (part: ts.Node | ts.NodeArray<ts.Node>): void => void parts.add(part);
  for (const part of parts) {
    Object.assign(part, { pos: part.pos + shift, end: part.end + shift });
    if ('kind' in part) ts.forEachChild(part, add, add);
    else part.forEach(add);
  }
}
