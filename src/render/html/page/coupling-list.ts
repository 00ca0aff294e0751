import { lazy, sortBy } from '../../../collections';
import { describeScore, COST_EXPLAINED } from '../../wording/couplings';
import { distinctEnds } from '../../wording/paths';
import { countEdges } from './counts';
import { button, element, pathText, sentence, type Child } from './dom';
import { countFilters } from './filters';
import { heading, jump, lazyRows, type PanelContext } from './lists';
import type { TreeEdge } from './tree';
import type { Order } from './view-state';

const ROWS_IN_OVERVIEW = 3;
const FIRST_ROWS = 30;

const couplingsOf = (edges: TreeEdge[]): TreeEdge[] => edges.filter(({ score }) => score);

/** A coupling that is gone stands last, whatever it scored. */
function sorted(couplings: TreeEdge[], order: Order): TreeEdge[] {
  const sign = order.startsWith('-') ? -1 : 1;
  const byCost = ({ cost = 0 }: TreeEdge) => -sign * cost;
  const byBalance = ({ score }: TreeEdge) => sign * (score?.balance ?? 0);
  const keys = order.endsWith('cost') ? [byCost, byBalance] : [byBalance, byCost];
  return sortBy(couplings, ({ mark }) => Number(mark === 'gone'), ...keys);
}

/** The costliest few, and the way to all of them. */
export function couplingPreview(context: PanelContext): Child {
  const { explorer } = context;
  const couplings = sorted(couplingsOf(explorer.passing.edges), 'cost');
  if (couplings.length === 0) return undefined;
  const columns = ['', 'Cost', 'Balance'].map((name) => element('span', { class: 'facts' }, name));
  return element(
    'section',
    {},
    heading('Costliest couplings'),
    element('div', { class: 'sorter' }, ...columns),
    element('ul', {}, ...couplings.slice(0, ROWS_IN_OVERVIEW).map(rowWriter(context))),
    button({ class: 'more' }, () => explorer.listCouplings('cost'), `List and sort ${countEdges(couplings)}`),
  );
}

export function couplingList(order: Order, context: PanelContext): Child[] {
  const { explorer } = context;
  const [couplings, all] = [couplingsOf(explorer.passing.edges), couplingsOf(explorer.tree.edges)];
  const isFiltered = countFilters(explorer.state.filters) > 0;
  const sorter = (name: 'cost' | 'balance', label: string) => {
    const isChosen = order.endsWith(name);
    const sign = order === 'cost' || order === '-balance' ? ' ↓' : ' ↑';
    const attributes = { 'data-keeps-focus': name, 'aria-pressed': String(isChosen), title: `Sort by ${name}` };
    return button(
      attributes,
      () => explorer.listCouplings(order === name ? `-${name}` : name),
      label,
      isChosen && sign,
    );
  };
  return [
    element('h2', {}, countEdges(couplings, isFiltered ? all : undefined) || 'No couplings'),
    element('p', { class: 'facts' }, `${COST_EXPLAINED} Balance runs from 1 (worst) to 10.`),
    element(
      'div',
      { class: 'sorter' },
      element('span', { class: 'facts' }, 'Sort by'),
      sorter('cost', 'Cost'),
      sorter('balance', 'Balance'),
    ),
    ...lazyRows(sorted(couplings, order), rowWriter(context), FIRST_ROWS),
  ];
}

function rowWriter(context: PanelContext): (edge: TreeEdge) => HTMLElement {
  const files = () => context.explorer.tree.nodes.filter(({ kind }) => kind === 'file');
  const ends = lazy(() => distinctEnds(files().map(({ name }) => name)));
  const nameOf = (path: string) => pathText(ends().get(path) ?? path);
  return ({ from, to, score, cost, mark, remark }) =>
    element(
      'li',
      { class: `coupling ${mark === 'problem' ? 'bad' : mark === 'gone' ? 'good' : ''}` },
      jump([from, to], context, element('code', {}, ...nameOf(from.name), element('br'), '→ ', ...nameOf(to.name))),
      element('p', {}, ...sentence([remark, score && describeScore(score)].filter(Boolean).join(' · '))),
      element('span', { title: 'Cost' }, cost?.toFixed(2) ?? '–'),
      element('span', { title: 'Balance' }, String(score?.balance)),
    );
}
