import { groupBy } from '../../../collections';
import { count } from '../../../report/phrases';
import { distinctEnds, shortModule } from '../../wording/paths';
import { shorten } from '../../wording/sentence';
import type { Subset } from './filters';
import { childrenIn, type Box } from './scene';
import { RISK_LEVELS, type TreeNode } from './tree';

const CHILD_NOUNS = { root: 'module', module: 'file', file: 'symbol', symbol: '' };
const LONGEST_LINE = 32;

/** Returns the lines of each box's label. */
export function boxLabeller(boxes: Box[], subset: Subset): (box: Box) => string[] {
  const drawn = boxes.filter(({ role }) => role !== 'rest').map(({ node }) => node);
  const names = new Map([...groupBy(drawn, ({ parent }) => parent).values()].flatMap(nameSiblings));
  return ({ node, role, hidden }) => {
    if (role === 'rest') return [count(hidden, `more ${CHILD_NOUNS[node.kind]}`)];
    const caption = role === 'closed' ? captionOf(node, subset) : '';
    return [...(names.get(node) ?? []), ...(caption ? [caption] : [])];
  };
}

/** A long path loses its start, then its stock folders, and then its middle. Where that would make two alike, they take more lines. */
function nameSiblings(nodes: TreeNode[]): [TreeNode, string[]][] {
  const ends = distinctEnds(nodes.map(({ label }) => label));
  const endOf = ({ label }: TreeNode) => (label.length > LONGEST_LINE ? (ends.get(label) ?? label) : label);
  const cut = (end: string) => (end.length > LONGEST_LINE ? shorten(shortModule(end), LONGEST_LINE) : end);
  return [...groupBy(nodes, (node) => cut(endOf(node)))].flatMap(([short, alike]) =>
    alike.map((node): [TreeNode, string[]] => [node, alike.length === 1 ? [short] : wrap(endOf(node))]),
  );
}

const LINE = new RegExp(`.{1,${LONGEST_LINE}}$|.{1,${LONGEST_LINE}}/|.{1,${LONGEST_LINE}}`, 'gsu');

const wrap = (name: string): string[] => name.match(LINE) ?? [name];

/** The risk is spelt out, so that it does not rest on colour. */
function captionOf(node: TreeNode, subset: Subset): string {
  const [shown, all] = [childrenIn(subset, node).length, node.children.length];
  const isCounted = shown > 0 && (node.kind === 'module' || all > 1);
  const contents = `${shown < all ? `${shown} of ` : ''}${count(all, CHILD_NOUNS[node.kind])}`;
  return [isCounted && contents, node.risk > 0 && describeRisk(node), node.caption].filter(Boolean).join(' · ');
}

/** "high risk", or "2 at high risk" of a node that only holds what has that risk. `isNamed` adds the noun. */
export function describeRisk(node: TreeNode, isNamed = false): string {
  const risk = `${RISK_LEVELS[node.risk]} risk`;
  if (!node.inheritsRisk || node.children.length === 1) return risk;
  const amount = node.children.filter((child) => child.risk === node.risk).length;
  return `${isNamed ? count(amount, CHILD_NOUNS[node.kind]) : amount} at ${risk}`;
}
