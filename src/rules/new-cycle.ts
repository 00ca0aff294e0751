import { isOnlyMended } from '../change/revealed';
import { distinct, sortBy } from '../collections';
import { cutFor, describeLoop, describePackageLoop, easiestCut } from '../coupling/cuts';
import { type LoadEdge, findComponents, loadEdgeFinder, loadPathFinder, usesOf } from '../graph/cycles';
import type { Graph } from '../graph/graph';
import type { Reference } from '../source/parsed-file';
import { dodgedLoops } from './dodged-cycle';
import type { Observation, Rule } from './rule';

export const newCycle: Rule = (evidence) => [...closedLoops(evidence), ...dodgedLoops(evidence)];

const closedLoops: Rule = ({ diff }) => {
  const { base, head } = diff;
  const [edgesThen, edgesNow] = [loadEdgeFinder(base), loadEdgeFinder(head)];
  const added = diff.pairs.flatMap(({ before, after }) => {
    if (after === undefined || head.codebase.roleOf(after) !== 'source') return [];
    const known = new Set(before === undefined ? [] : edgesThen(before).map(({ to }) => diff.fileAtHead(to)));
    return edgesNow(after)
      .filter(({ to }) => !known.has(to) && head.codebase.roleOf(to) === 'source')
      .map((edge) => ({ from: after, edge }));
  });
  const [then, now] = [loadPathFinder(base, edgesThen), loadPathFinder(head, edgesNow)];
  const components = findComponents(
    added.map(({ from }) => from),
    now.next,
  );
  const loops = added
    .filter(({ from, edge }) => components.get(from) === components.get(edge.to) && !isRelation(head, from, edge))
    .filter(({ from, edge }) => !isOnlyMended(diff, from, edge.import))
    // An old file's import of a new one is seldom the mistake; the way back is.
    .map((each) => ({ ...each, isOfNewFile: diff.fileAtBase(each.edge.to) === undefined }));

  const reported = new Set<string>();
  const settled = new Set<string>();
  return sortBy(loops, ({ isOfNewFile }) => Number(isOfNewFile)).flatMap(({ from, edge }): Observation | [] => {
    if (reported.has(from) || settled.has(`${from}\0${edge.to}`)) return [];
    const loop = [from, edge.to, ...(now.pathBetween(edge.to, from) ?? [])];
    if (loop.length === 2) return [];
    for (const [index, file] of loop.entries()) settled.add(`${file}\0${loop[index + 1]}`);
    const [first, ...others] = distinct(loop.flatMap((file) => formerHome(file) ?? []));
    const isOld =
      first !== undefined &&
      others.length > 0 &&
      [...others, first].every((file, index) => then.pathBetween(others[index - 1] ?? first, file));
    if (isOld) return [];
    for (const file of loop) reported.add(file);
    const cut = easiestCut(head, loop, edgesNow) ?? { from, edge };
    return {
      file: from,
      line: edge.import.line,
      message: edge.ofPackage
        ? `This import closes a loop of packages, which does not compile: ${describePackageLoop(loop)}.`
        : `This import closes a loop, so one of these files runs before what it imports is ready: ${describeLoop(loop)}.`,
      fix: cutFor(head, cut.from, cut.edge, (file) => now.pathBetween(file, cut.from) !== undefined),
      acceptLines: usesOf(head, from, edge).map(({ line }) => line),
    };
  });

  /** A file that was split off another carries on that file's cycles. */
  function formerHome(file: string): string | undefined {
    const symbols =
      diff.fileAtBase(file) === undefined ? [...(head.codebase.parse(file)?.outline.declarations.keys() ?? [])] : [];
    return diff.fileAtBase(file) ?? symbols.map((symbol) => diff.atBase({ file, symbol })?.file).find(Boolean);
  }
};

/** An ORM has entities name each other, in functions that it calls once all are loaded. */
function isRelation(graph: Graph, file: string, edge: LoadEdge): boolean {
  const uses = usesOf(graph, file, edge).filter(({ usage }) => usage !== 'type');
  const isOnField = ({ owner }: Reference): boolean =>
    graph.declarationOf({ file, symbol: owner })?.member !== undefined;
  return uses.length > 0 && uses.every((use) => !use.eager && isOnField(use) && graph.isWiring(file, use));
}
