import type { NodeCollection, NodeSingular } from 'cytoscape';

export interface Size {
  w: number;
  h: number;
}

interface Block extends Size {
  place: (x: number, y: number) => void;
}

type Corner = [x: number, y: number];

const FRAME = { side: 10, top: 28 };
const SWAP_ROUNDS = 4;

/** Sets the nodes in rows, so that together they have about the given ratio of width to height. */
export function pack(nodes: NodeCollection, shape: number, gap: number): Block {
  const framesFirst = nodes.toArray().sort((a, b) => b.descendants().length - a.descendants().length);
  const blocks = new Map(framesFirst.map((node) => [node, blockOf(node, shape, gap)]));
  const sizes = [...blocks.values()];
  const area = sizes.reduce((sum, { w, h }) => sum + (w + gap) * (h + gap), 0);
  const rowLength = Math.max(Math.sqrt(area * shape), ...sizes.map(({ w }) => w));
  const { w, h } = shelve(sizes, rowLength, gap);
  return {
    w,
    h,
    place(left, top) {
      const corners = shortenLinks(sizes, linksAmong(blocks), (order) => shelve(order, w, gap));
      for (const [block, [x, y]] of corners) block.place(left + x, top + y);
    },
  };
}

function shelve(blocks: Block[], rowLength: number, gap: number): Size & { corners: Map<Block, Corner> } {
  const corners = new Map<Block, Corner>();
  let [x, y, w, h] = [0, 0, 0, 0];
  for (const block of blocks) {
    if (x > 0 && x + block.w > rowLength) [x, y] = [0, h + gap];
    corners.set(block, [x, y]);
    [w, h] = [Math.max(w, x + block.w), Math.max(h, y + block.h)];
    x += block.w + gap;
  }
  return { w, h, corners };
}

function linksAmong(blocks: Map<NodeSingular, Block>): [Block, Block][] {
  const holders = new Map<string, Block>();
  for (const [node, block] of blocks)
    for (const inner of node.union(node.descendants())) holders.set(inner.id(), block);
  const arrows = [...blocks.keys()][0]?.cy().edges('[!spare]').toArray() ?? [];
  return arrows.flatMap((arrow): [Block, Block][] => {
    const [from, to] = [holders.get(arrow.source().id()), holders.get(arrow.target().id())];
    return from && to && from !== to ? [[from, to]] : [];
  });
}

/** Swaps pairs of blocks for as long as that shortens the arrows and takes no more room. Short arrows cross less. */
function shortenLinks(
  blocks: Block[],
  links: [Block, Block][],
  arrange: (order: Block[]) => ReturnType<typeof shelve>,
): Map<Block, Corner> {
  const judge = (order: Block[]) => {
    const { h, corners } = arrange(order);
    const length = links.reduce((sum, [a, b]) => {
      const [[ax, ay], [bx, by]] = [corners.get(a) ?? [0, 0], corners.get(b) ?? [0, 0]];
      return sum + Math.hypot(ax + a.w / 2 - bx - b.w / 2, ay + a.h / 2 - by - b.h / 2);
    }, 0);
    return { order, h, corners, length };
  };
  let best = judge(blocks);
  const room = best.h;
  for (let round = 0; round < SWAP_ROUNDS && links.length > 0; round++)
    for (const [index, a] of blocks.entries())
      for (const b of blocks.slice(index + 1)) {
        const swapped = judge(best.order.map((block) => (block === a ? b : block === b ? a : block)));
        if (swapped.h <= room && swapped.length < best.length) best = swapped;
      }
  return best.corners;
}

function blockOf(node: NodeSingular, shape: number, gap: number): Block {
  const { width, height } = node.data() as { width: number; height: number };
  if (!node.isParent())
    return { w: width, h: height, place: (x, y) => void node.position({ x: x + width / 2, y: y + height / 2 }) };
  const inner = pack(node.children(), shape * 2, gap * 0.7);
  const w = Math.max(inner.w, width) + 2 * FRAME.side;
  const place = (x: number, y: number) => inner.place(x + (w - inner.w) / 2, y + FRAME.top);
  return { w, h: inner.h + FRAME.top + FRAME.side, place };
}
