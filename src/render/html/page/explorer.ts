import type { Target } from '../view';
import { applyFilters, type Filters, type Subset } from './filters';
import { composeScene, openAtStart, type Arrow, type Room, type Scene } from './scene';
import { between, including, type Ends, type Selection } from './selection';
import { lineage, type Tree, type TreeNode } from './tree';
import { OPENING, linkTo, type Order, type ViewState } from './view-state';

/**
 * How a view was come to. `step` leads on to a new view, and `amend` alters the one that is there. `home` leads to the
 * overview, and `resume` out of a search. `return` is the browser's own Back or Forward.
 */
export type Move = 'step' | 'amend' | 'home' | 'resume' | 'return';

/** Turns what the user does into a state, and that into a scene. It knows nothing of the page. */
export class Explorer {
  state = OPENING;
  selection: Selection | undefined;
  /** What the filters pass. */
  passing: Subset;
  /** The same, with the selection if they would hide it. */
  subset: Subset;
  scene: Scene = { boxes: [], arrows: [] };
  onChange: (move: Move) => void = () => undefined;
  private open = new Set<TreeNode>();

  constructor(
    readonly tree: Tree,
    private readonly room: () => Room,
  ) {
    this.passing = this.subset = applyFilters(tree, this.state.filters);
  }

  show(state: ViewState, move: Move): void {
    const { tree } = this;
    if (state.filters !== this.state.filters) this.passing = applyFilters(tree, state.filters);
    this.state = state;
    const ends = this.endsOf(state.at);
    this.subset = ends ? including(this.passing, ends, tree) : this.passing;
    const pinned = this.nodesOf(state.via).map(lineage);
    const holders = pinned.flatMap((nodes) => nodes.slice(1));
    this.open = new Set([
      ...openAtStart(tree.root, this.passing, this.room()),
      ...holders,
      ...this.nodesOf(state.open),
    ]);
    for (const node of this.nodesOf(state.shut)) this.open.delete(node);
    this.scene = composeScene(tree.root, this.subset, this.open, new Set(pinned.flat()), this.room());
    this.selection = this.selectionOf(ends);
    this.onChange(move);
  }

  /** The opening picture. Only the filters stay. */
  home(): void {
    this.go({ ...OPENING, filters: this.state.filters }, 'home');
  }

  /** The selection stays if it passes. */
  filter(filters: Filters): void {
    const [ends, passing] = [this.endsOf(this.state.at), applyFilters(this.tree, filters)];
    const stays = ends && including(passing, ends, this.tree) === passing;
    this.go({ ...(stays ? this.state : OPENING), order: this.state.order, filters });
  }

  search(query: string): void {
    this.go({ ...this.state, query }, query === '' ? 'resume' : this.state.query === '' ? 'step' : 'amend');
  }

  listCouplings(order: Order): void {
    this.go({ ...OPENING, filters: this.state.filters, order }, this.state.order ? 'amend' : 'step');
  }

  collapse(): void {
    const { filters } = this.state;
    const shut = [...openAtStart(this.tree.root, this.passing, this.room())].map(({ key }) => key);
    this.go({ ...OPENING, filters, shut }, 'resume');
  }

  isOpen(node: TreeNode): boolean {
    return this.open.has(node);
  }

  toggle(node: TreeNode): void {
    const others = (keys: string[]) => keys.filter((key) => key !== node.key);
    const [open, shut] = [others(this.state.open), others(this.state.shut)];
    (this.isOpen(node) ? shut : open).push(node.key);
    this.go({ ...this.selecting([node]), open, shut });
  }

  /** Selects what is already drawn. */
  pick(ends: Ends, move?: Move): void {
    this.go(this.selecting(ends), move);
  }

  pickArrow({ id, from, to }: Arrow): void {
    if (from.role === 'rest' || to.role === 'rest') this.go({ ...this.selecting([]), arrow: id });
    else this.pick([from.node, to.node]);
  }

  /** Opens whatever hides the ends. What was opened before is shut again, or a few jumps would bury the graph. */
  reveal(ends: Ends): void {
    if (ends.every((node) => this.scene.boxes.some(({ id }) => id === node.id))) return this.pick(ends);
    const state = this.selecting(ends);
    this.go({ ...state, via: state.at, open: [], shut: [] });
  }

  /** What an item points at, if the graph has it. */
  resolve(target: Target): Ends | undefined {
    const [first, second] = ('from' in target ? [target.from, target.to] : [target]).map((end) => this.tree.find(end));
    return first && ('from' in target ? second && [first, second] : [first]);
  }

  private go(state: ViewState, move: Move = 'step'): void {
    if (linkTo(state) !== linkTo(this.state)) this.show(state, move);
  }

  private selecting(nodes: TreeNode[]): ViewState {
    return { ...this.state, at: nodes.map(({ key }) => key), arrow: undefined, query: '', order: undefined };
  }

  private nodesOf(keys: string[]): TreeNode[] {
    return keys.flatMap((key) => this.tree.withKey(key) ?? []);
  }

  private endsOf(keys: string[]): Ends | undefined {
    const [first, second] = this.nodesOf(keys);
    return first && (second ? [first, second] : [first]);
  }

  private selectionOf(ends: Ends | undefined): Selection | undefined {
    const [from, to] = ends ?? [];
    if (from) return to ? { from, to, edges: between(this.subset.edges, from, to) } : { node: from };
    const arrow = this.scene.arrows.find(({ id }) => id === this.state.arrow);
    return arrow && { from: arrow.from.node, to: arrow.to.node, edges: arrow.edges };
  }
}
