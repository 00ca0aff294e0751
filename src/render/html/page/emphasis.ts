import type { Collection, Core, EdgeCollection } from 'cytoscape';
import { distinctBy } from '../../../collections';

/** Lights the selection and its neighbours, and fades the rest. */
export function emphasise(graph: Core, chosen: Collection): void {
  graph.elements().removeClass('chosen near faded');
  if (chosen.empty()) return;
  const inside = chosen.nodes().union(chosen.nodes().descendants());
  const touching = inside.connectedEdges();
  const arrows = chosen
    .edges()
    .union(inside.length > 1 ? thinned(touching, inside) : touching)
    .addClass('near');
  const boxes = inside.union(arrows.connectedNodes());
  graph.elements().not(boxes.union(boxes.nodes().ancestors()).union(arrows)).addClass('faded');
  chosen.addClass('chosen');
}

/** All the arrows of an open frame would be a tangle. It keeps those that are drawn anyway, and one for each neighbour. */
function thinned(touching: EdgeCollection, inside: Collection): EdgeCollection {
  const farEnd = (arrow: EdgeCollection) => arrow.connectedNodes().not(inside).first().id();
  const firsts = new Set(distinctBy(touching.toArray(), farEnd));
  return touching.filter((arrow) => !arrow.data('spare') || firsts.has(arrow));
}
