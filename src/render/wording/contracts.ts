import { groupBy } from '../../collections';
import { type Contract, VERBS, nounOf } from '../../report/contracts';
import { code, listOf } from '../../report/phrases';
import type { Report } from '../../report/report';
import { isUntested } from './changes';
import { symbolKey } from './symbols';

/** Contracts that are told in one phrase: "removes flags `--a` and `--b`". */
export interface ContractGroup {
  verb: string;
  noun: string;
  members: Contract[];
  detail: string;
}

/** A new type's fields and a large API are many, and only a few of them need a name. */
const MOST_NAMES = { breaking: 12, other: 4 };

export function groupContracts(report: Report, breaking: boolean): ContractGroup[] {
  const untested = new Set(report.changes.filter((each) => isUntested(each, report.testCount)).map(symbolKey));
  const detailOf = ({ kind, change, file, symbol = '', detail }: Contract): string =>
    kind === 'route' && change === 'added' && untested.has(symbolKey({ file, symbol }))
      ? `${detail} (no test)`.trim()
      : detail;
  const chosen = report.contracts.filter((each) => each.breaking === breaking && (breaking || isNews(each)));
  const groups = groupBy(chosen, (each) => [each.change, nounOf(each), detailOf(each)].join('\0'));
  return [...groups.values()].flatMap((members) =>
    members.slice(0, 1).map((first) => ({
      verb: VERBS[first.change],
      noun: nounOf(first, members.length),
      members,
      detail: detailOf(first),
    })),
  );
}

/** A public declaration that changes and breaks nothing for certain has its row in the table. */
const isNews = ({ kind, change }: Contract): boolean => kind !== 'export' || change !== 'changed';

/** `write` sets a contract's name, and `say` the words around it. */
export function describeGroup(
  { noun, members, detail }: ContractGroup,
  write: (contract: Contract) => string = ({ name }) => code(name),
  say: (words: string) => string = (words) => words,
): string {
  const names = listOf(members.map(write), MOST_NAMES[members[0]?.breaking ? 'breaking' : 'other']);
  // What a public name now does completes a sentence.
  const isSentence = members[0]?.kind === 'export' && members[0].change === 'changed' && members[0].breaking;
  return `${noun} ${names}${detail && `${isSentence ? ':' : ''} ${say(detail.replace(/^\((.*)\)$/, isSentence ? '$1' : '$&'))}`}`.replace(
    / (?=which )(?<!, )/,
    ', ',
  );
}

export const countBreaking = ({ contracts }: Report): number => contracts.filter(({ breaking }) => breaking).length;
