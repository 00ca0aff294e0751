import { groupBy } from '../../collections';
import type { Health, Problem, ProblemKind } from '../../report/health';
import { code } from '../../report/phrases';
import { citationOf, revisionLabel } from '../wording/headline';
import { PROBLEM_WORDS, countProblems, describeGrade, healthFacts, toneOf } from '../wording/health';
import { type Digest, type Entry, type Part, SHOW_ALL, fileEntry } from './digest';
import {
  coChangeTable,
  costTable,
  couplingTable,
  routeTable,
  crossChangeTable,
  moduleTable,
  sumOfCouplingTable,
} from './health-tables';

const MOST_ROWS = 8;
const MOST_NOTES = 3;
const UNSEEN = 'Some of their imports do not resolve, so couplings are missed and the grade may be too good.';
const BY_DEPENDENCY = new Set<ProblemKind>(['coupling', 'intrusion']);

export function healthDigest(health: Health, all: boolean, repositoryUrl?: string): Digest {
  const { head } = health;
  const kinds = problemParts(health);
  const brief: Part[] = [
    {
      title: 'All problems',
      entries: kinds.length > 0 ? [{ title: `${kinds.map(({ title }) => title).join(', ')}.` }] : [],
    },
    { ...costTable(health), limit: MOST_NOTES },
    couplingTable(health),
    { ...moduleTable(health), limit: MOST_ROWS },
  ];
  const full = [
    costTable(health),
    couplingTable(health),
    moduleTable(health),
    routeTable(health),
    ...kinds,
    coChangeTable(health),
    sumOfCouplingTable(health),
  ];
  return {
    headline: `Health: ${describeGrade(health)}`,
    tone: toneOf(health),
    summary: [healthFacts(health).join(' · '), ...(health.partlyUnseen ? [UNSEEN] : [])],
    parts: [
      ...leadingParts(health),
      { ...crossChangeTable(health), limit: all ? undefined : MOST_ROWS },
      ...(all ? full : brief),
      ...closingParts(health).map((part) => ({ ...part, limit: all ? undefined : MOST_NOTES })),
    ],
    closing: `Analysed ${revisionLabel(head)}.${all ? '' : ` ${code('--all')} lists every problem with its fix.`}`,
    rest: SHOW_ALL,
    links: { repositoryUrl, head },
  };
}

export function leadingParts({ deductions, priorities, problems }: Health): Part[] {
  const costs = deductions
    .filter(({ points }) => points > 0)
    .map(({ points, reason }) => ({ title: `−${points}: ${reason}` }));
  return [
    {
      title: 'Why this grade',
      entries: costs.length > 0 ? costs : [{ title: 'Nothing found is enough to cost a point.' }],
    },
    {
      title: 'Start here',
      numbered: true,
      entries: priorities.flatMap((index) => problems[index] ?? []).map(problemEntry),
    },
  ];
}

/** A list for each kind of problem. */
export function problemParts({ problems }: Health): Part[] {
  return [...groupBy(problems, ({ kind }) => kind)].map(([kind, group]) => ({
    title: countProblems(kind, group.length),
    entries: group.map(problemEntry),
    numbered: true,
  }));
}

export function closingParts({ accepted, blindSpots }: Health): Part[] {
  const entries = accepted.map(({ kind, file, line, reason }) => ({
    title: PROBLEM_WORDS[kind][0],
    sentences: [`Reason: ${reason}`],
    place: { file, line },
    target: { file },
  }));
  return [
    { title: 'Accepted in the code', entries },
    { title: 'Blind spots', entries: blindSpots.map(fileEntry) },
  ];
}

function problemEntry({ kind, weight, file, line, message, fix, related: [other], commits }: Problem): Entry {
  return {
    title: PROBLEM_WORDS[kind][0],
    tone: weight >= 50 ? 'bad' : weight >= 25 ? 'warning' : 'neutral',
    place: { file, line },
    sentences: [message + citationOf(commits), `Fix: ${fix}`],
    target: BY_DEPENDENCY.has(kind) && other !== undefined ? { from: { file }, to: { file: other } } : { file },
  };
}
