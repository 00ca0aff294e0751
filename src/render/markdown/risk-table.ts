import type { Change, RiskLevel } from '../../report/report';
import { placeOfChange } from '../links';
import { isUntested } from '../wording/changes';
import { distinctEnds } from '../wording/paths';
import { shorten } from '../wording/sentence';
import { callerCount, symbolLabel } from '../wording/symbols';
import { placeLink, table, type Page } from './blocks';
import { escapeText, prose } from './escape';

const RISK_WORDS: Record<RiskLevel, string> = {
  critical: '🔴&nbsp;**critical**',
  high: '🟠&nbsp;**high**',
  medium: '🟡&nbsp;medium',
  low: 'low',
};

export function riskTable(changes: Change[], testCount: number, page: Page): string {
  const hasTests = testCount > 0;
  const ends = distinctEnds(changes.map(({ file }) => file));
  return table(
    ['Symbol', 'Change', 'Risk', 'Outside callers:', ...(hasTests ? ['Tests:'] : [])],
    changes.map((change) => [
      symbolCell(change, ends.get(change.file) ?? change.file, page),
      change.change,
      riskCell(change),
      callerCount(change),
      ...(hasTests ? [testsCell(change, testCount)] : []),
    ]),
  );
}

function symbolCell(change: Change, where: string, page: Page): string {
  const symbol = placeLink(placeOfChange(change), page, shorten(symbolLabel(change.symbol), 40));
  return `${symbol}<br><sub>${escapeText(shorten(where, 52))}</sub>`;
}

function riskCell({ risk: { level, reasons } }: Change): string {
  return RISK_WORDS[level] + (reasons[0] ? ` · ${prose(shorten(reasons[0], 200))}` : '');
}

function testsCell(change: Change, testCount: number): string {
  if (isUntested(change, testCount)) return '**none**';
  return change.tests.length > 0 ? String(change.tests.length) : '–';
}
