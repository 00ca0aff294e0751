import { lineage, type Tree, type TreeEdge, type TreeNode } from './tree';

/** The highest balance that is still shown, and the least value of each other. 0 lets everything through. */
export interface Filters {
  cost: number;
  balance: number;
  strength: number;
  distance: number;
  volatility: number;
  risk: number;
}

export const NO_FILTERS: Filters = { cost: 0, balance: 0, strength: 0, distance: 0, volatility: 0, risk: 0 };

export const FILTER_NAMES = Object.keys(NO_FILTERS) as (keyof Filters)[];

export const countFilters = (filters: Filters): number => FILTER_NAMES.filter((name) => filters[name] !== 0).length;

export const FILTER_CHOICES: Record<keyof Filters, [number, string][]> = {
  cost: [
    [0.1, '0.1+ a year'],
    [0.5, '0.5+ a year'],
    [1, '1+ a year'],
    [5, '5+ a year'],
  ],
  balance: [
    [7, '7 or less'],
    [4, '4 or less'],
    [2, '2 or less'],
  ],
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

/**
 * An edge passes on its own score and on the risk of either end, and the parts of a coupling pass with it. A node passes
 * with its edges, or on risk alone.
 */
export function applyFilters(tree: Tree, filters: Filters): Subset {
  const { cost, balance, strength, distance, volatility, risk } = filters;
  const byScore = countFilters({ ...filters, risk: 0 }) > 0;
  const isRisky = (node: TreeNode) => risk === 0 || node.risk >= risk;
  const scores = ({ score, cost: own = 0 }: TreeEdge) =>
    score !== undefined &&
    own >= cost &&
    score.balance <= (balance || Infinity) &&
    score.strength >= strength &&
    score.distance >= distance &&
    score.volatility >= volatility;
  const passes = (edge: TreeEdge) => (!byScore || scores(edge)) && (isRisky(edge.from) || isRisky(edge.to));
  const edges = tree.edges.filter((edge) => passes(edge.partOf ?? edge));
  const nodes = [...edges.flatMap(({ from, to }) => [from, to]), ...(byScore ? [] : tree.nodes.filter(isRisky))];
  return { nodes: new Set([...new Set(nodes)].flatMap(lineage)), edges };
}
