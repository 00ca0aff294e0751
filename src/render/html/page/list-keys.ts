import { focusRow } from './lists';

/** Lets the up and down keys walk from the search box through the panel's rows, and Enter take the first result. */
export function connectKeys(query: HTMLInputElement, panel: HTMLElement): void {
  const stops = () => [...panel.querySelectorAll<HTMLElement>('li, .more')];
  query.addEventListener('keydown', (event) => {
    const [first] = stops();
    if (!first || event.isComposing) return;
    if (event.key === 'ArrowDown') focusRow(first);
    else if (event.key === 'Enter' && query.value.trim() !== '') {
      const jump = first.querySelector<HTMLElement>(':scope > .jump');
      if (jump) panel.focus();
      else focusRow(first);
      jump?.click();
    } else return;
    event.preventDefault();
  });
  panel.addEventListener('keydown', (event) => {
    const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
    const row = event.target instanceof HTMLElement ? event.target.closest<HTMLElement>('li, .more') : null;
    if (step === 0 || !row || event.altKey || event.metaKey) return;
    event.preventDefault();
    const all = stops();
    const next = all[all.indexOf(row) + step];
    const isSearch = query.value.trim() !== '';
    // Among results, the way down unfolds each list, so that none is passed over.
    if (next && isSearch && step > 0 && next.matches('.more')) next.click();
    else if (next) focusRow(next);
    else if (step < 0) query.focus();
  });
}
