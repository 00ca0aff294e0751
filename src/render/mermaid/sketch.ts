import type { Diagram, DiagramEdge, DiagramNode } from './diagram';
import { estimateWidth } from './geometry';

/** GitHub's column is about 800 pixels wide and shrinks a wider diagram to fit. This keeps type above 12 pixels. */
const WIDEST = 1000;

/** A diagram that takes a piece only if it stays legible. */
export class Sketch implements Diagram {
  nodes: DiagramNode[] = [];
  edges: DiagramEdge[] = [];

  has(id: string): boolean {
    return this.nodes.some((node) => node.id === id);
  }

  arrowsInto(id: string): number {
    return this.edges.filter(({ to }) => to === id).length;
  }

  /** Adds all of the piece or none of it. */
  offer(piece: Diagram, maxNodes: number): boolean {
    const isDrawn = (edge: DiagramEdge) => this.edges.some(({ from, to }) => from === edge.from && to === edge.to);
    const nodes = [...this.nodes, ...piece.nodes.filter(({ id }) => !this.has(id))];
    const edges = [...this.edges, ...piece.edges.filter((edge) => !isDrawn(edge))];
    if (nodes.length > maxNodes || estimateWidth({ nodes, edges }) > WIDEST) return false;
    Object.assign(this, { nodes, edges });
    return true;
  }
}
