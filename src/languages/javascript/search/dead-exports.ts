import type { SymbolId } from '../../../graph/symbol-id';
import type { Graph } from '../model';
import { isImportable } from '../modules/public-names';
import { findImplicitUsers } from './users';

/** A host finds these by name, from settings that are no code. */
const HOSTED = /^(?:handler|middleware)$/;

/** Whether a top-level symbol is exported, is no part of a package's API, and is used nowhere, not even by a test. */
export function isDeadExport(graph: Graph, target: SymbolId): boolean {
  const exposures = graph.exposuresOf(target);
  if (exposures.length === 0 || HOSTED.test(target.symbol) || isImportable(graph, target)) return false;
  if (findImplicitUsers(graph, target).length > 0) return false;
  const isOpaque = exposures.some(({ importers }) =>
    importers.some(({ from, hint }) => hint.pattern || graph.codebase.problemWith(from) !== undefined),
  );
  const isOwn = (file: string, owner: string): boolean =>
    file === target.file && (owner === target.symbol || owner.startsWith(`${target.symbol}.`));
  return !isOpaque && graph.mentionsIn(target, () => true).every(({ file, reference }) => isOwn(file, reference.owner));
}
