import { distinct } from '../../../collections';
import type { Budget } from '../../../graph/reach';
import type { SymbolId } from '../../../graph/symbol-id';
import type { Mention } from '../../../graph/users';
import type { Graph } from '../model';
import { isTest } from './subjects';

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
