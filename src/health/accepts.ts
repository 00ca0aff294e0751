import type { Graph } from '../graph/graph';

/** The reason of an accept comment that covers one of the lines. */
export function acceptedReason({ codebase }: Graph, file: string, lines: number[]): string | undefined {
  return codebase
    .parse(file)
    ?.accepts()
    .find(({ from, to, reason }) => reason !== '' && lines.some((line) => from <= line && line <= to))?.reason;
}
