import { lineage, type Tree, type TreeEdge, type TreeNode } from './tree';

/** The least value of each that is still shown. 0 lets everything through. */
export interface Filters {
  strength: number;
  distance: number;
  volatility: number;
  risk: number;
}

export const NO_FILTERS: Filters = { strength: 0, distance: 0, volatility: 0, risk: 0 };

export const FILTER_CHOICES: Record<keyof Filters, [number, string][]> = {
  strength: [
    [3, '3+ data or API'],
    [8, '8+ calls code'],
    [9, '9+ repeats logic'],
    [10, '10 internals'],
  ],
  distance: [
    [3, '3+ nearby'],
    [6, '6+ other module'],
    [8, '8+ other package'],
  ],
  volatility: [
    [6, '6+ at times'],
    [10, '10 often'],
  ],
  risk: [
    [1, 'medium+'],
    [2, 'high+'],
    [3, 'critical'],
  ],
};

/** What passes the filters. With a node, it holds the node's whole lineage. */
export interface Subset {
  nodes: Set<TreeNode>;
  edges: TreeEdge[];
}

/** An edge passes on its own score and on the risk of either end. A node passes with its edges, or on risk alone. */
export function applyFilters(tree: Tree, { strength, distance, volatility, risk }: Filters): Subset {
  const byScore = strength + distance + volatility > 0;
  const isRisky = (node: TreeNode) => risk === 0 || node.risk >= risk;
  const scores = ({ score }: TreeEdge) =>
    !byScore || (score && score.strength >= strength && score.distance >= distance && score.volatility >= volatility);
  const edges = tree.edges.filter((edge) => scores(edge) && (isRisky(edge.from) || isRisky(edge.to)));
  const nodes = [...edges.flatMap(({ from, to }) => [from, to]), ...(byScore ? [] : tree.nodes.filter(isRisky))];
  return { nodes: new Set([...new Set(nodes)].flatMap(lineage)), edges };
}
