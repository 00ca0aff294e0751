import { type ApiChange, findApiChanges } from '../change/public-api';
import { distinct, groupBy } from '../collections';
import { code, listOf } from '../report/phrases';
import type { Observation, Rule } from './rule';

/** One note for each package. */
export const publicApiChange: Rule = ({ diff }) => {
  const packageOf = (file: string) =>
    (diff.head.codebase.tree.has(file) ? diff.head : diff.base).codebase.packages.of(file);
  return [...groupBy(findApiChanges(diff), ({ file }) => packageOf(file))].flatMap(([owner, group]): Observation[] => {
    const [removed, resigned] = [group.filter((each) => each.removed), group.filter((each) => !each.removed)];
    const names = (list: ApiChange[]): string => listOf(distinct(list.map(({ name }) => code(name))));
    const what = [
      ...(removed.length > 0 ? [`no longer offers ${names(removed)}`] : []),
      ...[...groupBy(resigned, ({ part }) => part)].map(([part, list]) => `changes the ${part} of ${names(list)}`),
    ];
    return [...removed, ...resigned].slice(0, 1).map(({ file, line, specifier }) => ({
      file,
      line,
      message: `${code(group.every((each) => each.specifier === specifier) ? specifier : (owner.name ?? specifier))} ${what.join(', and ')}.`,
      fix:
        removed.length > 0
          ? `Keep ${names(removed)} as deprecated, or release this as a breaking change.`
          : `Check that existing uses of ${names(resigned)} still work, and note it in the release.`,
    }));
  });
};
