import { groupBy } from '../../collections';
import { LONGEST_CAPTION, LONGEST_TITLE, type Diagram, type DiagramNode } from './diagram';

/** Pixels, as measured in Chromium with Mermaid's default font. */
const TITLE_CHARACTER = 8.4;
const CAPTION_CHARACTER = 6.4;
const COLUMN_PADDING = 76;

/** The column of each node, the used ones first; `undefined` for a cycle. */
function columnsOf({ nodes, edges }: Diagram): Map<string, number> | undefined {
  const columns = new Map(nodes.map(({ id }) => [id, 0]));
  const at = (id: string): number => columns.get(id) ?? 0;
  for (let round = 0; round <= nodes.length; round++) {
    const tight = edges.filter(({ from, to }) => at(from) <= at(to));
    if (tight.length === 0) return columns;
    for (const { from, to } of tight) columns.set(from, Math.max(at(from), at(to) + 1));
  }
  return undefined;
}

/** About how wide the diagram comes out from left to right. A cycle counts as endless. */
export function estimateWidth(diagram: Diagram): number {
  const columns = columnsOf(diagram);
  if (!columns) return Infinity;
  const groups = [...groupBy(diagram.nodes, ({ id }) => columns.get(id)).values()];
  return groups.reduce((sum, column) => sum + Math.max(...column.map(nodeWidth)) + COLUMN_PADDING, 0);
}

function nodeWidth({ title, captions }: DiagramNode): number {
  return Math.max(
    Math.min(title.length, LONGEST_TITLE) * TITLE_CHARACTER,
    ...captions.map(({ length }) => Math.min(length, LONGEST_CAPTION) * CAPTION_CHARACTER),
  );
}
