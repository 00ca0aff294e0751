import { groupBy } from '../../../collections';
import { describeRisk } from './box-labels';
import { button, element, pathText, type Child } from './dom';
import { edgeRow, lowestBalance } from './edge-panel';
import { jump, list, mentions, placeLink, sectionList, type PanelContext } from './lists';
import { childrenIn } from './scene';
import { crossing, type Ends } from './selection';
import { isTogether, isWithin, lineage, type TreeEdge, type TreeNode } from './tree';

const CONTENTS = { root: 'Modules', module: 'Files', file: 'Symbols', symbol: '' };

export function nodePanel(node: TreeNode, context: PanelContext): Child[] {
  const { explorer } = context;
  if (!node.parent) return [contents(node, context)];
  const facts = [node.kind, node.highlight, node.risk >= 0 && describeRisk(node, true)].filter(Boolean);
  const holders = lineage(node)
    .slice(1)
    .flatMap((holder) => [' · in ', jump([holder], context, ...pathText(holder.label))]);
  const edges = crossing(explorer.subset.edges, node);
  const uses = edges.filter((edge) => !isTogether(edge));
  const toggle = button(
    { class: 'toggle', 'data-keeps-focus': 'toggle' },
    () => explorer.toggle(node),
    explorer.isOpen(node) ? 'Collapse' : 'Expand',
  );
  return [
    element('h2', {}, ...pathText(node.label)),
    element('p', { class: 'facts' }, facts.join(' · '), ...holders),
    node.place && placeLink(node.place, context),
    node.measures.length > 0 && element('p', {}, node.measures.join(' · ')),
    node.children.length > 0 && toggle,
    // A node with sections of its own has all that the overview says of it among them.
    ...(node.sections.length > 0 ? [] : mentions(([first]) => first === node, context)),
    ...node.sections.map((section) => sectionList(section, context)),
    contents(node, context),
    neighbours('Changes with', node, edges.filter(isTogether), context),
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

export function contents(holder: TreeNode, context: PanelContext): Child {
  return list({ title: CONTENTS[holder.kind] }, childrenIn(context.explorer.subset, holder), (node) => {
    const facts = [node.highlight, node.risk > 0 && describeRisk(node, true), node.measures[0]].filter(Boolean);
    return element('li', {}, jump([node], context, ...pathText(node.label)), element('p', {}, facts.join(' · ')));
  });
}

/** The far ends are grouped at the node's own level: a module's neighbours are modules. */
function neighbours(title: string, node: TreeNode, edges: TreeEdge[], context: PanelContext): Child {
  const groups = groupBy(edges, (edge) => {
    const end = isWithin(edge.from, node) ? edge.to : edge.from;
    return lineage(end).find(({ kind }) => kind === node.kind) ?? end;
  });
  const rows = [...groups].sort(([, a], [, b]) => lowestBalance(a) - lowestBalance(b) || b.length - a.length);
  return list({ title }, rows, ([peer, shared]) => {
    const ends: Ends = isWithin(shared[0]?.from, node) ? [node, peer] : [peer, node];
    const name = jump(ends, context, ...pathText(peer.kind === 'symbol' ? peer.label : peer.name));
    return edgeRow(shared, name, peer.kind === 'symbol' && peer.parent?.name);
  });
}
