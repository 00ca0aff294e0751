// How to break an import loop.
import { distinct } from '../collections';
import { folderOf, foldersUpFrom, isWithin, pathBelow } from '../git/paths';
import { type LoadEdge, usesOf } from '../graph/cycles';
import type { Graph } from '../graph/graph';
import { code, listOf } from '../report/phrases';
import { privatePlaceOf } from './remedy-limits';
import { describeImport } from './remedy-ways';

const LONGEST_LOOP_SHOWN = 6;

/** `a → b → a`, without the folder that all of them share. */
export function describeLoop(loop: string[]): string {
  const shared = foldersUpFrom(folderOf(loop[0] ?? '')).find((folder) => loop.every((file) => isWithin(folder, file)));
  const names = loop.map((file) => code(pathBelow(shared ?? '', file)));
  const shown =
    loop.length > LONGEST_LOOP_SHOWN ? [...names.slice(0, 3), `${loop.length - 5} more`, ...names.slice(-2)] : names;
  return shown.join(' → ');
}

export const describePackageLoop = (loop: string[]): string =>
  loop.map((file) => code(folderOf(file) || '.')).join(' → ');

function usedThrough(graph: Graph, from: string, edge: LoadEdge) {
  return usesOf(graph, from, edge)
    .filter(({ usage }) => usage !== 'type')
    .map((reference) => graph.meanings.of(from, reference))
    .filter((meaning) => meaning.kind === 'symbol');
}

/**
 * The first import of a loop that takes only symbols which do not need the next import. Moving those out breaks the
 * loop; moving any others would only lengthen it.
 */
export function easiestCut(
  graph: Graph,
  loop: string[],
  edgesOf: (file: string) => LoadEdge[],
): { from: string; edge: LoadEdge } | undefined {
  const steps = loop.slice(0, -1).flatMap((from, index) =>
    edgesOf(from)
      .filter(({ to }) => to === loop[index + 1])
      .slice(0, 1)
      .map((edge) => ({ from, edge })),
  );
  return steps.find(({ from, edge }, index) => {
    const next = steps[(index + 1) % steps.length];
    const references = graph.codebase.parse(edge.to)?.uses().references ?? [];
    const used = usedThrough(graph, from, edge);
    const needed = new Set(used.filter(({ file }) => file === edge.to).map(({ declaration }) => declaration.name));
    for (const symbol of needed)
      for (const { import: each, path, usage } of references.filter(
        ({ owner }) => owner === symbol || owner.startsWith(`${symbol}.`),
      )) {
        if (each === next?.edge.import && usage !== 'type') return false;
        if (!each) needed.add(path[0] ?? '');
      }
    return used.length > 0;
  });
}

/** How to do without one import of a loop. */
export function cutFor(graph: Graph, from: string, edge: LoadEdge, leadsBack: (file: string) => boolean): string {
  const used = usedThrough(graph, from, edge);
  if (used.length === 0) return `Cut the import of ${describeImport(graph, edge.to)} from ${code(from)}.`;
  const symbols = distinct(used.map(({ declaration }) => code(declaration.name)));
  if (edge.ofPackage)
    return `Move ${listOf(symbols)} out of ${describeImport(graph, edge.to)} into a package outside the loop, or have ${describeImport(graph, from)} declare an interface for what it needs.`;
  const homes = distinct(used.map(({ file }) => file));
  const isOpen = (home: string): boolean => privatePlaceOf(graph, from, home) === undefined;
  const isOnlyHandedOn = !homes.includes(edge.to) && !homes.some(leadsBack);
  if (isOnlyHandedOn && homes.every(isOpen))
    return `In ${code(from)}, import ${listOf(symbols)} straight from ${listOf(homes.map(code))}, not through ${code(edge.to)}.`;
  const it = symbols.length > 1 ? 'them' : 'it';
  if (isOnlyHandedOn)
    return `Hand ${listOf(symbols)} on from a new file beside ${code(edge.to)}, and import ${it} from there in ${code(from)}.`;
  return `Cut the import of ${listOf(symbols)} in ${code(from)}: move ${it} out of ${listOf(homes.map(code))} into a file outside the loop, or pass ${it} in.`;
}
