import { placeLabel, urlOf, type LinkTarget, type Place } from '../../links';
import { printable } from '../../terminal-text';
import type { Item, Section } from '../view';
import { button, element, sentence, type Child } from './dom';
import type { Explorer, Selection } from './explorer';

export interface PanelContext {
  explorer: Explorer;
  links: LinkTarget;
  overview: Section[];
}

const FIRST_ROWS = 6;
const FURTHER_ROWS = 100;

export function placeLink(place: Place, { links }: PanelContext): HTMLElement {
  const [href, label] = [urlOf(place, links), printable(placeLabel(place))];
  if (!href) return element('span', { class: 'place' }, label);
  return element('a', { class: 'place', href, target: '_blank', rel: 'noopener noreferrer' }, label);
}

export function jump(selection: Selection, { explorer }: PanelContext, ...children: Child[]): HTMLElement {
  return button({ class: 'jump' }, () => explorer.reveal(selection), ...children);
}

/** A titled list that makes its rows only as they are asked for, since there may be thousands. */
export function list<Row>(title: string, rows: Row[], write: (row: Row) => HTMLElement, total = 0): Child {
  if (rows.length === 0) return undefined;
  const items = element('ul');
  const extend = (by: number) => {
    const added = rows.slice(items.children.length, items.children.length + by).map(write);
    items.append(...added);
    const left = rows.length - items.children.length;
    more.textContent = left > FURTHER_ROWS ? `Show ${FURTHER_ROWS} more of ${left}` : `Show ${left} more`;
    more.hidden = left === 0;
    return added;
  };
  const more = button({ class: 'more' }, () =>
    extend(FURTHER_ROWS)[0]?.querySelector<HTMLElement>('button, a')?.focus(),
  );
  extend(rows.length === FIRST_ROWS + 1 ? rows.length : FIRST_ROWS);
  const figure = total > rows.length ? `first ${rows.length} of ${total}` : String(rows.length);
  const heading = element('h3', {}, title, rows.length > FIRST_ROWS && element('span', { class: 'total' }, figure));
  return element('section', {}, heading, items, more);
}

export function sectionList({ title, items, total }: Section, context: PanelContext): Child {
  return list(title, items, (item) => itemRow(item, context), total);
}

function itemRow({ title, tone, sentences = [], place, target }: Item, context: PanelContext): HTMLElement {
  const selection = target && context.explorer.resolve(target);
  return element(
    'li',
    { class: tone ?? '' },
    selection ? jump(selection, context, ...sentence(title)) : element('div', {}, ...sentence(title)),
    place && placeLink(place, context),
    ...sentences.map((text) => element('p', {}, ...sentence(text))),
  );
}
