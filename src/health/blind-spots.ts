import { findBlindSpots } from '../impact/blind-spots';
import type { BlindSpot } from '../report/report';
import type { Survey } from './survey';

/** Those of a change that adds every symbol. */
export function findHealthBlindSpots({ graph: { codebase }, everything, files }: Survey): BlindSpot[] {
  return findBlindSpots({
    ...everything,
    pairs: files.map((after) => ({ after })),
    changes: files.flatMap((file) =>
      [...(codebase.parse(file)?.outline.declarations.keys() ?? [])].map((symbol) => ({
        kind: 'added' as const,
        after: { file, symbol },
      })),
    ),
    unreadable: files.flatMap((file) => {
      const reason = codebase.problemWith(file);
      return reason === undefined ? [] : { file, reason };
    }),
  });
}
