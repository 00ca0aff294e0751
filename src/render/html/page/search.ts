import { element, pathText, type Child } from './dom';
import { jump, list, sectionList, type PanelContext } from './lists';
import type { Item } from '../view';
import type { TreeNode } from './tree';

/** The nodes whose full name holds every word, those that the last word names best coming first. */
function searchNodes(nodes: TreeNode[], words: string[]): TreeNode[] {
  const last = words.at(-1) ?? '';
  const rank = ({ label, name }: TreeNode) => {
    const own = label.toLowerCase();
    const stem = own.slice(own.lastIndexOf('/') + 1);
    return [own === last || name.toLowerCase() === last, stem.startsWith(last), own.includes(last), true].indexOf(true);
  };
  return nodes
    .filter(({ name, label }) => holdsAll(`${name} ${label}`, words))
    .sort((a, b) => rank(a) - rank(b) || b.weight - a.weight);
}

function holdsAll(text: string, words: string[]): boolean {
  const lower = text.toLowerCase();
  return words.every((word) => lower.includes(word));
}

/** What the graph holds, and then what is only listed, such as tests and routes. */
export function searchResults(query: string, context: PanelContext): Child[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const row = (node: TreeNode) =>
    element(
      'li',
      {},
      jump([node], context, ...pathText(node.label)),
      element('p', {}, node.kind, node.kind !== 'module' && ` in ${node.parent?.name}`),
    );
  // A test can be in two lists.
  const seen = new Set<string>();
  const isMatch = ({ title, place }: Item) => {
    const key = JSON.stringify([title, place]);
    return holdsAll(`${title} ${place?.file ?? ''}`, words) && !seen.has(key) && seen.add(key);
  };
  const results = [
    list({ title: 'Matches' }, searchNodes(context.explorer.tree.nodes, words), row),
    ...[...context.sections, ...context.appendix]
      .filter(({ isSearched }) => isSearched)
      .map(({ title, items }) => sectionList({ title, items: items.filter(isMatch) }, context)),
  ].filter(Boolean);
  return results.length > 0 ? results : [element('p', {}, 'Nothing in this report matches.')];
}
