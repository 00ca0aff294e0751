import type { Diff } from '../change/model';
import type { Graph } from '../graph/graph';

/** The reasons of the accept comments that cover one of the lines, less those to `ignore`. A reason may be empty. */
export function acceptsAt({ codebase }: Graph, file: string, lines: number[], ignore: string[] = []): string[] {
  const accepts = codebase.parse(file)?.accepts() ?? [];
  return accepts
    .filter(({ from, to, reason }) => !ignore.includes(reason) && lines.some((line) => from <= line && line <= to))
    .map(({ reason }) => reason);
}

export const acceptedReason = (graph: Graph, file: string, lines: number[], ignore?: string[]): string | undefined =>
  acceptsAt(graph, file, lines, ignore).find(Boolean);

/**
 * The reasons of the accepts that a file had at base. Where the cause of a finding is an edit elsewhere, one that stays
 * in the code would let every later change through.
 */
export const standingAccepts = (diff: Diff, file: string): string[] =>
  (diff.base.codebase.parse(diff.fileAtBase(file) ?? file)?.accepts() ?? []).map(({ reason }) => reason);
