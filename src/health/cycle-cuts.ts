// Chooses where to cut a group of files that may hold many loops.
import { distinct, groupBy, memoize, sortBy } from '../collections';
import { cutFor, easiestCut } from '../coupling/cuts';
import { type LoadEdge, shortestPath } from '../graph/cycles';
import type { Graph } from '../graph/graph';
import { code, listOf } from '../report/phrases';
import type { Reference } from '../source/parsed-file';
import { cyclesAmong } from './groups';

export interface Edge extends LoadEdge {
  from: string;
  uses: Reference[];
}

export type Edges = (file: string) => Edge[];

export interface Cut {
  edge: Edge;
  /** How many files are in no cycle after it. */
  freed: number;
  advice: string;
}

/** Trying a cut costs a pass over the group's imports, so in a large group only the likeliest are tried. */
const CUT_BUDGET = 300_000;

export const targetsOf = (edges: Edges) => memoize((file: string) => edges(file).map(({ to }) => to));

export function loopThrough({ from, to }: Edge, edges: Edges): string[] {
  return [from, to, ...(shortestPath(to, from, targetsOf(edges)) ?? [])];
}

/** What a file takes through an import at run time. */
const valuesOf = (graph: Graph, { from, uses }: Edge) =>
  uses.filter(({ usage }) => usage !== 'type').map((use) => graph.meanings.of(from, use));

const freedBy = (group: string[], next: (file: string) => string[]): number =>
  group.length - cyclesAmong(group, next).flat().length;

/** `edges` stay within the group. Of two cuts that free as many files, going round a barrel is the less work. */
export function bestCut(graph: Graph, group: string[], edges: Edges): Cut {
  const byTarget = groupBy(group.flatMap(edges), ({ to }) => to);
  const bypasses = [...byTarget.values()].flatMap((into) => bypass(graph, group, edges, into) ?? []);
  return sortBy([...bypasses, singleCut(graph, group, edges, byTarget)], ({ freed }) => -freed)[0] as Cut;
}

/** Has all the files of a package that take names through one of its barrels import them from where they are declared. */
function bypass(graph: Graph, group: string[], edges: Edges, into: Edge[]): Cut | undefined {
  const { packages } = graph.codebase;
  const detours = new Map<Edge, string[]>();
  for (const edge of into.filter(({ from, to }) => packages.of(from) === packages.of(to))) {
    const homes = valuesOf(graph, edge).map((meaning) => (meaning.kind === 'symbol' ? meaning.file : edge.to));
    if (homes.length > 0 && !homes.includes(edge.to))
      detours.set(
        edge,
        homes.filter((home) => group.includes(home)),
      );
  }
  const [edge] = detours.keys();
  if (!edge) return undefined;
  const files = distinct([...detours.keys()].map(({ from }) => code(from)));
  const homes = valuesOf(graph, edge).flatMap((each) => (each.kind === 'symbol' ? code(each.file) : []));
  const source = files.length > 1 ? 'the files that declare each name' : listOf(distinct(homes));
  const freed = freedBy(group, (file) => edges(file).flatMap((each) => detours.get(each) ?? each.to));
  const advice = `In ${listOf(files)}, import straight from ${source}, not through ${code(edge.to)}.`;
  return freed > 0 ? { edge, freed, advice } : undefined;
}

/** The import that frees most files, unless one whose symbols can simply be moved out frees half as many. */
function singleCut(graph: Graph, group: string[], edges: Edges, byTarget: Map<string, Edge[]>): Cut {
  const all = group.flatMap(edges);
  const next = targetsOf(edges);
  const cuts = sortBy(
    sortBy(all, ({ from, to }) => Math.min(next(from).length, byTarget.get(to)?.length ?? 0))
      .slice(0, Math.ceil(CUT_BUDGET / all.length))
      .map((edge) => ({
        edge,
        freed: freedBy(group, (file) => (file === edge.from ? next(file).filter((to) => to !== edge.to) : next(file))),
      })),
    ({ freed }) => -freed,
    // An import with no use of its own hands names on, which is what its file is for.
    ({ edge }) => edge.uses.length || Infinity,
  );
  const least = Math.max(1, (cuts[0]?.freed ?? 0) / 2);
  const movable = cuts.find(
    ({ edge, freed }) => freed >= least && easiestCut(graph, loopThrough(edge, edges), edges)?.from === edge.from,
  );
  const { edge, freed } = (movable ?? cuts[0]) as (typeof cuts)[number];
  const names = distinct(
    valuesOf(graph, edge).flatMap((each) => (each.kind === 'symbol' ? code(each.declaration.name) : [])),
  );
  const advice =
    movable || names.length === 0
      ? cutFor(graph, edge.from, edge, (file) => group.includes(file))
      : `Pass ${listOf(names.map((name) => (name === code('default') ? `the default export of ${code(edge.to)}` : name)))} into ${code(edge.from)}, as an argument or by registering, in place of the import.`;
  return { edge, freed, advice };
}
