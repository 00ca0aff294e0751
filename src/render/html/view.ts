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
  modules: ViewModule[];
  files: ViewFile[];
  symbols: ViewSymbol[];
  edges: ViewEdge[];
  links: LinkTarget;
}

export type Tone = 'good' | 'neutral' | 'warning' | 'bad';

export interface Section {
  title: string;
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

/** `from` depends on `to`. */
export interface ViewEdge {
  from: End;
  to: End;
  /** A coupling has one, and a mere use has none. */
  score?: Score;
  /**
   * `problem`: under the minimum balance. `probable`: not certain. `gone`: no longer there. `together`: they
   * only change together, so it has no direction.
   */
  mark?: 'problem' | 'probable' | 'gone' | 'together';
  sentences?: string[];
  evidence: { place: Place; seen: string }[];
}
