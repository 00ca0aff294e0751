import { distinct, sortBy } from '../collections';
import { type LoadEdge, findComponents, loadEdgeFinder, loadPathFinder } from '../graph/cycles';
import type { Graph } from '../graph/graph';
import { code, listOf } from '../report/phrases';
import type { Observation, Rule } from './rule';

const LONGEST_LOOP_SHOWN = 6;

export const newCycle: Rule = ({ diff }) => {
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
    .filter(({ from, edge }) => components.get(from) === components.get(edge.to))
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
    const shown =
      loop.length > LONGEST_LOOP_SHOWN
        ? [...loop.slice(0, 3).map(code), `${loop.length - 5} more`, ...loop.slice(-2).map(code)]
        : loop.map(code);
    const uses =
      head.codebase
        .parse(from)
        ?.uses()
        .references.filter((reference) => reference.import === edge.import) ?? [];
    return {
      file: from,
      line: edge.import.line,
      message: `This import closes a loop, so one of these files runs before what it imports is ready: ${shown.join(' → ')}.`,
      fix: cutFor(head, from, edge, (file) => now.pathBetween(file, from) !== undefined),
      acceptLines: uses.map(({ line }) => line),
    };
  });

  /** A file that was split off another carries on that file's cycles. */
  function formerHome(file: string): string | undefined {
    const symbols =
      diff.fileAtBase(file) === undefined ? [...(head.codebase.parse(file)?.outline.declarations.keys() ?? [])] : [];
    return diff.fileAtBase(file) ?? symbols.map((symbol) => diff.atBase({ file, symbol })?.file).find(Boolean);
  }
};

/** How to do without one import of a loop. */
export function cutFor(graph: Graph, from: string, edge: LoadEdge, leadsBack: (file: string) => boolean): string {
  const references =
    graph.codebase
      .parse(from)
      ?.uses()
      .references.filter(({ import: each, usage }) => each === edge.import && usage !== 'type') ?? [];
  const meanings = references
    .map((reference) => graph.meanings.of(from, reference))
    .filter((meaning) => meaning.kind === 'symbol');
  if (meanings.length === 0) return `Cut the import of ${code(edge.to)} from ${code(from)}.`;
  const names = listOf(distinct(meanings.map(({ declaration }) => code(declaration.name))));
  const homes = distinct(meanings.map(({ file }) => file));
  if (!homes.includes(edge.to) && !homes.some(leadsBack))
    return `Import ${names} straight from ${listOf(homes.map(code))}, not through ${code(edge.to)}.`;
  return `Cut this import: move ${names} out of ${listOf(homes.map(code))} into a file that both can import, or pass ${meanings.length > 1 && names.includes(' and ') ? 'them' : 'it'} in.`;
}
