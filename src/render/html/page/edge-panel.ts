import { sortBy } from '../../../collections';
import { BALANCE_EXPLAINED, distanceWord, strengthWord, volatilityWord, COST_EXPLAINED } from '../../wording/couplings';
import { capitalise } from '../../wording/sentence';
import type { Mark } from '../view';
import { countEdges, wholeEdges } from './counts';
import { element, pathText, sentence, type Child } from './dom';
import { jump, list, mentions, placeLink, type PanelContext } from './lists';
import type { EdgeSelection } from './selection';
import { isTogether, type TreeEdge, type TreeNode } from './tree';

const MARKS: Partial<Record<Mark, string>> = {
  problem: 'Too tight: its balance is under the minimum, or a boundary forbids it.',
  probable: 'A type on the way was unknown, so this may be another symbol of the same name.',
  interface: 'It comes to the change by a call to an interface, which may run any implementation.',
  request: 'It calls the handler over HTTP, so no compiler checks that the two agree.',
};

/** An edge with no score sorts after the best of those with one. */
export function lowestBalance(edges: TreeEdge[]): number {
  return edges.reduce((lowest, { score }) => Math.min(lowest, score?.balance ?? 11), 11);
}

/** A row for one edge, or for all those to one neighbour. */
export function edgeRow(all: TreeEdge[], name: HTMLElement, where?: string | false): HTMLElement {
  const edges = wholeEdges(all);
  const [balance, several] = [lowestBalance(edges), edges.length > 1];
  const remarks = new Set(edges.map(({ remark, mark }) => remark ?? (mark === 'request' && 'over HTTP')));
  const remark = remarks.size === 1 && [...remarks][0];
  const facts = [
    where,
    several && countEdges(edges),
    balance <= 10 && !String(remark).startsWith('balance') && `${several ? 'lowest ' : ''}balance ${balance}`,
  ].filter(Boolean);
  const tone = edges.some(({ mark }) => mark === 'problem') ? 'bad' : '';
  const told = remark ? [facts.length > 0 && ' · ', ...sentence(remark)] : [];
  return element('li', { class: tone }, name, element('p', {}, facts.join(' · '), ...told));
}

/** Explains the edges that join the two nodes themselves, and lists those between what they hold. */
export function edgePanel(selection: EdgeSelection, context: PanelContext): Child[] {
  const { edges } = selection;
  const whole = wholeEdges(edges);
  const { from, to } = (whole.length === 1 && whole[0]) || selection;
  const isOwn = (edge: TreeEdge) => [edge.from, edge.to].every((end) => end === from || end === to);
  const own = edges.filter(isOwn);
  const inner = (own.length > 0 ? edges : whole).filter((edge) => !isOwn(edge));
  const isPaired = edges.length > 0 && edges.every(isTogether);
  const sign = isPaired ? ' ↔ ' : ' → ';
  const nameOf = (node: TreeNode) => (from.label === to.label ? node.name : node.label) || 'other modules';
  const end = (node: TreeNode) => jump([node], context, ...pathText(nameOf(node)));
  const row = (edge: TreeEdge) =>
    edgeRow([edge], jump([edge.from, edge.to], context, `${edge.from.label}${sign}${edge.to.label}`));
  const title = isPaired ? 'Changed together' : own.length > 0 ? 'Uses' : `${countEdges(inner)}, worst first`;
  return [
    element('h2', {}, end(from), sign, end(to)),
    edges.length === 0 && element('p', {}, 'This report has no dependency from the one to the other.'),
    ...own.flatMap((edge) => details(edge, context)),
    ...mentions(([first, second]) => first === from && second === to, context),
    list(
      { title },
      sortBy(inner, (edge) => lowestBalance([edge])),
      row,
    ),
  ];
}

function details(
  { score, cost, together, mark, remark, sentences = [], evidence }: TreeEdge,
  context: PanelContext,
): Child[] {
  const row = (name: string, value: number | string, words: string) =>
    element('tr', {}, element('th', {}, name), element('td', {}, String(value)), element('td', {}, words));
  const told = [sentences.length === 0 && remark && `${capitalise(remark)}.`, mark && MARKS[mark], ...sentences];
  return [
    ...told.map((text) => text && element('p', {}, ...sentence(text))),
    score &&
      element(
        'table',
        {},
        row('Strength', score.strength, strengthWord(score.strength)),
        row('Distance', score.distance, distanceWord(score.distance)),
        row('Volatility', score.volatility, volatilityWord(score.volatility)),
        row('Balance', score.balance, 'of 10'),
        cost !== undefined && row('Cost', cost.toFixed(2), 'commits a year'),
        together !== undefined && row('History', together, 'edited both in six months'),
      ),
    score && element('p', { class: 'facts' }, BALANCE_EXPLAINED, cost !== undefined && ` ${COST_EXPLAINED}`),
    list({ title: 'Evidence' }, evidence, ({ place, seen }) =>
      element('li', {}, element('div', {}, ...sentence(seen)), placeLink(place, context)),
    ),
  ];
}
