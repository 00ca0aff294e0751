import type { Target } from '../view';
import { NO_FILTERS, applyFilters, type Filters, type Subset } from './filters';
import { composeScene, openAtStart, type Scene } from './scene';
import { isWithin, lineage, type Tree, type TreeEdge, type TreeNode } from './tree';

/** A node, or the edges from one node to another. */
export type Selection = { node: TreeNode } | { from: TreeNode; to: TreeNode; edges: TreeEdge[] };

/** What is open, filtered and selected. It knows nothing of the page, and tells it when to redraw. */
export class Explorer {
  filters = NO_FILTERS;
  selection: Selection | undefined;
  subset!: Subset;
  scene!: Scene;
  onChange = (): void => undefined;
  private open = new Set<TreeNode>();
  private pinned = new Set<TreeNode>();

  constructor(readonly tree: Tree) {
    this.filter(NO_FILTERS);
  }

  filter(filters: Filters): void {
    this.filters = filters;
    this.subset = applyFilters(this.tree, filters);
    this.restart(openAtStart(this.tree.root, this.subset));
  }

  collapse(): void {
    this.restart(new Set());
  }

  isOpen(node: TreeNode): boolean {
    return this.open.has(node);
  }

  toggle(node: TreeNode): void {
    if (!this.open.delete(node)) this.open.add(node);
    this.selection = { node };
    this.compose();
  }

  /** Selects what is already drawn, or nothing. */
  pick(selection: Selection | undefined): void {
    this.selection = selection;
    this.onChange();
  }

  /** What an item points at, if the graph has it. */
  resolve(target: Target): Selection | undefined {
    if (!('from' in target)) {
      const node = this.tree.find(target);
      return node && { node };
    }
    const [from, to] = [this.tree.find(target.from), this.tree.find(target.to)];
    return from && to && { from, to, edges: this.tree.edges.filter((edge) => edge.from === from && edge.to === to) };
  }

  /** The edges that cross the node's border. */
  crossing(node: TreeNode): TreeEdge[] {
    return this.subset.edges.filter(({ from, to }) => isWithin(from, node) !== isWithin(to, node));
  }

  /** Opens whatever hides the selection, and drops the filters if they do. */
  reveal(selection: Selection): void {
    const nodes = 'node' in selection ? [selection.node] : [selection.from, selection.to];
    if (nodes.every((node) => this.scene.boxes.some(({ id }) => id === node.id))) return this.pick(selection);
    if (nodes.some((node) => !this.subset.nodes.has(node))) {
      this.filters = NO_FILTERS;
      this.subset = applyFilters(this.tree, NO_FILTERS);
    }
    this.selection = selection;
    // What earlier jumps opened is closed again, or a few of them would bury the graph.
    this.open = openAtStart(this.tree.root, this.subset);
    this.pinned = new Set(nodes.flatMap(lineage));
    for (const holder of nodes.flatMap((node) => lineage(node).slice(1))) this.open.add(holder);
    this.compose();
  }

  private restart(open: Set<TreeNode>): void {
    this.open = open;
    this.pinned = new Set();
    this.selection = undefined;
    this.compose();
  }

  private compose(): void {
    this.scene = composeScene(this.tree.root, this.subset, this.open, this.pinned);
    this.onChange();
  }
}
