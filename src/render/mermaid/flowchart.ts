import { wrapName } from '../wording/sentence';
import { LONGEST_CAPTION, LONGEST_TITLE, type Diagram, type DiagramNode } from './diagram';
import { mermaidText } from './label';

/**
 * No theme is named, so GitHub picks its light or dark one. The layout and look are, since Mermaid 12's defaults come
 * out twice as wide. There are no subgraphs, as the layout leads arrows through their titles and behind their boxes.
 */
const SETTINGS = {
  layout: 'dagre',
  look: 'classic',
  flowchart: { nodeSpacing: 20, rankSpacing: 48, curve: 'monotoneX', padding: 6, wrappingWidth: 300, minNodeWidth: 0 },
};

const RED = '#e5484d';
const GREY = '#8b949e';

/** Every fill comes with a text colour, since the theme's own may not show on it. */
const NODE_STYLES = {
  changed: 'fill:#fff1c2,color:#1f2328,stroke:#b58407,stroke-width:3px',
  exposed: 'fill:#ffe7d1,color:#1f2328,stroke:#d1600f,stroke-width:2px',
  contract: 'fill:#dbeafe,color:#1f2328,stroke:#2563eb,stroke-width:2px',
  regression: `fill:#ffe0dd,color:#1f2328,stroke:${RED},stroke-width:3px`,
  remainder: `fill-opacity:0,stroke:${GREY},stroke-dasharray:4 3`,
};
const SHAPES = {
  changed: ['[', ']'],
  exposed: ['>', ']'],
  contract: ['([', '])'],
  plain: ['(', ')'],
  regression: ['{{', '}}'],
  remainder: ['(', ')'],
} as const;
/**
 * GitHub strips `<small>` once Mermaid has measured it. The space matters: Mermaid takes `style…:…#…;` with none for a
 * style statement, and cuts the `;` off the caption's last entity.
 */
const SMALLER = "<span style='font-size:smaller' >";
const ARROWS = { plain: '-->', regression: '==>' };

/** Ids are generated: a name from the repository could be a keyword, such as `end`. */
export function writeFlowchart({ nodes, edges }: Diagram): string {
  const ids = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const declare = (node: DiagramNode) => `${ids.get(node.id)}${SHAPES[node.kind].join(`"${labelOf(node)}"`)}`;
  const regressions = edges.flatMap(({ kind }, index) => (kind === 'regression' ? index : []));
  const lines = [
    `%%{init: ${JSON.stringify(SETTINGS)}}%%`,
    ...nodes.map(declare),
    ...edges.map(({ from, to, kind }) => `${ids.get(from)} ${ARROWS[kind]} ${ids.get(to)}`),
    ...Object.entries(NODE_STYLES).flatMap(([kind, style]) => {
      const members = nodes.filter((node) => node.kind === kind).map(({ id }) => ids.get(id));
      return members.length > 0 ? [`classDef ${kind} ${style}`, `class ${members.join(',')} ${kind}`] : [];
    }),
    ...(regressions.length > 0 ? [`linkStyle ${regressions.join(',')} stroke:${RED},stroke-width:4px`] : []),
  ];
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

/** Mermaid takes what stands between two `$$` for a formula, even if they are written as entities. */
const labelOf = (node: DiagramNode): string => linesOf(node).replaceAll(/#36;(?=#36;)/g, '$&<span></span>');

function linesOf({ kind, title, captions }: DiagramNode): string {
  const name = wrapName(title, LONGEST_TITLE).map(mermaidText).join('<br>');
  return [
    kind === 'changed' ? `<b>${name}</b>` : name,
    ...captions.map(
      (caption) => `${SMALLER}${wrapName(caption, LONGEST_CAPTION).map(mermaidText).join('<br>')}</span>`,
    ),
  ].join('<br>');
}
