/** What a flowchart shows, with no Mermaid syntax in it. */
export interface Diagram {
  nodes: DiagramNode[];
  edges: DiagramEdge[];
}

export interface DiagramNode {
  id: string;
  /** Each has a shape or a border of its own, so none depends on colour. */
  kind: 'changed' | 'plain' | 'regression' | 'remainder';
  title: string;
  /** Smaller lines under the title. */
  captions: string[];
  /** The name of the frame around it. */
  group?: string;
}

export interface DiagramEdge {
  from: string;
  to: string;
  kind: 'plain' | 'probable' | 'regression';
}

/** Longer lines are cut in the middle. */
export const LONGEST_TITLE = 26;
export const LONGEST_CAPTION = 30;

/** Pixels, as measured in Chromium with Mermaid's default font. */
const TITLE_CHARACTER = 8.2;
const CAPTION_CHARACTER = 6.4;
const COLUMN_PADDING = 85;

/** About how wide the diagram comes out from left to right: the sum of its columns. A cycle counts as endless. */
export function estimateWidth({ nodes, edges }: Diagram): number {
  const widths: number[] = [];
  let waiting = nodes;
  while (waiting.length > 0) {
    const ids = new Set(waiting.map(({ id }) => id));
    const column = waiting.filter(({ id }) => !edges.some(({ from, to }) => from === id && ids.has(to)));
    if (column.length === 0) return Infinity;
    widths.push(Math.max(...column.map(nodeWidth)) + COLUMN_PADDING);
    waiting = waiting.filter((node) => !column.includes(node));
  }
  return widths.reduce((sum, width) => sum + width, 0);
}

function nodeWidth({ title, captions }: DiagramNode): number {
  return Math.max(
    Math.min(title.length, LONGEST_TITLE) * TITLE_CHARACTER,
    ...captions.map(({ length }) => Math.min(length, LONGEST_CAPTION) * CAPTION_CHARACTER),
  );
}
