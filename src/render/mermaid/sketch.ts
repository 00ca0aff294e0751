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

  draws(edge: Pick<DiagramEdge, 'from' | 'to'>): boolean {
    return this.edges.some(({ from, to }) => from === edge.from && to === edge.to);
  }

  /** Adds all of the piece or none of it. */
  offer(piece: Diagram, maxNodes = Infinity): boolean {
    const nodes = [...this.nodes, ...piece.nodes.filter(({ id }) => !this.has(id))];
    const edges = [...this.edges, ...piece.edges.filter((edge) => !this.draws(edge))];
    if (nodes.length > maxNodes || estimateWidth({ nodes, edges }) > WIDEST) return false;
    Object.assign(this, { nodes, edges });
    return true;
  }
}
