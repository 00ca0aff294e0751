import { findBreakages } from '../change/breakage';
import { distinct, groupBy, sortBy } from '../collections';
import { limitsOf } from '../coupling/remedy-limits';
import { count } from '../report/phrases';
import { acceptedReason, standingAccepts } from './accepts';
import { causeOf, describeLoss } from './losses';
import type { Rule } from './rule';

export const brokenReference: Rule = (evidence) => {
  const { diff } = evidence;
  const { head } = diff;
  const broken = sortBy(
    findBreakages(diff),
    // An accept in one file must not stand for the others.
    ({ file, line }) => Number(acceptedReason(head, file, [line], standingAccepts(diff, file)) !== undefined),
    ({ doubtful }) => Number(doubtful ?? false),
    ({ file }) => Number(!head.isReported(file)),
    ({ file }) => file,
    ({ line }) => line,
  );
  return [...groupBy(broken, (breakage) => causeOf(diff, breakage))].flatMap(([cause, group]) => {
    const [first] = group;
    if (!first) return [];
    const { file, line, doubtful, loss } = first;
    const { problem, fix, causedBy } = describeLoss(diff, limitsOf(head, evidence), first);
    const user = loss.kind === 'member' && loss.isInTemplate ? 'template' : 'file';
    const use = loss.kind === 'value' ? 'calls the module itself' : 'uses it';
    const others = distinct(group.map((each) => each.file)).length - 1;
    const more = others > 0 ? ` So ${others > 1 ? 'do' : 'does'} ${count(others, 'more file')}.` : '';
    const message = `${problem}, but this ${user} still ${use}.${more}`;
    return { file, line, doubtful, cause, causedBy, message, fix, standingAccepts: standingAccepts(diff, file) };
  });
};
