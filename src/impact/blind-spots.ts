import { type Diff, subjectOf } from '../change/model';
import { distinctBy, sortBy } from '../collections';
import type { SymbolId } from '../graph/symbol-id';
import type { BlindSpot } from '../report/report';
import { findUnresolved } from './unresolved';

/** What could not be analysed and bears on the change. */
export const findBlindSpots = (diff: Diff): BlindSpot[] =>
  gather(diff, () => [...findUnseen(diff), ...findUnresolved(diff)]);

/** The same, less those of imports that do not resolve. */
export const findUnanalysed = (diff: Diff): BlindSpot[] => gather(diff, () => findUnseen(diff));

function gather(diff: Diff, find: () => BlindSpot[]): BlindSpot[] {
  const spots = diff.mishaps.attempt({ file: '.' }, 'other blind spots', find) ?? [];
  return sortBy(
    distinctBy([...spots, ...diff.mishaps.blindSpots], ({ file, reason }) => file + reason),
    ({ file }) => file,
  );
}

function findUnseen(diff: Diff): BlindSpot[] {
  const { head } = diff;
  const { codebase } = head;
  const files = diff.pairs.flatMap(({ after }) => (after !== undefined && head.isReported(after) ? after : []));
  const changed = diff.changes.filter(({ after }) => after && head.isReported(after.file)).map(subjectOf);
  const spots = [
    ...diff.unreadable,
    ...files.flatMap((file) => codebase.project.configProblems(file)),
    // A workspace whose manifest is broken has no name, so nothing shows which imports meant it.
    ...(files.length > 0 ? codebase.packages.all : []).flatMap((owner) =>
      owner.problem !== undefined &&
      (owner.workspace || owner.folder === '' || files.some((file) => codebase.packages.of(file) === owner))
        ? { file: owner.manifestPath, reason: owner.problem }
        : [],
    ),
    ...hiddenUsers(diff, changed),
    ...changed.flatMap(({ file, symbol }) => {
      const problem = codebase.parse(file)?.problemIn?.(symbol);
      return problem === undefined ? [] : { file, reason: `${problem} Uses that stand there may be missed.` };
    }),
    ...diff.paths.flatMap((file) => {
      const reason = head.doubtAbout(file);
      return reason === undefined ? [] : { file, reason };
    }),
    ...diff.paths.flatMap((file) =>
      codebase.tree.listing.get(file)?.kind === 'submodule'
        ? { file, reason: 'It is a submodule, whose content is not analysed.' }
        : [],
    ),
  ];
  const foreign = diff.paths.filter((path) => codebase.language.isForeign?.(path));
  if (foreign[0] !== undefined)
    spots.push({
      file: foreign[0],
      reason: `Only ${codebase.language.title} ${codebase.language.title.includes(' ') ? 'are' : 'is'} analysed${foreign.length > 1 ? `; ${foreign.length - 1} more changed files are in other languages too` : ''}.`,
    });
  return spots;
}

/** Files that may use a changed symbol where it cannot be seen. */
function hiddenUsers({ head }: Diff, changed: SymbolId[]): BlindSpot[] {
  const { codebase } = head;
  const spots: BlindSpot[] = [];
  const oversized = codebase.files.filter(
    (file) => codebase.tree.problemWith(file) !== undefined && head.isReported(file),
  );
  for (const file of changed.length > 0 ? oversized : [])
    spots.push({ file, reason: codebase.tree.problemWith(file) ?? '' });
  for (const target of changed) {
    const name = head.declarationOf(target)?.member?.holder ?? target.symbol;
    for (const { from } of head
      .exposuresOf({ file: target.file, symbol: name })
      .flatMap(({ importers }) => importers)) {
      const reason = head.isReported(from) ? codebase.knownProblemWith(from) : undefined;
      if (reason !== undefined) spots.push({ file: from, reason });
    }
  }
  return spots;
}
