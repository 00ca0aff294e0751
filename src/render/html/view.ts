import type { RiskLevel, Score } from '../../report/report';
import type { LinkTarget, Place } from '../links';

/**
 * All that the page shows, whatever was analysed. Plain data. In every sentence, names stand between backticks.
 * Files and symbols that an edge or an item mentions must be listed; modules need listing only to say more about them.
 */
export interface ExplorerView {
  title: string;
  /** The verdict or grade, in a few words. */
  status: { text: string; tone: Tone };
  summary: string[];
  /** Lists to start from, the most pressing first. Empty ones are not shown. */
  sections: Section[];
  /** Lists to look things up in. They stand after the costliest couplings. */
  appendix?: Section[];
  modules: ViewModule[];
  files: ViewFile[];
  symbols: ViewSymbol[];
  edges: ViewEdge[];
  links: LinkTarget;
}

export type Tone = 'good' | 'neutral' | 'warning' | 'bad';

export interface Section {
  title: string;
  /** A sentence under the title. */
  note?: string;
  /** A search looks at its items, as they name things that the graph does not hold. */
  isSearched?: boolean;
  items: Item[];
  /** How many there are, where `items` holds only the first. */
  total?: number;
}

export interface Item {
  title: string;
  tone?: Tone;
  sentences?: string[];
  place?: Place;
  /** What the item selects in the graph. It is also listed in that node's panel. */
  target?: Target;
  /** What is listed under it. */
  items?: Item[];
}

/** A file, or a symbol in it. */
export interface End {
  file: string;
  symbol?: string;
}

export type Target = End | { module: string } | { from: End; to: End };

interface ViewNode {
  /** Without one, a module or file takes the highest risk in it. */
  risk?: RiskLevel;
  /** A word such as `added`. A node with one is drawn bold, and the page opens on it if there is room. */
  highlight?: string;
  /** A word or two for its box, such as `no test`. */
  caption?: string;
  /** Short phrases, shown under its name in the panel. */
  measures?: string[];
  /** What the panel says about it. */
  sections?: Section[];
}

export interface ViewModule extends ViewNode {
  path: string;
}

export interface ViewFile extends ViewNode {
  path: string;
  module: string;
  /** It is in another repository, so no link leads to it. */
  elsewhere?: boolean;
}

export interface ViewSymbol extends ViewNode {
  name: string;
  place: Place;
  file: string;
}

/**
 * `problem`: under the minimum balance. `probable`: matched by name only. `interface`: by way of an interface.
 * `request`: over HTTP. `gone`: no longer there. `together`: they only change together, so it has no direction.
 */
export type Mark = 'problem' | 'probable' | 'interface' | 'request' | 'gone' | 'together';

/** `from` depends on `to`. */
export interface ViewEdge {
  from: End;
  to: End;
  /** A coupling has one, and a mere use has none. */
  score?: Score;
  /** For a coupling: how many commits in the next year are expected to edit both files. */
  cost?: number;
  /** For a coupling: how many did so in the last six months. */
  together?: number;
  /** For a coupling: which symbol of the one file uses which of the other. They are drawn, but not counted. */
  uses?: { from: string; to: string; line: number }[];
  mark?: Mark;
  /** A few words for its row in a list, such as `new`. */
  remark?: string;
  sentences?: string[];
  evidence: { place: Place; seen: string }[];
}
