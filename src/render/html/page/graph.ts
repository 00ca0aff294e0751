import cytoscape, { type Collection, type Core, type EventObjectEdge, type EventObjectNode } from 'cytoscape';
import dagre from 'cytoscape-dagre';
import type { Explorer, Selection } from './explorer';
import { graphElements } from './graph-elements';
import { graphStyle } from './graph-style';
import { arrange, fit } from './layout';
import type { Scene } from './scene';

const ZOOM_STEP = 1.3;
const STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

cytoscape.use(dagre);

/** Draws the explorer's scene on a canvas, and turns clicks and keys there into selections. */
export class Graph {
  private readonly canvas: Core;
  private drawn: Scene | undefined;

  constructor(
    container: HTMLElement,
    private readonly explorer: Explorer,
  ) {
    const limits = { minZoom: 0.1, maxZoom: 3, autounselectify: true, boxSelectionEnabled: false };
    this.canvas = cytoscape({ container, style: graphStyle(), ...limits });
    const nodeOf = ({ target }: EventObjectNode) => explorer.scene.boxes.find(({ id }) => id === target.id())?.node;
    this.canvas.on('tap', 'node', (event: EventObjectNode) => {
      const node = nodeOf(event);
      explorer.pick(node && { node });
    });
    this.canvas.on('dbltap', 'node', (event: EventObjectNode) => {
      const node = nodeOf(event);
      if (node?.parent && !event.target.hasClass('rest')) explorer.toggle(node);
    });
    this.canvas.on('tap', 'edge', ({ target }: EventObjectEdge) => {
      const arrow = explorer.scene.arrows.find(({ id }) => id === target.id());
      explorer.pick(arrow && { from: arrow.from.node, to: arrow.to.node, edges: arrow.edges });
    });
    this.canvas.on('tap', ({ target }) => target === this.canvas && explorer.pick(undefined));
    container.addEventListener('keydown', (event) => this.onKey(event));
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.canvas.style(graphStyle()));
  }

  update(): void {
    const { scene, selection } = this.explorer;
    if (this.drawn !== scene) {
      this.drawn = scene;
      this.canvas.elements().remove();
      this.canvas.add(graphElements(scene));
      arrange(this.canvas.resize());
    }
    this.canvas.batch(() => this.emphasise(this.elementsOf(selection)));
  }

  fit(): void {
    fit(this.canvas.resize());
  }

  zoom(direction: 1 | -1): void {
    const renderedPosition = { x: this.canvas.width() / 2, y: this.canvas.height() / 2 };
    this.canvas.zoom({ level: this.canvas.zoom() * ZOOM_STEP ** direction, renderedPosition });
  }

  private elementsOf(selection: Selection | undefined): Collection {
    if (!selection) return this.canvas.collection();
    if ('node' in selection) return this.canvas.getElementById(selection.node.id);
    const chosen = new Set(selection.edges);
    const arrows = this.explorer.scene.arrows.filter(({ edges }) => edges.some((edge) => chosen.has(edge)));
    const ids = new Set(arrows.map(({ id }) => id));
    return this.canvas.elements().filter((drawn) => ids.has(drawn.id()));
  }

  private emphasise(chosen: Collection): void {
    this.canvas.elements().removeClass('chosen near faded');
    if (chosen.empty()) return;
    const inside = chosen.nodes().union(chosen.nodes().descendants());
    // All the arrows of an open frame would be the same tangle as all the arrows there are.
    const touching = inside.length > 1 ? inside.connectedEdges('[!spare]') : inside.connectedEdges();
    const arrows = chosen.edges().union(touching).addClass('near');
    const boxes = inside.union(arrows.connectedNodes());
    this.canvas.elements().not(boxes.union(boxes.nodes().ancestors()).union(arrows)).addClass('faded');
    chosen.addClass('chosen');
    const [view, box] = [this.canvas.extent(), chosen.boundingBox()];
    if (box.x2 < view.x1 || box.x1 > view.x2 || box.y2 < view.y1 || box.y1 > view.y2) this.canvas.center(chosen);
  }

  private onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { scene, selection } = this.explorer;
    const selected = selection && 'node' in selection ? selection.node : undefined;
    const step = STEPS[event.key];
    if (step) {
      const nodes = scene.boxes.filter(({ role }) => role !== 'rest').map(({ node }) => node);
      const node = nodes.at(selected ? (nodes.indexOf(selected) + step) % nodes.length : Math.min(step, 0));
      this.explorer.pick(node && { node });
    } else if (event.key === 'Enter' && selected?.parent) this.explorer.toggle(selected);
    else if (event.key === '+' || event.key === '=') this.zoom(1);
    else if (event.key === '-') this.zoom(-1);
    else if (event.key === '0') this.fit();
    else return;
    event.preventDefault();
  }
}
