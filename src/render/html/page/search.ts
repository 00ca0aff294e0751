import { element, type Child } from './dom';
import { jump, list, type PanelContext } from './lists';
import type { TreeNode } from './tree';

/** The nodes whose full name holds every word, those that the last word names best coming first. */
export function search(nodes: TreeNode[], query: string): TreeNode[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const last = words.at(-1) ?? '';
  const rank = ({ label, name }: TreeNode) => {
    const own = label.toLowerCase();
    const stem = own.slice(own.lastIndexOf('/') + 1);
    return [own === last || name.toLowerCase() === last, stem.startsWith(last), own.includes(last), true].indexOf(true);
  };
  return nodes
    .filter(({ name }) => words.every((word) => name.toLowerCase().includes(word)))
    .sort((a, b) => rank(a) - rank(b) || b.weight - a.weight);
}

export function searchResults(matches: TreeNode[], context: PanelContext): Child {
  const row = (node: TreeNode) =>
    element(
      'li',
      {},
      jump({ node }, context, node.label),
      element('p', {}, node.kind, node.kind !== 'module' && ` in ${node.parent?.name}`),
    );
  return list('Matches', matches, row) ?? element('p', {}, 'No module, file or symbol matches.');
}
