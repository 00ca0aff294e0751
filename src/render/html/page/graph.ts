import cytoscape, {
  type Collection,
  type Core,
  type EventObjectEdge,
  type EventObjectNode,
  type Position,
} from 'cytoscape';
import dagre from 'cytoscape-dagre';
import type { Mark } from '../view';
import { fit, isInView, keepInView, zoom } from './camera';
import { emphasise } from './emphasis';
import type { Explorer, Move } from './explorer';
import { graphElements } from './graph-elements';
import { graphStyle } from './graph-style';
import { arrange } from './layout';
import { outlineOf } from './scene';
import { linkTo } from './view-state';

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** The page itself shrinks labels no further than this. What does not fit then is reached by dragging. */
const LEAST_ZOOM = { wide: 0.65, narrow: 0.8 };

cytoscape.use(dagre);

/** Draws the explorer's scene on a canvas, and turns clicks and keys there into selections. */
export class Graph {
  private readonly canvas: Core;
  private drawn = { outline: '', link: '', size: '' };
  private wasDragged = false;
  /** The user has not dragged the selection out of view. */
  private follows = true;
  private readonly cameras = new Map<string, { zoom: number; pan: Position }>();

  constructor(
    private readonly container: HTMLElement,
    private readonly explorer: Explorer,
    private readonly narrow: MediaQueryList,
  ) {
    const limits = { minZoom: 0.1, maxZoom: 3, autounselectify: true, boxSelectionEnabled: false };
    this.canvas = cytoscape({ container, style: graphStyle(), ...limits });
    const nodeOf = ({ target }: EventObjectNode) => explorer.scene.boxes.find(({ id }) => id === target.id())?.node;
    this.canvas.on('tap', 'node', (event: EventObjectNode) => {
      const node = nodeOf(event);
      if (node) explorer.pick([node]);
    });
    this.canvas.on('dbltap', 'node', (event: EventObjectNode) => {
      const node = nodeOf(event);
      if (node?.parent && !event.target.hasClass('rest')) explorer.toggle(node);
    });
    this.canvas.on('tap', 'edge', ({ target }: EventObjectEdge) => {
      const arrow = explorer.scene.arrows.find(({ id }) => id === target.id());
      if (arrow) explorer.pickArrow(arrow);
    });
    this.canvas.on('tap', ({ target }) => target === this.canvas && explorer.home());
    this.canvas.on('dragfree', () => (this.wasDragged = true));
    this.canvas.on('dragpan', () => (this.follows = isInView(this.canvas, this.chosen())));
    this.canvas.on('scrollzoom pinchzoom', () => this.follows && keepInView(this.canvas, this.chosen()));
    container.addEventListener('keydown', (event) => this.onKey(event));
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.canvas.style(graphStyle()));
    new ResizeObserver(() => this.onResize()).observe(container);
  }

  update(move: Move): void {
    const { canvas, drawn } = this;
    const { scene, subset, state } = this.explorer;
    const [outline, link] = [outlineOf(scene), linkTo(state)];
    if (drawn.outline) this.cameras.set(drawn.link, { zoom: canvas.zoom(), pan: { ...canvas.pan() } });
    this.drawn = { outline, link, size: this.size() };
    const isNew = outline !== drawn.outline || (move === 'home' && this.wasDragged);
    if (isNew) {
      canvas.elements().remove();
      canvas.add(graphElements(scene, subset));
      // On a small screen there is little background to drag the picture by.
      if (this.narrow.matches) canvas.nodes().panify();
      arrange(canvas.resize());
      this.wasDragged = false;
    }
    canvas.batch(() => emphasise(canvas, this.chosen()));
    this.follows = true;
    const camera = move === 'return' ? this.cameras.get(link) : undefined;
    if (camera) canvas.viewport(camera);
    else if (isNew || move === 'home') this.frame();
    else keepInView(canvas, this.chosen());
  }

  /** The marks of the arrows that are drawn now. A plain arrow has none. */
  marks(): Set<Mark | undefined> {
    return new Set(this.canvas.edges('[!spare], .near').map((arrow) => arrow.data('mark') as Mark | undefined));
  }

  fit(): void {
    fit(this.canvas.resize());
  }

  zoom(direction: 1 | -1): void {
    zoom(this.canvas, direction, this.follows ? this.chosen() : this.canvas.collection());
  }

  private frame(): void {
    fit(this.canvas.resize(), LEAST_ZOOM[this.narrow.matches ? 'narrow' : 'wide']);
    keepInView(this.canvas, this.chosen());
  }

  private size(): string {
    return `${this.container.clientWidth}×${this.container.clientHeight}`;
  }

  private onResize(): void {
    if (this.size() === this.drawn.size) return;
    this.drawn.size = this.size();
    this.cameras.clear();
    this.frame();
  }

  private chosen(): Collection {
    const { selection, scene } = this.explorer;
    if (!selection) return this.canvas.collection();
    if ('node' in selection) return this.canvas.getElementById(selection.node.id);
    const chosen = new Set(selection.edges);
    const ids = new Set(scene.arrows.filter(({ edges }) => edges.some((edge) => chosen.has(edge))).map(({ id }) => id));
    return this.canvas.elements().filter((drawn) => ids.has(drawn.id()));
  }

  private onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { scene, selection } = this.explorer;
    const selected = selection && 'node' in selection ? selection.node : undefined;
    const step = STEPS[event.key];
    if (step) {
      const nodes = scene.boxes.filter(({ role }) => role !== 'rest').map(({ node }) => node);
      const node = nodes.at(selected ? (nodes.indexOf(selected) + step) % nodes.length : Math.min(step, 0));
      if (node) this.explorer.pick([node], selected ? 'amend' : 'step');
    } else if (event.key === 'Enter' && selected?.parent) this.explorer.toggle(selected);
    else if (event.key === '+' || event.key === '=') this.zoom(1);
    else if (event.key === '-') this.zoom(-1);
    else if (event.key === '0') this.fit();
    else return;
    event.preventDefault();
  }
}
