import { count } from '../../../report/phrases';
import type { Mark } from '../view';
import { countEdges } from './counts';
import { element } from './dom';
import type { Explorer } from './explorer';
import { countFilters } from './filters';
import { MAX_ARROWS } from './graph-elements';

const LEGEND: [mark: Mark | undefined, sign: string, meaning: string][] = [
  [undefined, '──▶', 'uses'],
  ['problem', '─◆▶', 'a problem'],
  ['interface', '╌╌▷', 'through an interface'],
  ['request', '●─▶', 'over HTTP'],
  ['probable', '┈┈▶', 'matched by name'],
  ['gone', '╌╌▶', 'removed'],
  ['together', '╌╌╌', 'change together'],
];

/** Explains the kinds of arrow that are drawn, and no others. */
export function legend(marks: Set<Mark | undefined>): HTMLElement[] {
  return LEGEND.filter(([mark]) => marks.has(mark)).map(([mark, sign, meaning]) =>
    element('span', { class: mark ?? '', 'data-sign': sign }, meaning),
  );
}

export function describeScene({ scene, passing, tree, selection, state }: Explorer): string {
  if (scene.boxes.length === 0) return tree.nodes.length > 0 ? 'Nothing passes these filters.' : 'Nothing to draw.';
  const isFiltered = countFilters(state.filters) > 0;
  const counts = countEdges(passing.edges, isFiltered ? tree.edges : undefined);
  const selected = selection && 'node' in selection && selection.node.parent ? selection.node : undefined;
  return [
    counts && `${counts}${isFiltered ? ' pass' : ''}.`,
    selected && `Selected ${selected.label}.`,
    !selection &&
      scene.arrows.length > MAX_ARROWS &&
      `${MAX_ARROWS} of ${count(scene.arrows.length, 'arrow')} are drawn; select a box for its own.`,
    scene.boxes.some(({ role, hidden }) => role === 'closed' && hidden > 0) && 'Double-click a box to expand it.',
  ]
    .filter(Boolean)
    .join(' ');
}
