import { groupBy } from '../../../collections';
import { count } from '../../../report/phrases';
import { BALANCE_EXPLAINED, distanceWord, strengthWord, volatilityWord } from '../../wording/couplings';
import type { Target } from '../view';
import { button, element, sentence, type Child } from './dom';
import { jump, list, placeLink, sectionList, type PanelContext } from './lists';
import { RISK_LEVELS, isTogether, isWithin, lineage, type TreeEdge, type TreeNode } from './tree';

const MARKS = {
  problem: 'Too tight: its balance is under the minimum.',
  probable: 'Possible: it was matched by name only, or goes through an interface with several implementations.',
  gone: '',
  together: '',
};

/** Explains the selection, or lists where to start. Whatever the graph shows can also be reached from here. */
export function panelContent(context: PanelContext): Child[] {
  const { explorer, overview } = context;
  const { selection } = explorer;
  if (!selection)
    return [
      ...overview.map((section) => sectionList(section, context)),
      contents('Modules', explorer.tree.root, context),
    ];
  return [
    button({ class: 'back' }, () => explorer.pick(undefined), '← Overview'),
    ...('node' in selection ? nodePanel(selection.node, context) : edgesPanel(selection, context)),
  ];
}

function nodePanel(node: TreeNode, context: PanelContext): Child[] {
  const { explorer, overview } = context;
  if (!node.parent) return [contents('Modules', node, context)];
  const facts = [node.kind, node.highlight, node.risk >= 0 && `${RISK_LEVELS[node.risk]} risk`].filter(Boolean);
  const concerns = (target?: Target) => target && explorer.tree.find('from' in target ? target.from : target) === node;
  const mentions = overview.map(({ title, items }) => ({
    title,
    items: items.filter(({ target }) => concerns(target)),
  }));
  const crossing = explorer.crossing(node);
  const uses = crossing.filter((edge) => !isTogether(edge));
  const toggle = () => explorer.toggle(node);
  return [
    element('h2', {}, node.label),
    element('p', { class: 'facts' }, facts.join(' · '), ...holders(node, context)),
    node.place && placeLink(node.place, context),
    node.children.length > 0 && button({ class: 'toggle' }, toggle, explorer.isOpen(node) ? 'Collapse' : 'Expand'),
    ...(node.sections.length > 0 && node.kind === 'symbol' ? [] : mentions).map((it) => sectionList(it, context)),
    ...node.sections.map((section) => sectionList(section, context)),
    contents(node.kind === 'module' ? 'Files' : 'Symbols', node, context),
    neighbours('Changes with', node, crossing.filter(isTogether), context),
    neighbours(
      'Used by',
      node,
      uses.filter(({ to }) => isWithin(to, node)),
      context,
    ),
    neighbours(
      'Depends on',
      node,
      uses.filter(({ from }) => isWithin(from, node)),
      context,
    ),
  ];
}

function holders(node: TreeNode, context: PanelContext): Child[] {
  return lineage(node)
    .slice(1)
    .flatMap((holder) => [' · in ', jump({ node: holder }, context, holder.label)]);
}

function contents(title: string, { children }: TreeNode, context: PanelContext): Child {
  const shown = children.filter((child) => context.explorer.subset.nodes.has(child));
  return list(title, shown, (node) =>
    element('li', {}, jump({ node }, context, node.label), node.risk > 0 && ` ${RISK_LEVELS[node.risk]} risk`),
  );
}

/** The far ends are grouped at the node's own level: a module's neighbours are modules. */
function neighbours(title: string, node: TreeNode, crossing: TreeEdge[], context: PanelContext): Child {
  const groups = groupBy(crossing, (edge) => {
    const end = isWithin(edge.from, node) ? edge.to : edge.from;
    return lineage(end).find(({ kind }) => kind === node.kind) ?? end;
  });
  const rows = [...groups].sort(([, a], [, b]) => lowestBalance(a) - lowestBalance(b) || b.length - a.length);
  return list(title, rows, ([peer, edges]) => {
    const ends = isWithin(edges[0]?.from, node) ? { from: node, to: peer } : { from: peer, to: node };
    const name = jump({ ...ends, edges }, context, peer.kind === 'symbol' ? peer.label : peer.name);
    return edgeRow(edges, name, peer.kind === 'symbol' && peer.parent?.name);
  });
}

/** An edge with no score sorts after the best of those with one. */
function lowestBalance(edges: TreeEdge[]): number {
  return edges.reduce((lowest, { score }) => Math.min(lowest, score?.balance ?? 11), 11);
}

function edgeRow(edges: TreeEdge[], name: HTMLElement, remark?: string | false): HTMLElement {
  const [balance, several] = [lowestBalance(edges), edges.length > 1];
  const facts = [
    remark,
    several &&
      (edges.every(isTogether) ? count(edges.length, 'pair') : count(edges.length, 'dependency', 'dependencies')),
    balance <= 10 && `${several ? 'lowest ' : ''}balance ${balance}`,
    edges.every(({ mark }) => mark === 'probable') && 'probable',
  ];
  const tone = edges.some(({ mark }) => mark === 'problem') ? 'bad' : '';
  return element('li', { class: tone }, name, element('p', {}, facts.filter(Boolean).join(' · ')));
}

function edgesPanel({ from, to, edges }: { from: TreeNode; to: TreeNode; edges: TreeEdge[] }, context: PanelContext) {
  const [only] = edges.length === 1 ? edges : [];
  const end = (node: TreeNode) => jump({ node }, context, node.label || 'other modules');
  const [sign, title] = edges.every(isTogether) ? [' ↔ ', 'Changed together'] : [' → ', 'Dependencies, worst first'];
  const heading = element('h2', {}, end(only?.from ?? from), sign, end(only?.to ?? to));
  if (only) return [heading, ...edgeDetails(only, context)];
  const worstFirst = edges.toSorted((a, b) => lowestBalance([a]) - lowestBalance([b]));
  const row = (edge: TreeEdge) =>
    edgeRow([edge], jump({ ...edge, edges: [edge] }, context, `${edge.from.label}${sign}${edge.to.label}`));
  return [heading, list(title, worstFirst, row)];
}

function edgeDetails({ from, to, score, mark, sentences = [], evidence }: TreeEdge, context: PanelContext): Child[] {
  const row = (name: string, value: number, words: string) =>
    element('tr', {}, element('th', {}, name), element('td', {}, String(value)), element('td', {}, words));
  const isThisEdge = (target?: Target) =>
    target &&
    'from' in target &&
    [target.from, target.to].every((it, at) => context.explorer.tree.find(it) === [from, to][at]);
  const mentions = context.overview.map(({ title, items }) => ({
    title,
    items: items.filter((it) => isThisEdge(it.target)),
  }));
  return [
    ...[mark ? MARKS[mark] : '', ...sentences].map((text) => text !== '' && element('p', {}, ...sentence(text))),
    score &&
      element(
        'table',
        {},
        row('Strength', score.strength, strengthWord(score.strength)),
        row('Distance', score.distance, distanceWord(score.distance)),
        row('Volatility', score.volatility, volatilityWord(score.volatility)),
        row('Balance', score.balance, 'of 10'),
      ),
    score && element('p', { class: 'facts' }, BALANCE_EXPLAINED),
    list('Evidence', evidence, ({ place, seen }) =>
      element('li', {}, element('div', {}, ...sentence(seen)), placeLink(place, context)),
    ),
    ...mentions.map((section) => sectionList(section, context)),
  ];
}
