import { VERBS, nounOf } from '../../report/contracts';
import { describeExposure } from '../../report/exposure';
import { code } from '../../report/phrases';
import type { Caller, Change, Contract, Report } from '../../report/report';
import { placeOfChange } from '../links';
import {
  describeEvidence,
  describeUncovered,
  isPerhapsUntested,
  isUntested,
  nameOfChange,
  whatChanged,
  RISK_TONES,
} from '../wording/changes';
import { describeGroup } from '../wording/contracts';
import { capitalise } from '../wording/sentence';
import { describeCaller, describeEntryPoints } from '../wording/symbols';
import { labelOfSymbol } from './names';
import type { Item, Section } from './view';

/** A change can reach every test, and there can be thousands of each. */
const MAX_TESTS_PER_CHANGE = 20;

export function fileItem(file: string): Item {
  return { title: '', place: { file, line: 0 } };
}

export function changeItem(change: Change, testCount: number): Item {
  const { file, symbol, risk } = change;
  const name = symbol === '_' ? labelOfSymbol(change) : nameOfChange(change).name;
  const reason = [`${capitalise(risk.level)} risk`, ...risk.reasons.slice(0, 1)].join(' · ');
  const evidence = reason.includes('no test') ? '' : describeTestEvidence(change, testCount);
  return {
    title: `${code(name)}: ${whatChanged(change)}`,
    tone: RISK_TONES[risk.level],
    sentences: evidence ? [reason, evidence] : [reason],
    place: placeOfChange(change),
    target: { file, symbol },
  };
}

export function contractItem(contract: Contract): Item {
  const { file, line, atBase, symbol, change, detail, breaking } = contract;
  const verb = VERBS[change];
  return {
    title: `${capitalise(verb)} ${describeGroup({ verb, noun: nounOf(contract), members: [contract], detail })}`,
    tone: breaking ? 'bad' : 'neutral',
    place: { file, line, atBase },
    target: { file, symbol },
  };
}

export function clientItem(client: Caller): Item {
  const { file, symbol, line } = client;
  return {
    title: code(labelOfSymbol(client)),
    sentences: [capitalise(describeCaller(client))],
    place: { file, line },
    target: { file, symbol },
  };
}

function describeTestEvidence(change: Change, testCount: number): string {
  if (change.testEvidence !== 'none') return `A test ${describeEvidence(change)}.`;
  if (isUntested(change, testCount)) return 'No test reaches it.';
  return isPerhapsUntested(change, testCount) ? 'No test is seen to run it, though one may.' : '';
}

/** What the panel says of a changed symbol. */
export function changeSections(change: Change, { testCount, contracts }: Report): Section[] {
  const { file, symbol, risk, callers, closestTests, movedFrom } = change;
  const sentences = (...titles: (string | undefined)[]) => titles.flatMap((title) => (title ? { title } : []));
  const exposures = change.effects.map((effect) => describeExposure(effect, callers));
  const shown = change.effects.flatMap(({ exposed }, index) => (exposed.length > 0 ? exposures[index] : []));
  const otherTests = change.tests.filter((test) => !closestTests.includes(test));
  return [
    { title: 'What changed', items: sentences(whatChanged(change), describeUncovered(change)) },
    { title: 'Contracts', items: contracts.filter((it) => it.file === file && it.symbol === symbol).map(contractItem) },
    { title: 'Edited inside it', items: sentences(...change.within.map(code)) },
    ...change.effects.map((effect, index) => ({
      title: capitalise(exposures[index] ?? ''),
      items: effect.exposed.map(({ line, ...end }) => ({
        title: code(labelOfSymbol(end)),
        place: { file: end.file, line },
        target: end,
      })),
    })),
    { title: 'Clients over HTTP', items: callers.filter(({ through }) => through?.kind === 'http').map(clientItem) },
    {
      title: 'Test evidence',
      items: [...sentences(describeTestEvidence(change, testCount)), ...closestTests.map(fileItem)],
    },
    {
      title: 'Risk',
      items: sentences(
        `${risk.score} of 100: likelihood ${risk.likelihood}, reach ${risk.reach}`,
        ...risk.reasons.filter((reason) => !shown.includes(reason)),
      ),
    },
    { title: 'Moved from', items: sentences(movedFrom && code(movedFrom)) },
    { title: 'Entry points reached', items: sentences(describeEntryPoints([change], 10)) },
    {
      title: `${closestTests.length > 0 ? 'Other tests' : 'Tests'} that may reach it`,
      total: otherTests.length,
      items: otherTests.slice(0, MAX_TESTS_PER_CHANGE).map(fileItem),
    },
  ].filter(({ items }) => items.length > 0);
}
