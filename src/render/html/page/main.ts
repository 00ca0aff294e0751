import { count } from '../../../report/phrases';
import type { ExplorerView } from '../view';
import { button, element, type Child } from './dom';
import { Explorer } from './explorer';
import { filterMenus } from './filter-menus';
import { Graph } from './graph';
import { MAX_ARROWS } from './graph-elements';
import { panelContent } from './panel';
import { search, searchResults } from './search';
import { isTogether, Tree } from './tree';

const GRAPH_HELP = 'Dependency graph. Arrow keys select, Enter expands or collapses, plus and minus zoom, zero fits.';

const view = JSON.parse(document.getElementById('view')?.textContent ?? '') as ExplorerView;
const explorer = new Explorer(new Tree(view));
const context = { explorer, links: view.links, overview: view.sections };
const filters = filterMenus(explorer);

const query = element('input', { type: 'search', placeholder: 'Search  /', 'aria-label': 'Search by name' });
const canvas = element('div', { id: 'graph', tabindex: '0', role: 'application', 'aria-label': GRAPH_HELP });
const status = element('p', { id: 'status', role: 'status' });
const panel = element('aside', { id: 'panel', tabindex: '-1', 'aria-label': 'Details' });
const controls = element(
  'div',
  { class: 'controls' },
  button({ 'aria-label': 'Zoom out' }, () => graph.zoom(-1), '−'),
  button({ 'aria-label': 'Zoom in' }, () => graph.zoom(1), '+'),
  button({}, () => graph.fit(), 'Fit'),
  button({}, () => explorer.collapse(), 'Collapse all'),
);

document.title = view.title;
document.body.append(
  element(
    'header',
    {},
    element('h1', {}, element('span', { class: `badge ${view.status.tone}` }, view.status.text), view.title),
    element('p', {}, view.summary.join(' · ')),
  ),
  element('div', { class: 'toolbar', role: 'search' }, query, ...filters.menus),
  element('main', {}, element('div', { class: 'stage' }, canvas, element('footer', {}, status, controls)), panel),
);
const graph = new Graph(canvas, explorer);

function fillPanel(content: Child[]): void {
  const hadFocus = panel.contains(document.activeElement);
  panel.replaceChildren(element('div', {}, ...content));
  panel.scrollTop = 0;
  if (hadFocus) panel.focus({ preventScroll: true });
}

function describeScene(): string {
  const { scene, subset, tree, selection } = explorer;
  if (scene.boxes.length === 0) return tree.nodes.length > 0 ? 'Nothing passes these filters.' : 'Nothing to draw.';
  const isAcross = tree.edges.some(isTogether);
  const total = isAcross ? count(tree.edges.length, 'link') : count(tree.edges.length, 'dependency', 'dependencies');
  return [
    selection && 'node' in selection && selection.node.parent && `Selected ${selection.node.label}.`,
    subset.edges.length < tree.edges.length ? `${subset.edges.length} of ${total} pass.` : `${total}.`,
    scene.arrows.length > MAX_ARROWS && `The top ${MAX_ARROWS} arrows are drawn; select a box for all of its own.`,
    isAcross && 'Dashes join files that change together.',
    'Arrows point at what is used; ◆ marks a problem. Double-click to expand.',
  ]
    .filter(Boolean)
    .join(' ');
}

explorer.onChange = () => {
  query.value = '';
  filters.sync();
  status.textContent = describeScene();
  fillPanel(panelContent(context));
  graph.update();
};
explorer.onChange();

const matches = () => (query.value.trim() ? search(explorer.tree.nodes, query.value) : undefined);
query.addEventListener('input', () => {
  const found = matches();
  fillPanel(found ? [searchResults(found, context)] : panelContent(context));
});
query.addEventListener('keydown', (event) => {
  const node = event.key === 'Enter' ? matches()?.[0] : undefined;
  if (node) explorer.reveal({ node });
  if (event.key !== 'ArrowDown') return;
  event.preventDefault();
  panel.querySelector('button')?.focus();
});
document.addEventListener('keydown', (event) => {
  if (event.key === 'Escape') explorer.pick(undefined);
  if (event.key !== '/' || event.target === query) return;
  event.preventDefault();
  query.focus();
});
addEventListener('resize', () => graph.fit());
