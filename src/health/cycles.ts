import { memoize } from '../collections';
import { describeLoop } from '../coupling/cuts';
import { isWithin } from '../git/paths';
import { loadEdgeFinder } from '../graph/cycles';
import { acceptedReason } from '../rules/accepts';
import { type Cut, type Edge, type Edges, bestCut, loopThrough, targetsOf } from './cycle-cuts';
import { cyclesAmong } from './groups';
import type { Check, Survey } from './survey';

function edgeFinder({ graph }: Survey): Edges {
  const loadEdges = loadEdgeFinder(graph);
  return memoize((from: string) => {
    const references = graph.codebase.parse(from)?.uses().references ?? [];
    return loadEdges(from)
      .filter(({ to }) => graph.codebase.roleOf(to) === 'source')
      .map((edge) => ({ ...edge, from, uses: references.filter((use) => use.import === edge.import) }));
  });
}

const groupsInScope = ({ files, scope }: Survey, edges: Edges): string[][] =>
  cyclesAmong(files, targetsOf(edges)).filter((group) => group.some((file) => isWithin(scope, file)));

function within(group: string[], edges: Edges): Edges {
  const members = new Set(group);
  return memoize((file) => edges(file).filter(({ to }) => members.has(to)));
}

/** The groups of files that load one another at start-up. */
export const findCycles = (survey: Survey): string[][] => groupsInScope(survey, edgeFinder(survey));

/** An accepted import is taken as cut, and is handed on by itself so that it is listed with its reason. */
export const cycles: Check = (survey) => {
  const all = edgeFinder(survey);
  const isAccepted = ({ from, import: { line }, uses }: Edge): boolean =>
    acceptedReason(survey.graph, from, [line, ...uses.map((use) => use.line)]) !== undefined;
  const open: Edges = memoize((file) => all(file).filter((edge) => !isAccepted(edge)));
  const accepted = groupsInScope(survey, all).flatMap((group) =>
    group
      .flatMap(within(group, all))
      .filter(isAccepted)
      .map((edge) => describe(survey, group, all, { edge, freed: 0, advice: '' })),
  );
  return [
    ...accepted,
    ...groupsInScope(survey, open).map((group) =>
      describe(survey, group, open, bestCut(survey.graph, group, within(group, open))),
    ),
  ];
};

function describe({ scope }: Survey, group: string[], edges: Edges, { edge, freed, advice }: Cut) {
  const { from, to } = edge;
  const partly =
    freed > 0 ? `That frees ${freed} of the ${group.length} files.` : 'Other loops need cuts of their own.';
  return {
    weight: Math.min(95, 30 + 9 * Math.log2(group.length)),
    file: from,
    line: edge.import.line,
    message: `${group.length} files import one another, so one runs before what it imports is ready. The shortest loop through this import: ${describeLoop(loopThrough(edge, edges))}.`,
    fix: `${advice} ${freed === group.length ? 'That ends the cycle.' : partly}`,
    related: [to, ...group.filter((file) => file !== from && file !== to)],
    acceptLines: edge.uses.map(({ line }) => line),
    size: group.filter((file) => isWithin(scope, file)).length,
  };
}
