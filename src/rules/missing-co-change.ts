import { whereGained } from '../change/causes';
import { distinctBy, groupBy, sortBy } from '../collections';
import { companionsOf } from '../coupling/co-change';
import { code, listOf } from '../report/phrases';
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
  const expected = causes.flatMap((cause) =>
    companionsOf(churn, cause, head.codebase.language).map((companion) => ({ cause, ...companion })),
  );
  const missing = expected.filter(({ file }) => !touched.has(file) && head.codebase.tree.has(file));
  const surest = distinctBy(
    sortBy(
      missing,
      ({ together, of }) => -together / of,
      ({ together }) => -together,
    ),
    ({ file }) => file,
  );
  return [...groupBy(surest, ({ cause }) => cause)].map(([cause, companions]) => {
    const names = listOf(companions.map(({ file }) => code(file)));
    const counts = companions.map(({ together }) => together);
    const times = `${Math.min(...counts) < Math.max(...counts) ? 'at least ' : ''}${Math.min(...counts)}`;
    const edit = diff.changes.find(({ after }) => after?.file === cause)?.after;
    const line = (edit && head.declarationOf(edit)?.line) ?? 1;
    return {
      file: cause,
      line,
      causedBy: whereGained(diff, cause, '', line),
      message: `${names} changed in ${times} of the last ${companions[0]?.of} commits to this file, but not here.`,
      fix: `Check whether ${names} ${companions.length > 1 ? 'need' : 'needs'} to follow.`,
    };
  });
};
