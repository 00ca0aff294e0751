import { distinct } from '../../../collections';
import type { SymbolId } from '../../../graph/symbol-id';
import type { Mention } from '../../../graph/users';
import type { Graph } from '../model';
import { isTest } from './subjects';

/** Whether a file may be looked into. One that may not counts as a whole, which can only select more tests. */
export type Budget = (file: string) => boolean;

/** A change that reaches further than this much text reaches most tests either way. */
const TEXT_BUDGET = 250_000;
/** Only the parts of a large file that hold a name are read. */
const MOST_PER_FILE = 25_000;

export function createBudget({ codebase }: Graph, free: string[]): Budget {
  const admitted = new Set(free);
  let left = TEXT_BUDGET;
  return (file) => {
    if (admitted.has(file)) return true;
    const { length } = codebase.textOf(file);
    const cost = codebase.roleOf(file) === 'test' ? length : Math.min(length, MOST_PER_FILE);
    if (cost > left || (cost > MOST_PER_FILE && left < TEXT_BUDGET / 2)) return false;
    left -= cost;
    admitted.add(file);
    return true;
  };
}

/** The references to a top-level symbol outside tests, and the importers that the budget does not stretch to. */
export function mentionsWithin(
  graph: Graph,
  budget: Budget,
  target: SymbolId,
  types: boolean,
): { mentions: Mention[]; unread: string[] } {
  const edges = graph
    .exposuresOf(target)
    .flatMap(({ importers }) => importers)
    .filter((edge) => !isTest(graph, edge.from) && (types || !graph.imports.clauseOf(edge).typeOnly));
  // A barrel only hands the name on, and as a whole it would bring in every test that loads it.
  const isBarrel = (file: string): boolean => graph.exposuresOf(target).some((exposure) => exposure.file === file);
  const files = distinct(edges.map(({ from }) => from));
  const read = new Set([
    target.file,
    ...files.filter((file) => isBarrel(file) || onlyHandsOn(graph, file) || budget(file)),
  ]);
  return {
    mentions: graph.mentionsIn(target, (file) => read.has(file)),
    unread: files.filter((file) => !read.has(file)),
  };
}

const onlyHandsOn = ({ codebase }: Graph, file: string): boolean =>
  !/^import\b|\brequire\(|\bimport\(/m.test(codebase.textOf(file));
