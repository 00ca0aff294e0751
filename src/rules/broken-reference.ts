import type { Breakage } from '../change/model';
import { distinct, groupBy, sortBy } from '../collections';
import { count } from '../report/phrases';
import { acceptedReason } from './accepts';
import type { Rule } from './rule';

export const brokenReference: Rule = ({ diff }) => {
  const { head } = diff;
  const broken = sortBy(
    head.ask.breakagesIn(diff),
    // An accept in one file must not stand for the others.
    ({ file, line, standingAccepts }) => Number(acceptedReason(head, file, [line], standingAccepts) !== undefined),
    ({ doubtful }) => Number(doubtful ?? false),
    ({ file }) => Number(!head.isReported(file)),
    ({ file }) => file,
    ({ line }) => line,
  );
  return [...groupBy(broken, ({ cause }) => cause).values()].map((group) => {
    const first = group[0] as Breakage;
    const others = distinct(group.map(({ file }) => file)).length - 1;
    const more = others > 0 ? ` So ${others > 1 ? 'do' : 'does'} ${count(others, 'more file')}.` : '';
    return { ...first, message: first.message + more };
  });
};
