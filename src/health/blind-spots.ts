import { sortBy } from '../collections';
import { findUnanalysed } from '../impact/blind-spots';
import { describeUnscored } from '../impact/unresolved';
import type { Sight } from '../report/health';
import type { BlindSpot } from '../report/report';
import type { Survey } from './survey';

/** Those of a change that adds every symbol, and each graded file that is partly unseen. */
export function findHealthBlindSpots({ graph: { codebase }, everything, files }: Survey, sight: Sight): BlindSpot[] {
  const unanalysed = findUnanalysed({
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
  const unresolved = sight.unseen
    .filter(({ file }) => codebase.roleOf(file) === 'source')
    .map(({ file, imports }) => ({ file, reason: describeUnscored(imports.map(({ specifier }) => specifier)) }));
  return sortBy([...unanalysed, ...unresolved], ({ file }) => file);
}
