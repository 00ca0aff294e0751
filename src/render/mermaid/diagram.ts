/** What a flowchart shows, with no Mermaid syntax in it. */
export interface Diagram {
  nodes: DiagramNode[];
  edges: DiagramEdge[];
}

export interface DiagramNode {
  id: string;
  /** Each has a shape or a border of its own, so none depends on colour. */
  kind: 'changed' | 'exposed' | 'contract' | 'plain' | 'regression' | 'remainder';
  title: string;
  /** Smaller lines under the title. */
  captions: string[];
}

export interface DiagramEdge {
  from: string;
  to: string;
  kind: 'plain' | 'regression';
}

/** Longer lines are broken between their words. */
export const LONGEST_TITLE = 28;
export const LONGEST_CAPTION = 30;
