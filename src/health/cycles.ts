import { distinctBy, memoize, sortBy } from '../collections';
import { isWithin } from '../git/paths';
import { type LoadEdge, loadEdgeFinder, shortestPath } from '../graph/cycles';
import { count } from '../report/phrases';
import { cutFor, describeLoop } from '../coupling/cuts';
import { acceptedReason } from '../rules/accepts';
import { componentsOf } from './groups';
import type { Check, Survey } from './survey';

interface Edge extends LoadEdge {
  from: string;
  /** The lines that use what it imports. */
  uses: number[];
}

type Edges = (file: string) => Edge[];

/** Trying a cut costs a pass over the group's imports, so in a large group only the likeliest are tried. */
const CUT_BUDGET = 300_000;

function edgeFinder({ graph }: Survey): Edges {
  const loadEdges = loadEdgeFinder(graph);
  return memoize((from: string) => {
    const references = graph.codebase.parse(from)?.uses().references ?? [];
    return loadEdges(from)
      .filter(({ to }) => graph.codebase.roleOf(to) === 'source')
      .map((edge) => ({
        ...edge,
        from,
        uses: references.filter((use) => use.import === edge.import).map(({ line }) => line),
      }));
  });
}

const targetsOf = (edges: Edges) => (file: string) => edges(file).map(({ to }) => to);

const groupsOf = (files: string[], next: (file: string) => string[]): string[][] =>
  componentsOf(files, next).filter(({ length }) => length > 1);

const groupsInScope = ({ files, scope }: Survey, edges: Edges): string[][] =>
  groupsOf(files, targetsOf(edges)).filter((group) => group.some((file) => isWithin(scope, file)));

/** The groups of files that load one another at start-up. */
export const findCycles = (survey: Survey): string[][] => groupsInScope(survey, edgeFinder(survey));

/** An accepted import is taken as cut, and is handed on by itself so that it is listed with its reason. */
export const cycles: Check = (survey) => {
  const all = edgeFinder(survey);
  const isAccepted = (edge: Edge): boolean =>
    acceptedReason(survey.graph, edge.from, [edge.import.line, ...edge.uses]) !== undefined;
  const open: Edges = memoize((file) => all(file).filter((edge) => !isAccepted(edge)));
  const accepted = groupsInScope(survey, all).flatMap((group) =>
    group
      .flatMap(within(group, all))
      .filter(isAccepted)
      .map((edge) => describe(survey, group, all, edge, 0)),
  );
  return [
    ...accepted,
    ...groupsInScope(survey, open).map((group) => {
      const { edge, freed } = bestCut(group, within(group, open));
      return describe(survey, group, open, edge, freed);
    }),
  ];
};

function within(group: string[], edges: Edges): Edges {
  const members = new Set(group);
  return memoize((file) => edges(file).filter(({ to }) => members.has(to)));
}

/** The import without which most files are in no cycle; of equals, the least used. */
function bestCut(group: string[], edges: Edges): { edge: Edge; freed: number } {
  const all = distinctBy(group.flatMap(edges), ({ from, to }) => `${from}\0${to}`);
  const next = memoize(targetsOf(edges));
  const importers = memoize((file: string) => all.filter(({ to }) => to === file).length);
  const cuts = sortBy(
    all,
    ({ from, to }) => Math.min(next(from).length, importers(to)),
    ({ uses }) => uses.length,
  )
    .slice(0, Math.ceil(CUT_BUDGET / all.length))
    .map((edge) => {
      const without = (file: string) => (file === edge.from ? next(file).filter((to) => to !== edge.to) : next(file));
      return { edge, freed: group.length - groupsOf(group, without).flat().length };
    });
  return sortBy(
    cuts,
    ({ freed }) => -freed,
    // An import with no use of its own hands names on, and is what its file is for.
    ({ edge }) => edge.uses.length || Infinity,
  )[0] as { edge: Edge; freed: number };
}

function describe({ graph, scope }: Survey, group: string[], edges: Edges, edge: Edge, freed: number) {
  const { from, to } = edge;
  const next = targetsOf(edges);
  const loop = [from, to, ...(shortestPath(to, from, next) ?? [])];
  const effect =
    freed === group.length
      ? 'That ends the cycle.'
      : freed > 0
        ? `That frees ${freed} of the ${count(group.length, 'file')}.`
        : 'The other loops need cuts of their own.';
  const leadsBack = (file: string): boolean => file === from || shortestPath(file, from, next) !== undefined;
  return {
    weight: Math.min(95, 35 + 8 * Math.log2(group.length)),
    file: from,
    line: edge.import.line,
    message: `${group.length} files import one another, directly or not, so one runs before what it imports is ready. The shortest loop through this import: ${describeLoop(loop)}.`,
    fix: `${cutFor(graph, from, edge, leadsBack)} ${effect}`,
    related: [to, ...group.filter((file) => file !== from && file !== to)],
    acceptLines: edge.uses,
    size: group.filter((file) => isWithin(scope, file)).length,
  };
}
