import { capitalise } from '../../wording/sentence';
import { element } from './dom';
import type { Explorer } from './explorer';
import { FILTER_CHOICES, type Filters } from './filters';

/** A menu for each filter, and a function that brings the menus into line when the explorer drops its filters. */
export function filterMenus(explorer: Explorer): { menus: HTMLElement[]; sync: () => void } {
  const selects = (Object.keys(FILTER_CHOICES) as (keyof Filters)[]).map((name) => {
    const options = [[0, 'any'] as const, ...FILTER_CHOICES[name]].map(([value, label]) =>
      element('option', { value: String(value) }, label),
    );
    const select = element('select', { name }, ...options);
    select.addEventListener('change', () => explorer.filter({ ...explorer.filters, [name]: Number(select.value) }));
    return { name, select };
  });
  return {
    menus: selects.map(({ name, select }) => element('label', {}, capitalise(name), select)),
    sync() {
      for (const { name, select } of selects) select.value = String(explorer.filters[name]);
    },
  };
}
