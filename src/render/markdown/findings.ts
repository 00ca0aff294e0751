import { count, listOf } from '../../report/phrases';
import type { AcceptedFinding, Finding } from '../../report/report';
import { RULE_CATALOGUE, asksForALook } from '../../report/rule-catalogue';
import { shorten } from '../wording/sentence';
import { tally } from '../wording/tally';
import { bullets, fold, limitedBullets, paragraphs, placeLink, type Page } from './blocks';
import { citedCommits } from './commits';
import { escapeText, prose } from './escape';

const SHOWN = 3;
const LONGEST_SENTENCE = 1500;
const LONGEST_REASON = 400;
const ICONS = { error: '❌', warning: '⚠️', note: 'ℹ️' };

/** Most notes stay folded: they ask nothing of a reviewer, and their titles show on the fold. */
export function splitFindings(findings: Finding[], { rows }: Page): { leading: Finding[]; others: Finding[] } {
  const leading = findings.filter(asksForALook).slice(0, Math.min(SHOWN, rows));
  return { leading, others: findings.filter((finding) => !leading.includes(finding)) };
}

export function findingBlock(finding: Finding, page: Page): string {
  return findingLines(finding, page).join('<br>');
}

export function findingsFold(others: Finding[], hasLeading: boolean, page: Page): string {
  const onlyNotes = others.every(({ severity }) => severity === 'note');
  const noun = onlyNotes ? 'note' : hasLeading ? 'more finding' : 'finding';
  const titles = tally(others.map(({ rule }) => RULE_CATALOGUE[rule].title)).map(
    ([title, total]) =>
      title.charAt(0).toLowerCase() + title.slice(1) + (total > 1 && total < others.length ? ` (${total})` : ''),
  );
  return fold(
    `${count(others.length, noun)}: ${titles.slice(0, 3).join('; ')}${titles.length > 3 ? '; …' : ''}`,
    limitedBullets(others, page, (finding) => findingBlock(finding, page)),
  );
}

function findingLines(finding: Finding, page: Page): string[] {
  const { severity, rule, message, fix } = finding;
  const { title } = RULE_CATALOGUE[rule];
  const stress = severity === 'note' ? '' : '**';
  return [
    `${ICONS[severity]} ${stress}${title}${stress} · ${placeLink(finding, page)} <sub>${rule}</sub>`,
    prose(shorten(message, LONGEST_SENTENCE)) + citedCommits(finding.commits, page),
    `${stress}Fix:${stress} ${prose(shorten(fix, LONGEST_SENTENCE))}`,
  ];
}

/** An accepted finding has gone round the gate, so a few are shown unfolded for the reviewer to agree with. */
export function acceptedBlock(accepted: AcceptedFinding[], page: Page): string {
  if (accepted.length === 0) return '';
  const line = (finding: AcceptedFinding) => {
    const reason = escapeText(shorten(finding.reason, LONGEST_REASON));
    return `${RULE_CATALOGUE[finding.rule].title} · ${placeLink(finding, page)} · Reason: ${reason}`;
  };
  if (accepted.length <= Math.min(SHOWN, page.rows))
    return paragraphs(['☑️ **Accepted in the code**', bullets(accepted.map(line))]);
  const rules = listOf([...new Set(accepted.map(({ rule }) => rule))], 3);
  return fold(
    `☑️ ${count(accepted.length, 'finding')} accepted in the code: ${rules}`,
    limitedBullets(accepted, page, line),
  );
}
