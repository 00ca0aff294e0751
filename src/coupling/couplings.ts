import { groupBy, sortBy } from '../collections';
import type { Graph } from '../graph/graph';
import type { Link } from '../graph/link';
import type { Evidence, Score } from '../report/report';
import { STRENGTH, scoreOf } from './balance';
import { type OwnersOf, areTeamsApart, pathDistance } from './distance';

/** A file that depends on another, with all the evidence. */
export interface Coupling {
  from: string;
  to: string;
  /** Strongest first. */
  links: [Link, ...Link[]];
  score: Score;
}

export interface Scales {
  ownersOf: OwnersOf;
  volatilityOf: (file: string) => number;
}

export const pairKey = (from: string, to: string): string => `${from}\0${to}`;

export function scoreCouplings(graph: Graph, links: Link[], { ownersOf, volatilityOf }: Scales): Coupling[] {
  return [...groupBy(links, ({ from, to }) => pairKey(from.file, to.file)).values()].map((group) => {
    const sorted = sortBy(
      group,
      ({ strength }) => -strength,
      ({ line }) => line,
    ) as Coupling['links'];
    const [from, to] = [sorted[0].from.file, sorted[0].to.file];
    const distance = pathDistance(graph.codebase.packages, from, to) + Number(areTeamsApart(ownersOf, from, to));
    return { from, to, links: sorted, score: scoreOf(sorted[0].strength, distance, volatilityOf(to)) };
  });
}

/** Something has to name the concrete parts of a program, and its start is the place. */
export const isAssembly = ({ codebase }: Graph, { from, score }: Coupling): boolean =>
  score.strength <= STRENGTH.functional && (codebase.project.assembles?.(from) ?? false);

export function evidenceOf({ from: file, links: [{ from, to, line, seen }] }: Coupling): Evidence {
  return { file, line, seen, user: from.symbol, used: to.symbol };
}
