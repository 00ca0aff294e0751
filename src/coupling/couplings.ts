import type { Identity } from '../change/model';
import { groupBy, sortBy } from '../collections';
import type { Graph } from '../graph/graph';
import type { Link } from '../graph/link';
import { idOf } from '../graph/symbol-id';
import type { CouplingPast, Evidence, Outlook, Score } from '../report/report';
import { STRENGTH, scoreOf } from './balance';
import { LARGEST_SHARED_COMMIT, costOf } from './cost';
import { type OwnersOf, areTeamsApart, pathDistance } from './distance';
import { type Past, STILL } from './pasts';
import { type Churn, type Pace, paceOf, volatilityOf } from './volatility';

/** A file that depends on another, with all the evidence. */
export interface Coupling {
  from: string;
  to: string;
  /** Strongest first, and then by how much what they use has changed. */
  links: [Link, ...Link[]];
  score: Score;
  volatilityFrom: Pace['from'];
  /** Of the symbol that the first link uses, where that has been read. */
  used?: Past;
  past: CouplingPast;
  cost: number;
}

export interface Scales {
  ownersOf: OwnersOf;
  churn: Churn;
  /** For the head of a change, since history ends at its base. */
  identity?: Identity;
}

export const pairKey = (from: string, to: string): string => `${from}\0${to}`;

export const strongestOf = (links: Link[]): Link[] => links.filter(({ strength }) => strength === links[0]?.strength);

export function scoreCouplings(graph: Graph, links: Link[], { ownersOf, churn, identity }: Scales): Coupling[] {
  const oldPathOf = (file: string): string => identity?.fileAtBase(file) ?? file;
  /** A new symbol has given no one cause to change. */
  const pastOf = ({ to }: Link): Past | undefined => {
    const old = identity ? identity.atBase(to) : to;
    return old ? churn.pasts.get(idOf(old)) : STILL;
  };
  return [...groupBy(links, ({ from, to }) => pairKey(from.file, to.file)).values()].map((group) => {
    const sorted = sortBy(
      group,
      ({ strength }) => -strength,
      (link) => -paceOf(pastOf(link) ?? STILL),
      ({ line }) => line,
    ) as Coupling['links'];
    const [from, to] = [sorted[0].from.file, sorted[0].to.file];
    const distance = pathDistance(graph.codebase.packages, from, to) + Number(areTeamsApart(ownersOf, from, to));
    const pasts = strongestOf(sorted).map(pastOf);
    const known = pasts.every((each) => each !== undefined) ? pasts : undefined;
    const pace = volatilityOf(churn, to, oldPathOf(to), known?.[0]);
    const score = scoreOf(sorted[0].strength, distance, pace.volatility);
    const [ours, theirs] = [churn.commitsTo(oldPathOf(from)), churn.commitsTo(oldPathOf(to))];
    const amount = (list: 'changes' | 'followed'): number => new Set(known?.flatMap((each) => each[list])).size;
    const past = {
      together: ours.filter(({ size, files }) => size <= LARGEST_SHARED_COMMIT && files.includes(oldPathOf(to))).length,
      commitsFrom: ours.length,
      commitsTo: theirs.length,
      ...(known && { changes: amount('changes'), followed: amount('followed') }),
    };
    return {
      from,
      to,
      links: sorted,
      score,
      volatilityFrom: pace.from,
      used: known?.[0],
      past,
      cost: costOf(score, past),
    };
  });
}

/** Something has to name the concrete parts of a program, and its start is the place. */
export const isAssembly = ({ codebase }: Graph, { from, score }: Coupling): boolean =>
  score.strength <= STRENGTH.functional && (codebase.project.assembles?.(from) ?? false);

export function evidenceOf({ from: file, links: [{ from, to, line, seen }] }: Coupling): Evidence {
  return { file, line, seen, user: from.symbol, used: to.symbol };
}

export const outlookOf = ({ cost, past, volatilityFrom }: Coupling): Outlook => ({ cost, past, volatilityFrom });
