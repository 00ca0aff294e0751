import { count } from '../../../report/phrases';
import type { Mark } from '../view';
import { countEdges } from './counts';
import { element, type Child } from './dom';
import type { Explorer } from './explorer';
import { countFilters } from './filters';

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

/** The counts, and hints for which only a wide screen has room. A screen reader is also told of the selection. */
export function describeScene({ scene, passing, tree, selection, state }: Explorer): Child[] {
  if (scene.boxes.length === 0) return [tree.nodes.length > 0 ? 'Nothing passes these filters.' : 'Nothing to draw.'];
  const isFiltered = countFilters(state.filters) > 0;
  const counts = countEdges(passing.edges, isFiltered ? tree.edges : undefined);
  const selected = selection && 'node' in selection && selection.node.parent ? selection.node : undefined;
  const drawn = scene.arrows.filter(({ isSpare }) => !isSpare).length;
  const hint = selected
    ? selected.children.length > 0 && 'Double-click the box to expand or collapse it.'
    : drawn < scene.arrows.length &&
      `${drawn} of ${count(scene.arrows.length, 'arrow')} are drawn; select a box for its own.`;
  return [
    counts && `${counts}${isFiltered ? ' pass' : ''}. `,
    selected && element('span', { class: 'spoken' }, `Selected ${selected.label}. `),
    hint && element('span', { class: 'hint' }, hint),
  ];
}
