import { distinct, distinctBy } from '../../collections';
import { count } from '../../report/phrases';
import type { Bump, Report } from '../../report/report';
import { isMajor } from '../../report/versions';
import { bumpsOf, describeNames, describeStep, describeVia, nearestUsers, sizeOfStep } from '../wording/bumps';
import { splitName } from '../wording/changes';
import { shorten } from '../wording/sentence';
import { type Page, fold, limited, placeLink, table } from './blocks';
import { codeSpan, prose } from './escape';

const MOST_ROWS = 5;
const MOST_USERS = 3;
const MOST_NAMES = 6;
const LONGEST = { name: 40, user: 28 };

/** Beside edits to source only a major step is news. With none, the packages are the change. */
export function bumpBlocks(report: Report, page: Page): { leading: string; others: string } {
  const bumps = bumpsOf(report);
  const isNews = (bump: Bump): boolean =>
    report.changes.length > 0 ? bump.direct && isMajor(bump) : bump.direct || !bumps[0]?.direct;
  const leading = bumps.filter(isNews).slice(0, Math.min(MOST_ROWS, page.rows));
  const others = bumps.filter((bump) => !leading.includes(bump));
  const indirect = others.filter(({ direct }) => !direct).length;
  const noun = `${leading.length > 0 ? 'more ' : ''}changed package`;
  const share = indirect === others.length ? ' (indirect)' : indirect > 0 ? ` (${indirect} indirect)` : '';
  const isSpread = distinct(bumps.map(({ lockfile }) => lockfile)).length > 1;
  const write = (shown: Bump[]): string => bumpTable(shown, isSpread, page);
  return { leading: write(leading), others: fold(count(others.length, noun) + share, limited(others, page, write)) };
}

function bumpTable(bumps: Bump[], isSpread: boolean, page: Page): string {
  const columns = Object.entries({
    Package: bumps.map(
      ({ name, lockfile }) =>
        codeSpan(shorten(name, LONGEST.name)) + (isSpread ? `<br><sub>${codeSpan(shorten(lockfile, 60))}</sub>` : ''),
    ),
    Version: bumps.map((bump) =>
      [prose(describeStep(bump)), isMajor(bump) ? '**major**' : sizeOfStep(bump)].filter(Boolean).join('<br>'),
    ),
    'Used by': bumps.map((bump) => usersCell(bump, page)),
    For: bumps.map((bump) => prose(describeNames(bump, MOST_NAMES))),
  }).filter(([, cells]) => cells.some(Boolean));
  return table(
    columns.map(([heading]) => heading),
    bumps.map((_, row) => columns.map(([, cells]) => cells[row] ?? '')),
  );
}

/** One user from each of the first files says more than three from one. */
function usersCell(bump: Bump, page: Page): string {
  const users = nearestUsers(bump);
  const firsts = distinctBy(users, ({ file }) => file);
  const shown = distinctBy([...firsts, ...users], (user) => splitName(user).name).slice(0, MOST_USERS);
  const links = shown.map((user) => placeLink(user, page, shorten(splitName(user).name, LONGEST.user)));
  const rest =
    users.length > shown.length
      ? ` and ${users.length - shown.length} more${firsts.length > 1 ? `, in ${firsts.length} files` : ''}`
      : '';
  return (
    [links.join(', ') + rest, prose(describeVia(bump))].filter(Boolean).join('<br>') ||
    (bump.direct ? 'no import outside tests' : '')
  );
}
