import { distinctBy, sortBy } from '../collections';
import { companionsOf } from '../coupling/co-change';
import { code } from '../report/phrases';
import type { Rule } from './rule';

export const missingCoChange: Rule = ({ diff, churn }) => {
  const { base, head } = diff;
  const touched = new Set(diff.paths);
  const edited = new Set(
    diff.changes.flatMap(({ kind, before, after }) => (kind === 'moved' ? [] : [before?.file, after?.file])),
  );
  // A source file in which only formatting or comments changed has no consequences.
  const causes = diff.paths.filter(
    (path) =>
      base.codebase.tree.has(path) && head.codebase.tree.has(path) && (!head.isReported(path) || edited.has(path)),
  );
  const expected = causes.flatMap((cause) => companionsOf(churn, cause).map((companion) => ({ cause, ...companion })));
  const missing = expected.filter(({ file }) => !touched.has(file) && head.codebase.tree.has(file));
  return distinctBy(
    sortBy(
      missing,
      ({ together, of }) => -together / of,
      ({ together }) => -together,
    ),
    ({ file }) => file,
  ).map(({ cause, file, together, of }) => ({
    file: cause,
    line:
      diff.changes.flatMap(({ after }) => (after?.file === cause ? (head.declarationOf(after)?.line ?? []) : []))[0] ??
      1,
    message: `${code(file)} changed in ${together} of the last ${of} commits to this file, but not here.`,
    fix: `Check whether ${code(file)} needs to follow.`,
  }));
};
