import { FILTER_CHOICES, FILTER_NAMES, NO_FILTERS, type Filters } from './filters';

export const ORDERS = ['cost', '-cost', 'balance', '-balance'] as const;

/** The worst come first, unless it has a minus. */
export type Order = (typeof ORDERS)[number];

/** All that sets one view apart from another. Nodes go by their keys. */
export interface ViewState {
  filters: Filters;
  /** The selected node, or the two nodes whose edges are selected. */
  at: string[];
  /** A selected arrow that ends on a count, which is no node. */
  arrow?: string;
  /** The nodes that the last jump opened the way to. */
  via: string[];
  /** What was opened and shut by hand. */
  open: string[];
  shut: string[];
  query: string;
  /** The panel lists the couplings, in this order. */
  order?: Order;
}

export const OPENING: ViewState = { filters: NO_FILTERS, at: [], via: [], open: [], shut: [], query: '' };

/** The part of the address after `#`. */
export function linkTo({ filters, at, arrow, via, open, shut, query, order }: ViewState): string {
  const lists = { at, via: via.join('\0') === at.join('\0') ? [] : via, open, shut };
  const pairs = [
    ...Object.entries(lists).flatMap(([name, keys]) => keys.map((key) => [name, key])),
    ...Object.entries({ arrow, search: query, couplings: order, ...filters }).flatMap(([name, value]) =>
      value ? [[name, String(value)]] : [],
    ),
  ];
  return new URLSearchParams(pairs).toString().replaceAll('%2F', '/').replaceAll('%3A', ':');
}

/** A link may be mistyped, or made for another report. What it gets wrong is left out. */
export function stateOf(link: string): ViewState {
  const given = new URLSearchParams(link);
  const filters = { ...NO_FILTERS };
  for (const name of FILTER_NAMES)
    filters[name] = FILTER_CHOICES[name].find(([value]) => String(value) === given.get(name))?.[0] ?? 0;
  const at = given.getAll('at').slice(0, 2);
  return {
    filters,
    at,
    arrow: given.get('arrow') ?? undefined,
    via: given.has('via') ? given.getAll('via') : at,
    open: given.getAll('open'),
    shut: given.getAll('shut'),
    query: given.get('search') ?? '',
    order: ORDERS.find((order) => order === given.get('couplings')),
  };
}
