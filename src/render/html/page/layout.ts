import type { Core, EdgeSingular, NodeSingular } from 'cytoscape';
import type { DagreLayoutOptions } from 'cytoscape-dagre';
import { zoomToFit } from './camera';
import { pack } from './packing';

/** Below this, 13-pixel labels cannot be read. */
const LEGIBLE_ZOOM = 0.75;
const SHORTEST_BOW = 70;
const MAX_LAYERED_NODES = 70;

/**
 * Layers show best what depends on what, but they sprawl. Where they would shrink the labels too far, the boxes are
 * packed in rows to the shape of the window.
 */
export function arrange(graph: Core): void {
  if (graph.nodes().empty()) return;
  const isLayered =
    graph.nodes().length <= MAX_LAYERED_NODES && (['LR', 'TB'] as const).some((way) => layer(graph, way));
  if (!isLayered) packBest(graph);
  graph.edges().filter(isLong).addClass('long');
}

/** Two arrows between the same boxes bow apart. Cytoscape fails to draw a short bow, so short ones stay straight. */
function isLong(arrow: EdgeSingular): boolean {
  const [a, b] = [arrow.source().boundingBox(), arrow.target().boundingBox()];
  return Math.max(a.x1 - b.x2, b.x1 - a.x2, a.y1 - b.y2, b.y1 - a.y2) >= SHORTEST_BOW;
}

function layer(graph: Core, rankDir: 'LR' | 'TB'): boolean {
  // Dagre cannot route an edge that ends on a frame, so for the layout it ends on a box inside.
  const leaf = (node: NodeSingular) => (node.isParent() ? node.descendants(':childless').first() : node).id();
  const guides = graph.add(
    graph
      .edges('[!spare]')
      .map((edge) => ({ data: { source: leaf(edge.source()), target: leaf(edge.target()), width: 1 } })),
  );
  const options: DagreLayoutOptions = { name: 'dagre', rankDir, nodeSep: 14, edgeSep: 14, rankSep: 44, fit: false };
  graph.nodes().union(guides).layout(options).run();
  guides.remove();
  return zoomToFit(graph) >= LEGIBLE_ZOOM && !framesOverlap(graph);
}

/** Dagre leaves no room for a frame's title. */
function framesOverlap(graph: Core): boolean {
  return graph.nodes(':parent').some((frame) => {
    const a = frame.boundingBox();
    return (frame as NodeSingular).siblings().some((other) => {
      const b = other.boundingBox();
      return Math.min(a.x2, b.x2) - Math.max(a.x1, b.x1) > 6 && Math.min(a.y2, b.y2) - Math.max(a.y1, b.y1) > 6;
    });
  });
}

const GAPS = [60, 44, 30, 18];

/** Takes the widest gaps that stay legible, and for those the row length that fills the window best. */
function packBest(graph: Core): void {
  const shape = graph.width() / graph.height();
  for (const gap of GAPS) {
    const packings = [0.7, 0.85, 1, 1.2, 1.5].map((factor) => pack(graph.nodes().orphans(), shape * factor, gap));
    const best = packings.reduce((a, b) => (zoomToFit(graph, b) > zoomToFit(graph, a) ? b : a));
    if (zoomToFit(graph, best) >= 0.95 || gap === GAPS.at(-1)) return graph.batch(() => best.place(0, 0));
  }
}
