import type { Subset } from './filters';
import { descendants, isTogether, isWithin, lineage, type Tree, type TreeEdge, type TreeNode } from './tree';

/** One node, or two for the edges from the first to the second. */
export type Ends = [TreeNode] | [TreeNode, TreeNode];

export interface EdgeSelection {
  from: TreeNode;
  to: TreeNode;
  edges: TreeEdge[];
}

export type Selection = { node: TreeNode } | EdgeSelection;

export function crossing(edges: TreeEdge[], node: TreeNode): TreeEdge[] {
  return edges.filter(({ from, to }) => isWithin(from, node) !== isWithin(to, node));
}

export function between(edges: TreeEdge[], from: TreeNode, to: TreeNode): TreeEdge[] {
  const leads = (start: TreeNode, end: TreeNode) => isWithin(start, from) && isWithin(end, to);
  return edges.filter((edge) => leads(edge.from, edge.to) || (isTogether(edge) && leads(edge.to, edge.from)));
}

/** What the filters pass. If they would hide the selection, it is added with all its edges. */
export function including(passing: Subset, [first, second]: Ends, tree: Tree): Subset {
  if (passing.edges.length === tree.edges.length && passing.nodes.size === tree.nodes.length) return passing;
  const isShown = second ? between(passing.edges, first, second).length > 0 : passing.nodes.has(first);
  if (isShown || !first.parent) return passing;
  const edges = second ? between(tree.edges, first, second) : crossing(tree.edges, first);
  const nodes = [first, ...(second ? [second] : descendants(first)), ...edges.flatMap(({ from, to }) => [from, to])];
  return { nodes: new Set([...passing.nodes, ...nodes.flatMap(lineage)]), edges: [...passing.edges, ...edges] };
}
