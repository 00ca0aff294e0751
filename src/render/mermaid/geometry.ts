import { groupBy } from '../../collections';
import { LONGEST_CAPTION, LONGEST_TITLE, type Diagram, type DiagramNode } from './diagram';

/** Pixels, as measured in Chromium with Mermaid's default font. */
const TITLE_CHARACTER = 8.4;
const CAPTION_CHARACTER = 6.4;
const COLUMN_PADDING = 88;

/**
 * The column of each node, the used ones first; `undefined` for a cycle. The layout pulls the nodes of a frame into one
 * column unless arrows lead from one to the other, at the price of more columns.
 */
function columnsOf({ nodes, edges }: Diagram): Map<string, number> | undefined {
  const columns = new Map(nodes.map(({ id }) => [id, 0]));
  const at = (id: string): number => columns.get(id) ?? 0;
  const settle = (): boolean => {
    for (let round = 0; round <= nodes.length; round++) {
      const tight = edges.filter(({ from, to }) => at(from) <= at(to));
      if (tight.length === 0) return true;
      for (const { from, to } of tight) columns.set(from, Math.max(at(from), at(to) + 1));
    }
    return false;
  };
  if (!settle()) return undefined;
  const users = (id: string): Set<string> => {
    const found = new Set([id]);
    for (const target of found) for (const { from, to } of edges) if (to === target) found.add(from);
    return found;
  };
  // To align one frame can upset another, so each gets as many turns as there are frames.
  const frames = framesOf(nodes);
  for (const { members } of frames.flatMap(() => frames)) {
    const outermost = members.filter(({ id }) => members.every((other) => other.id === id || !users(id).has(other.id)));
    const column = Math.max(...members.map(({ id }) => at(id)));
    for (const { id } of outermost) columns.set(id, column);
    settle();
  }
  return columns;
}

/** About how wide the diagram comes out from left to right. A cycle counts as endless. */
export function estimateWidth(diagram: Diagram): number {
  const columns = columnsOf(diagram);
  if (!columns) return Infinity;
  const groups = [...groupBy(diagram.nodes, ({ id }) => columns.get(id)).values()];
  return groups.reduce((sum, column) => sum + Math.max(...column.map(nodeWidth)) + COLUMN_PADDING, 0);
}

function nodeWidth({ title, captions, group = '' }: DiagramNode): number {
  return Math.max(
    Math.min(Math.max(title.length, group.length), LONGEST_TITLE) * TITLE_CHARACTER,
    ...captions.map(({ length }) => Math.min(length, LONGEST_CAPTION) * CAPTION_CHARACTER),
  );
}

/** One frame for each group. */
export function framesOf(nodes: DiagramNode[]): { group: string; members: DiagramNode[] }[] {
  return [...groupBy(nodes, ({ group }) => group)].flatMap(([group, members]) =>
    group === undefined ? [] : { group, members },
  );
}
