import type { Diff } from '../change/model';
import type { Config } from '../config/config';
import type { OwnersOf } from '../coupling/distance';
import type { Balance } from '../coupling/shifts';
import type { Churn } from '../coupling/volatility';
import type { Links } from '../links/links';
import type { Bump, Change, Finding } from '../report/report';
import type { RuleName } from '../report/rule-catalogue';

/** All that a rule may look at. */
export interface Evidence {
  diff: Diff;
  changes: Change[];
  dependencies?: Bump[];
  links?: Links;
  balance: Balance;
  churn: Churn;
  config: Config;
  ownersOf: OwnersOf;
}

export interface Observation extends Omit<Finding, 'rule' | 'severity'> {
  /** Further lines of the file at which an accept comment counts. */
  acceptLines?: number[];
  /** The reasons of accept comments that were written for something else. */
  standingAccepts?: string[];
  /** Observations with the same cause give one finding: the gravest. */
  cause?: string;
  /** It may be wrong, so it is a warning at most. */
  doubtful?: boolean;
  /** It is only a note, whatever the severity of its rule. */
  isAside?: boolean;
}

export type Rule = (evidence: Evidence) => Observation[];
export type Rules = Record<RuleName, Rule>;
