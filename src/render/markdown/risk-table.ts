import type { Change, Report, RiskLevel } from '../../report/report';
import { placeOfChange } from '../links';
import {
  callersToRead,
  describeEvidence,
  describeUncovered,
  isPerhapsUntested,
  isUntested,
  nameOfChange,
  splitName,
  whatChanged,
  wholeOf,
} from '../wording/changes';
import { distinctEnds, shortPath } from '../wording/paths';
import { asideFinder } from '../wording/rows';
import { shorten } from '../wording/sentence';
import { describePossibleCallers, isNameless } from '../wording/symbols';
import { table, wrappedLink, type Page } from './blocks';
import { escapeText, prose } from './escape';

const RISK_WORDS: Record<RiskLevel, string> = {
  critical: '🔴&nbsp;**critical**',
  high: '🟠&nbsp;**high**',
  medium: '🟡&nbsp;medium',
  low: 'low',
};
/** The lengths of a name's lines in the five columns, and of what stands under it. */
const LONGEST = { symbol: 28, caller: 24, test: 24, caption: 80, sentence: 240 };

/** A column that no row fills is left out. */
export function riskTable(changes: Change[], { changes: all, testCount }: Report, page: Page): string {
  const asideOf = asideFinder(all);
  const ends = distinctEnds(changes.map(({ file }) => file));
  const columns = Object.entries({
    Symbol: changes.map((change) => symbolCell(change, ends.get(change.file) ?? change.file, page)),
    'What changed': changes.map((change) => withAside(prose(whatChanged(change)), asideOf(change))),
    Risk: changes.map(riskCell),
    'Look at': changes.map((change) => callersCell(change, page)),
    'Closest test': changes.map((change) => testCell(change, testCount, page)),
  }).filter(([, cells]) => cells.some(Boolean));
  return table(
    columns.map(([heading]) => heading),
    changes.map((_, row) => columns.map(([, cells]) => cells[row] ?? '')),
  );
}

function captioned(main: string, ...captions: string[]): string {
  const parts = captions.filter(Boolean).map((caption) => escapeText(shorten(caption, LONGEST.caption)));
  return `${main}<br><sub>${parts.join(' · ')}</sub>`;
}

function symbolCell(change: Change, where: string, page: Page): string {
  const { name, around = '' } = nameOfChange(change);
  return captioned(wrappedLink(placeOfChange(change), page, name, LONGEST.symbol), around, where);
}

const withAside = (main: string, aside: string): string => (aside ? `${main}<br><sub>${prose(aside)}</sub>` : main);

/** Nothing explains a low risk. */
function riskCell({ risk: { level, reasons } }: Change): string {
  return (
    RISK_WORDS[level] + (level !== 'low' && reasons[0] ? ` · ${prose(shorten(reasons[0], LONGEST.sentence))}` : '')
  );
}

function callersCell(change: Change, page: Page): string {
  const [first, ...others] = callersToRead(change);
  const possible = describePossibleCallers(change);
  const aside = possible && `<sub>${prose(shorten(possible, LONGEST.sentence))}</sub>`;
  if (!first) return aside;
  const caption = [
    `${isNameless(first) ? 'line ' : `${shortPath(first.file)}:`}${first.line}`,
    ...(others.length > 0 ? [`+${others.length} more`] : []),
  ];
  const place = captioned(wrappedLink(first, page, splitName(first).name, LONGEST.caller), caption.join(' '));
  const whole = wholeOf(change);
  const used = whole && `<sub>uses ${escapeText(shorten(whole, LONGEST.caption))}</sub>`;
  return [place, used, aside].filter(Boolean).join('<br>');
}

function testCell(change: Change, testCount: number, page: Page): string {
  const uncovered = describeUncovered(change);
  return [change.compatible ? '' : closestTest(change, testCount, page), uncovered && `**${uncovered}**`]
    .filter(Boolean)
    .join('<br>');
}

function closestTest(change: Change, testCount: number, page: Page): string {
  const [file] = change.closestTests;
  if (file !== undefined)
    return captioned(wrappedLink({ file, line: 0 }, page, shortPath(file), LONGEST.test), describeEvidence(change));
  if (isUntested(change, testCount)) return '**none**';
  if (!isPerhapsUntested(change, testCount)) return '';
  return change.tests.length > 0 ? captioned('none seen', `${change.tests.length} may reach it`) : 'none seen';
}
