import { placeLabel, urlOf, type LinkTarget, type Place } from '../../links';
import { printable } from '../../terminal-text';
import type { Item, Section } from '../view';
import { button, element, pathText, sentence, type Child } from './dom';
import type { Explorer } from './explorer';
import type { Ends } from './selection';

export interface PanelContext {
  explorer: Explorer;
  links: LinkTarget;
  sections: Section[];
  appendix: Section[];
}

const FIRST_ROWS = 6;
const FIRST_INNER_ROWS = 2;
const FURTHER_ROWS = 100;

export function placeLink(place: Place, { links }: PanelContext): HTMLElement {
  const [href, label] = [urlOf(place, links), pathText(printable(placeLabel(place)))];
  if (!href) return element('span', { class: 'place' }, ...label);
  return element('a', { class: 'place', href, target: '_blank', rel: 'noopener noreferrer' }, ...label);
}

export function jump(ends: Ends, { explorer }: PanelContext, ...children: Child[]): HTMLElement {
  return button({ class: 'jump' }, () => explorer.reveal(ends), ...children);
}

/** A row with nothing to press takes the focus itself, so that the keys can pass through it. */
export function focusRow(row: HTMLElement): void {
  const target = row.matches('button') ? row : (row.querySelector<HTMLElement>('button, a') ?? row);
  if (target.matches('li')) target.tabIndex = -1;
  target.focus();
}

/** Makes the rows only as they are asked for, since there may be thousands. */
export function lazyRows<Row>(rows: Row[], write: (row: Row) => HTMLElement, first = FIRST_ROWS): HTMLElement[] {
  const items = element('ul');
  const extend = (by: number) => {
    const added = rows.slice(items.children.length, items.children.length + by).map(write);
    items.append(...added);
    const left = rows.length - items.children.length;
    more.textContent = left > FURTHER_ROWS ? `Show ${FURTHER_ROWS} more of ${left}` : `Show ${left} more`;
    if (left === 0) more.remove();
    return added;
  };
  const more = button({ class: 'more' }, () => extend(FURTHER_ROWS).slice(0, 1).forEach(focusRow));
  extend(rows.length === first + 1 ? rows.length : first);
  return items.children.length < rows.length ? [items, more] : [items];
}

export function heading(title: string, figure?: string | false): HTMLElement {
  return element('h3', {}, ...sentence(title), figure && element('span', { class: 'total' }, figure));
}

export function list<Row>(
  { title, note, total = 0 }: Omit<Section, 'items'>,
  rows: Row[],
  write: (row: Row) => HTMLElement,
): Child {
  if (rows.length === 0) return undefined;
  const figure = total > rows.length ? `first ${rows.length} of ${total}` : String(rows.length);
  return element(
    'section',
    {},
    heading(title, rows.length > FIRST_ROWS && figure),
    note && element('p', { class: 'facts' }, ...sentence(note)),
    ...lazyRows(rows, write),
  );
}

export function sectionList(section: Section, context: PanelContext): Child {
  return list(section, section.items, (item) => itemRow(item, context));
}

function itemRow({ title, tone, sentences = [], place, target, items = [] }: Item, context: PanelContext): HTMLElement {
  const { explorer } = context;
  const ends = target && explorer.resolve(target);
  const leadsOn = ends && (explorer.state.query !== '' || !isSelected(ends, explorer));
  return element(
    'li',
    { class: tone ?? '' },
    leadsOn ? jump(ends, context, ...sentence(title)) : element('div', {}, ...sentence(title)),
    place && placeLink(place, context),
    ...sentences.map((text) => element('p', {}, ...sentence(text))),
    ...(items.length > 0 ? lazyRows(items, (item) => itemRow(item, context), FIRST_INNER_ROWS) : []),
  );
}

function isSelected(ends: Ends, { state: { at } }: Explorer): boolean {
  return ends.length === at.length && ends.every(({ key }, index) => key === at[index]);
}

/** The items of the overview that point at something which `concerns` accepts, under their own titles. */
export function mentions(concerns: (ends: Ends) => boolean, context: PanelContext): Child[] {
  const isMention = ({ target }: Item) => {
    const ends = target && context.explorer.resolve(target);
    return ends !== undefined && concerns(ends);
  };
  return [...context.sections, ...context.appendix].map(({ title, items }) =>
    sectionList({ title, items: items.filter(isMention) }, context),
  );
}
