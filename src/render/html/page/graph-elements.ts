import type { ElementDefinition } from 'cytoscape';
import { boxLabeller } from './box-labels';
import type { Subset } from './filters';
import { FONT_FAMILY, FONT_SIZE } from './graph-style';
import type { Arrow, Box, Scene } from './scene';

const RISK_CLASSES = ['', 'warning', 'bad', 'bad'];

const ruler = document.createElement('canvas').getContext('2d');

export function graphElements({ boxes, arrows }: Scene, subset: Subset): ElementDefinition[] {
  const labelOf = boxLabeller(boxes, subset);
  return [...boxes.map((box) => boxElement(box, labelOf(box))), ...arrows.map(arrowElement)];
}

function boxElement({ id, node, role, parent }: Box, lines: string[]): ElementDefinition {
  const isLit = role === 'closed' && node.lit;
  if (ruler) ruler.font = `${isLit ? 'bold ' : ''}${FONT_SIZE}px ${FONT_FAMILY}`;
  const width = Math.max(...lines.map((line) => ruler?.measureText(line).width ?? line.length * 8));
  return {
    data: {
      id,
      parent,
      label: lines.join('\n'),
      width: width + (role === 'open' ? 0 : 18),
      height: 10 + lines.length * 16,
    },
    classes:
      role === 'closed'
        ? [node.kind, isLit ? 'lit' : '', RISK_CLASSES[node.risk] ?? ''].join(' ')
        : `${node.kind} ${role}`,
  };
}

function arrowElement({ id, from, to, edges, problems, mark, isSpare }: Arrow): ElementDefinition {
  const width = problems > 0 ? 2 : Math.min(1 + Math.log10(edges.length) / 2, 2);
  return {
    data: { id, source: from.id, target: to.id, width, problems, mark, spare: isSpare },
    classes: mark ?? '',
  };
}
