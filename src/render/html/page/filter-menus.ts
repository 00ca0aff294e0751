import { capitalise } from '../../wording/sentence';
import { button, element } from './dom';
import type { Explorer } from './explorer';
import { FILTER_CHOICES, FILTER_NAMES, NO_FILTERS, countFilters } from './filters';

/** A menu for each filter, which a narrow screen folds away, and a function that brings them into line with the view. */
export function filterMenus(explorer: Explorer): { parts: HTMLElement[]; sync: () => void } {
  const selects = FILTER_NAMES.map((name) => {
    const options = [[0, 'any'] as const, ...FILTER_CHOICES[name]].map(([value, label]) =>
      element('option', { value: String(value) }, label),
    );
    const select = element('select', { name }, ...options);
    select.addEventListener('change', () =>
      explorer.filter({ ...explorer.state.filters, [name]: Number(select.value) }),
    );
    return { name, select };
  });
  const clear = button({ class: 'clear' }, () => explorer.filter(NO_FILTERS), 'Clear filters');
  const unfold = button({ class: 'unfold', 'aria-expanded': 'false' }, () =>
    unfold.setAttribute('aria-expanded', String(unfold.getAttribute('aria-expanded') === 'false')),
  );
  const menus = selects.map(({ name, select }) => element('label', {}, capitalise(name), select));
  return {
    parts: [unfold, element('div', { class: 'filters' }, ...menus, clear)],
    sync() {
      const { filters } = explorer.state;
      for (const { name, select } of selects) {
        select.value = String(filters[name]);
        select.classList.toggle('active', filters[name] !== 0);
      }
      const amount = countFilters(filters);
      clear.toggleAttribute('disabled', amount === 0);
      unfold.textContent = amount > 0 ? `Filters (${amount})` : 'Filters';
    },
  };
}
