import type { ElementDefinition } from 'cytoscape';
import { count } from '../../../report/phrases';
import { shorten } from '../../wording/sentence';
import { FONT_FAMILY, FONT_SIZE } from './graph-style';
import type { Arrow, Box, Scene } from './scene';
import { RISK_LEVELS } from './tree';

const CHILD_NOUNS = { root: 'module', module: 'file', file: 'symbol', symbol: '' };
const RISK_CLASSES = ['', 'warning', 'bad', 'bad'];
const LONGEST_LABEL = 30;

/** More arrows than this are a tangle. The others show when one of their ends is selected. */
export const MAX_ARROWS = 45;

const ruler = document.createElement('canvas').getContext('2d');

export function graphElements({ boxes, arrows }: Scene): ElementDefinition[] {
  return [...boxes.map(boxElement), ...arrows.map(arrowElement)];
}

function boxElement(box: Box): ElementDefinition {
  const { id, node, role, parent } = box;
  const lines = labelOf(box);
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

/** The risk is spelt out, so that it does not rest on colour. */
function labelOf({ node, role, hidden }: Box): string[] {
  if (role === 'rest') return [count(hidden, `more ${CHILD_NOUNS[node.kind]}`)];
  const name = shorten(node.label, LONGEST_LABEL);
  if (role === 'open') return [name];
  const contents = hidden > 0 && (node.kind === 'module' || hidden > 1) && count(hidden, CHILD_NOUNS[node.kind]);
  const caption = [contents, node.risk > 0 && `${RISK_LEVELS[node.risk]} risk`].filter(Boolean).join(' · ');
  return caption ? [name, caption] : [name];
}

function arrowElement({ id, from, to, edges, problems }: Arrow, rank: number): ElementDefinition {
  const mark = problems > 0 ? 'problem' : edges.every((edge) => edge.mark === edges[0]?.mark) && edges[0]?.mark;
  const width = problems > 0 ? 2 : Math.min(1 + Math.log10(edges.length) / 2, 2);
  return {
    data: { id, source: from.id, target: to.id, width, problems, spare: rank >= MAX_ARROWS },
    classes: mark || '',
  };
}
