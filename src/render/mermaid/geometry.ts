import { LONGEST_CAPTION, LONGEST_TITLE, type Diagram, type DiagramNode } from './diagram';

/** Pixels, as measured in Chromium with Mermaid's default font. */
const TITLE_CHARACTER = 8.4;
const CAPTION_CHARACTER = 6.4;
const COLUMN_PADDING = 88;

/** The nodes by column, the used ones first. Those on or behind a cycle get none. */
function columnsOf({ nodes, edges }: Diagram): DiagramNode[][] {
  const ids = new Set(nodes.map(({ id }) => id));
  const column = nodes.filter(({ id }) => !edges.some(({ from, to }) => from === id && ids.has(to)));
  return column.length === 0
    ? []
    : [column, ...columnsOf({ nodes: nodes.filter((node) => !column.includes(node)), edges })];
}

/** About how wide the diagram comes out from left to right. A cycle counts as endless. */
export function estimateWidth(diagram: Diagram): number {
  const columns = columnsOf(diagram);
  if (columns.flat().length < diagram.nodes.length) return Infinity;
  return columns.reduce((sum, column) => sum + Math.max(...column.map(nodeWidth)) + COLUMN_PADDING, 0);
}

function nodeWidth({ title, captions, group = '' }: DiagramNode): number {
  return Math.max(
    Math.min(Math.max(title.length, group.length), LONGEST_TITLE) * TITLE_CHARACTER,
    ...captions.map(({ length }) => Math.min(length, LONGEST_CAPTION) * CAPTION_CHARACTER),
  );
}

/**
 * The layout pulls the nodes of a frame into one column, at the price of more columns and long arrows. So a group gets
 * a frame for each part of it that shares neither a column nor an arrow with the rest.
 */
export function framesOf(diagram: Diagram): { group: string; members: DiagramNode[] }[] {
  const columns = columnsOf(diagram);
  const columnOf = (node: DiagramNode) => columns.findIndex((column) => column.includes(node));
  const uses = (a: DiagramNode, b: DiagramNode) => diagram.edges.some(({ from, to }) => from === a.id && to === b.id);
  const belong = (a: DiagramNode, b: DiagramNode) =>
    a.group === b.group && (columnOf(a) === columnOf(b) || uses(a, b) || uses(b, a));
  const frames: { group: string; members: DiagramNode[] }[] = [];
  for (const node of diagram.nodes) {
    if (node.group === undefined || frames.some(({ members }) => members.includes(node))) continue;
    const members = new Set([node]);
    for (const member of members) for (const other of diagram.nodes) if (belong(member, other)) members.add(other);
    frames.push({ group: node.group, members: [...members] });
  }
  return frames;
}
