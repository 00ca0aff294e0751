import { memoize } from '../../../collections';
import type { Mark } from '../view';
import { wholeEdges } from './counts';
import type { Subset } from './filters';
import { isTogether, isWithin, lineage, type TreeEdge, type TreeNode } from './tree';

/** A node as drawn: a box, an open frame, or the count of a frame's children that found no room. */
export interface Box {
  id: string;
  node: TreeNode;
  role: 'closed' | 'open' | 'rest';
  parent?: string;
  /** The children that a closed box holds, or that a count stands for. */
  hidden: number;
}

/** All the edges between two boxes, as one arrow. */
export interface Arrow {
  id: string;
  from: Box;
  to: Box;
  edges: TreeEdge[];
  problems: number;
  /** Any problem marks it. Another mark must be that of all its edges. */
  mark?: Mark;
  /** More arrows would be a tangle, so it shows only when one of its ends is selected. */
  isSpare?: boolean;
}

export interface Scene {
  boxes: Box[];
  /** Problems first, then those between repositories or over HTTP, then the busiest. */
  arrows: Arrow[];
}

/** How many children each kind of frame draws, how many boxes the page opens with, and how many arrows it draws. */
export type Room = Record<TreeNode['kind'] | 'atStart' | 'arrows', number>;

export const WIDE_ROOM: Room = { root: 48, module: 24, file: 12, symbol: 0, atStart: 24, arrows: 45 };
export const NARROW_ROOM: Room = { root: 8, module: 5, file: 4, symbol: 0, atStart: 7, arrows: 12 };

/** `pinned` nodes are drawn even where their frame has more notable children than it has room for. */
export function composeScene(
  root: TreeNode,
  subset: Subset,
  open: Set<TreeNode>,
  pinned: Set<TreeNode>,
  rooms: Room,
): Scene {
  const boxes: Box[] = [];
  const boxOf = new Map<TreeNode, Box>();
  const fill = (holder: TreeNode, parent?: string) => {
    const children = childrenIn(subset, holder);
    const room = rooms[holder.kind];
    const rest: Box = { id: `${holder.id}-rest`, node: holder, role: 'rest', parent, hidden: 0 };
    for (const [index, node] of children.entries()) {
      if (index >= room && children.length > room + 1 && !pinned.has(node)) {
        rest.hidden++;
        boxOf.set(node, rest);
        continue;
      }
      const hidden = childrenIn(subset, node).length;
      const box: Box = { id: node.id, node, role: hidden > 0 && open.has(node) ? 'open' : 'closed', parent, hidden };
      boxes.push(box);
      boxOf.set(node, box);
      if (box.role === 'open') fill(node, box.id);
    }
    if (rest.hidden > 0) boxes.push(rest);
  };
  fill(root);
  const nearestBox = (node?: TreeNode): Box | undefined => node && (boxOf.get(node) ?? nearestBox(node.parent));
  const arrows = bundle(subset.edges, nearestBox).map((arrow, rank) => ({ ...arrow, isSpare: rank >= rooms.arrows }));
  return { boxes, arrows };
}

function bundle(edges: TreeEdge[], boxOf: (node: TreeNode) => Box | undefined): Arrow[] {
  const arrows = new Map<string, Arrow>();
  const encloses = (outer: Box, inner: Box) => outer.role === 'open' && isWithin(inner.node, outer.node);
  for (const edge of edges) {
    const [from, to] = [boxOf(edge.from), boxOf(edge.to)];
    if (!from || !to || from === to || encloses(from, to) || encloses(to, from)) continue;
    const id = `${from.id}_${to.id}`;
    const arrow = arrows.get(id) ?? { id, from, to, edges: [], problems: 0 };
    arrow.edges.push(edge);
    if (edge.mark === 'problem') arrow.problems++;
    arrows.set(id, arrow);
  }
  for (const arrow of arrows.values()) {
    const marks = new Set(arrow.edges.map(({ mark }) => mark));
    arrow.mark = arrow.problems > 0 ? 'problem' : marks.size === 1 ? [...marks][0] : undefined;
  }
  const size = memoize(({ edges }: Arrow) => wholeEdges(edges).length);
  const isAcross = ({ edges, mark }: Arrow) => Number(mark === 'request' || edges.some(isTogether));
  return [...arrows.values()].sort(
    (a, b) =>
      b.problems - a.problems || isAcross(b) - isAcross(a) || size(b) - size(a) || b.edges.length - a.edges.length,
  );
}

/** Two scenes with the same outline are drawn alike. */
export function outlineOf({ boxes, arrows }: Scene): string {
  const parts = [
    ...boxes.map(({ id, role, hidden }) => [id, role, hidden]),
    ...arrows.map(({ id, edges, isSpare }) => [id, edges.length, isSpare]),
  ];
  return parts.join(' ');
}

export function childrenIn({ nodes }: Subset, holder: TreeNode): TreeNode[] {
  return holder.children.filter((child) => nodes.has(child));
}

/** Opens everything if it fits; else what is highlighted, for as long as that fits. A lone module is always open. */
export function openAtStart(root: TreeNode, subset: Subset, { atStart }: Room): Set<TreeNode> {
  const modules = childrenIn(subset, root);
  const files = modules.flatMap((module) => childrenIn(subset, module));
  const growth = (node: TreeNode) => Math.max(childrenIn(subset, node).length - 1, 0);
  if (files.reduce((sum, file) => sum + 1 + growth(file), 0) <= atStart) return new Set([...modules, ...files]);
  const open = new Set(modules.length === 1 || files.length <= atStart / 2 ? modules : []);
  let boxes = open.size > 0 ? files.length : modules.length;
  for (const node of [...modules, ...files]) {
    const isShown = lineage(node).every((step) => step === node || open.has(step));
    if (open.has(node) || !node.lit || !isShown || boxes + growth(node) > atStart) continue;
    open.add(node);
    boxes += growth(node);
  }
  return open;
}
