import { groupBy } from '../../collections';
import { count } from '../../report/phrases';
import type { Contract, Report } from '../../report/report';
import { type ContractGroup, describeGroup, groupContracts } from '../wording/contracts';
import { capitalise, shorten } from '../wording/sentence';
import { type Page, bullets, limited, placeLink } from './blocks';
import { prose } from './escape';

const MOST_PHRASES = 4;
const LONGEST_DETAIL = 240;

const phraseOf = (group: ContractGroup, page: Page): string =>
  describeGroup(
    group,
    (contract: Contract) => placeLink(contract, page, contract.name),
    (words) => prose(shorten(words, LONGEST_DETAIL)),
  );

/** They lead the comment, and none is folded. */
export function breakingBlock(report: Report, page: Page): string {
  const lines = groupContracts(report, true).map((group) => `${group.verb} ${phraseOf(group, page)}.`);
  if (lines.length === 0 || page.rows === 0) return '';
  if (lines.length === 1) return `💥 **Breaking:** ${lines[0]}`;
  return `💥 **Breaking**\n\n${limited(lines, page, (shown) => bullets(shown.map(capitalise)))}`;
}

/** The other contracts, in a line for each verb. */
export function contractLines(report: Report, page: Page): string {
  const lines = [...groupBy(groupContracts(report, false), ({ verb }) => verb)].map(([verb, groups]) => {
    const rest = groups.slice(MOST_PHRASES).flatMap(({ members }) => members).length;
    const phrases = groups.slice(0, MOST_PHRASES).map((group) => phraseOf(group, page));
    return `**${capitalise(verb)}** ${[...phrases, ...(rest > 0 ? [`and ${count(rest, 'more name')}`] : [])].join('; ')}.`;
  });
  return page.rows > 0 ? lines.join('<br>') : '';
}
