import type { ExplorerView } from '../view';
import { followAddress, recordView } from './address';
import { button, element, sentence } from './dom';
import { Explorer } from './explorer';
import { filterMenus } from './filter-menus';
import { describeScene, legend } from './footer';
import { Graph } from './graph';
import { connectKeys } from './list-keys';
import { Panel } from './panel';
import { NARROW_ROOM, WIDE_ROOM } from './scene';
import { Tree } from './tree';

const GRAPH_HELP = 'Dependency graph. Arrow keys select, Enter expands or collapses, plus and minus zoom, zero fits.';

const view = JSON.parse(document.getElementById('view')?.textContent ?? '') as ExplorerView;
/** The width at which the style sheet puts the panel under the graph. */
const narrow = matchMedia('(max-width: 760px)');
const explorer = new Explorer(new Tree(view), () => (narrow.matches ? NARROW_ROOM : WIDE_ROOM));
const panel = new Panel({ explorer, links: view.links, sections: view.sections, appendix: view.appendix ?? [] });
const filters = filterMenus(explorer);

const query = element('input', { type: 'search', placeholder: 'Search  /', 'aria-label': 'Search by name' });
const couplings =
  view.edges.some(({ score }) => score) &&
  button({ id: 'couplings' }, () => explorer.listCouplings(explorer.state.order ?? 'cost'), 'Couplings');
const canvas = element('div', { id: 'graph', tabindex: '0', role: 'application', 'aria-label': GRAPH_HELP });
const status = element('p', { id: 'status', role: 'status' });
const key = element('p', { id: 'legend' });
const controls = element(
  'div',
  { class: 'controls' },
  button({ 'aria-label': 'Zoom out' }, () => graph.zoom(-1), '−'),
  button({ 'aria-label': 'Zoom in' }, () => graph.zoom(1), '+'),
  button({}, () => graph.fit(), 'Fit'),
  button({}, () => explorer.collapse(), 'Collapse all'),
);
const stage = element('div', { class: 'stage' }, canvas, element('footer', {}, status, key, controls));
const main = element('main', {}, stage, panel.element);

document.title = view.title;
document.body.append(
  element(
    'header',
    {},
    element('h1', {}, element('span', { class: `badge ${view.status.tone}` }, view.status.text), view.title),
    element('p', {}, ...sentence(view.summary.join(' · '))),
  ),
  element('div', { class: 'toolbar', role: 'search' }, query, couplings, ...filters.parts),
  main,
);
const graph = new Graph(canvas, explorer, narrow);

explorer.onChange = (move) => {
  const { state } = explorer;
  recordView(explorer, move);
  if (query.value !== state.query) query.value = state.query;
  filters.sync();
  main.classList.toggle('listing', state.query.trim() !== '' || state.order !== undefined);
  status.replaceChildren(...describeScene(explorer).filter((part) => part !== false && part !== undefined));
  panel.update(move);
  graph.update(move);
  key.replaceChildren(...legend(graph.marks()));
};
followAddress(explorer);

query.addEventListener('input', () => explorer.search(query.value));
connectKeys(query, panel.element);
document.addEventListener('keydown', (event) => {
  if (event.key === 'Escape') explorer.home();
  else if (event.key === '/' && event.target !== query) query.focus();
  else return;
  event.preventDefault();
});
narrow.addEventListener('change', () => explorer.show(explorer.state, 'amend'));
