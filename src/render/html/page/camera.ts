import type { Collection, Core } from 'cytoscape';
import type { Size } from './packing';

const MARGIN = 16;
const LARGEST_ZOOM = 1.2;
const ZOOM_STEP = 1.3;

export function zoomToFit(graph: Core, { w, h }: Size = graph.nodes().boundingBox()): number {
  return Math.min((graph.width() - 2 * MARGIN) / w, (graph.height() - 2 * MARGIN) / h);
}

/** Shows all, unless that takes a zoom under `least`. Then it shows the top left, where the most notable boxes are. */
export function fit(graph: Core, least = 0): void {
  if (graph.nodes().empty()) return;
  graph.zoom(Math.max(Math.min(zoomToFit(graph), LARGEST_ZOOM), least));
  graph.center(graph.nodes());
  const { x1, y1 } = graph.nodes().renderedBoundingBox();
  graph.panBy({ x: Math.max(MARGIN - x1, 0), y: Math.max(MARGIN - y1, 0) });
}

/** Zooms around the selection, or else around the middle. */
export function zoom(graph: Core, direction: 1 | -1, chosen: Collection): void {
  const whole = { x1: 0, y1: 0, w: graph.width(), h: graph.height() };
  const { x1, y1, w, h } = chosen.empty() ? whole : chosen.renderedBoundingBox();
  graph.zoom({ level: graph.zoom() * ZOOM_STEP ** direction, renderedPosition: { x: x1 + w / 2, y: y1 + h / 2 } });
  keepInView(graph, chosen);
}

export function isInView(graph: Core, chosen: Collection): boolean {
  const { x1, x2, y1, y2 } = chosen.renderedBoundingBox();
  return x2 > 0 && y2 > 0 && x1 < graph.width() && y1 < graph.height();
}

/** Pans as little as it takes to show all of the selection, or to fill the canvas with it. */
export function keepInView(graph: Core, chosen: Collection): void {
  if (chosen.empty()) return;
  const shift = (start: number, end: number, length: number) => {
    const [toStart, toEnd] = [-start, length - end];
    return Math.min(Math.max(0, Math.min(toStart, toEnd)), Math.max(toStart, toEnd));
  };
  const { x1, x2, y1, y2 } = chosen.renderedBoundingBox();
  graph.panBy({ x: shift(x1 - 4, x2 + 4, graph.width()), y: shift(y1 - 4, y2 + 4, graph.height()) });
}
