// What a fix must keep to, so that following it leads to no new finding.
import { lazy } from '../collections';
import type { Config } from '../config/config';
import { matcher } from '../config/globs';
import { folderOf, foldersUpFrom, isWithin, nameOf } from '../git/paths';
import { loadEdgeFinder, loadPathFinder } from '../graph/cycles';
import type { Graph } from '../graph/graph';
import { STRENGTH, balanceOf } from './balance';
import { type OwnersOf, areTeamsApart, pathDistance } from './distance';
import { type Churn, volatilityOf } from './volatility';

export interface Limits {
  graph: Graph;
  churn: Churn;
  /** Whether an import would close no loop and cross no boundary of the config. */
  mayImport(from: string, to: string): boolean;
  /** Whether a coupling of this strength, by a declared way in, would be above the least balance. */
  isLoose(from: string, to: string, strength: number): boolean;
}

interface Settings {
  churn: Churn;
  config: Config;
  ownersOf: OwnersOf;
}

export function limitsOf(graph: Graph, { churn, config, ownersOf }: Settings): Limits {
  const { packages } = graph.codebase;
  const loads = lazy(() => loadPathFinder(graph, loadEdgeFinder(graph)));
  const boundaries = lazy(() =>
    config.boundaries.map(({ from, deny, allow }) => [matcher(from), matcher(deny), matcher(allow)] as const),
  );
  return {
    graph,
    churn,
    mayImport: (from, to) =>
      !boundaries().some(([applies, denies, allows]) => applies(from) && denies(to) && !allows(to)) &&
      loads().pathBetween(to, from) === undefined,
    isLoose(from, to, strength) {
      const weighed = isInOtherPackage(graph, from, to) ? Math.min(strength, STRENGTH.model) : strength;
      const distance = pathDistance(packages, from, to) + Number(areTeamsApart(ownersOf, from, to));
      return balanceOf(weighed, distance, volatilityOf(churn, to).volatility) > config.minBalance;
    },
  };
}

/** Whether `to` is in another package, which is imported by its name. */
export function isInOtherPackage({ codebase: { packages } }: Graph, from: string, to: string): boolean {
  return packages.of(to) !== packages.of(from) && packages.of(to).workspace;
}

/** The outermost file or folder around `to` whose name keeps `from` out. */
export function privatePlaceOf({ codebase: { language } }: Graph, from: string, to: string): string | undefined {
  const { privatePlace } = language.termsOf(to);
  return foldersUpFrom(to).findLast((path) => privatePlace?.test(nameOf(path)) && !isWithin(folderOf(path), from));
}
