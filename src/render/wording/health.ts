import type { Grade, Health, Problem, ProblemKind } from '../../report/health';
import { count } from '../../report/phrases';
import { RULE_CATALOGUE } from '../../report/rule-catalogue';

/** The title of one problem, and a noun to count them by. */
export const PROBLEM_WORDS: Record<ProblemKind, [title: string, singular: string, plural?: string]> = {
  boundary: [RULE_CATALOGUE['boundary-violation'].title, 'forbidden import'],
  coupling: [RULE_CATALOGUE['balance-regression'].title, 'unbalanced coupling'],
  intrusion: [RULE_CATALOGUE['intrusive-access'].title, 'reach into internals', 'reaches into internals'],
  cycle: ['Import cycle', 'import cycle'],
  hotspot: ['Hotspot', 'hotspot'],
  'god-module': ['God module', 'god module'],
  'co-change': ['Changed together, with no import', 'pair that changes together', 'pairs that change together'],
  duplicate: [RULE_CATALOGUE['duplicated-logic'].title, 'duplicate'],
  'shared-state': ['Shared mutable state', 'shared mutable value'],
  'utility-module': ['Overused utility module', 'overused utility module'],
  environment: ['Environment variable read in many places', 'scattered environment variable'],
  'data-access': ['Scattered SQL', 'place with scattered SQL', 'places with scattered SQL'],
  'low-cohesion': ['Unrelated files kept together', 'module of unrelated files', 'modules of unrelated files'],
  'dead-export': ['Unused exports', 'file with unused exports', 'files with unused exports'],
};

const GRADE_TONES = { A: 'good', B: 'good', C: 'warning', D: 'bad', F: 'bad' } as const satisfies Record<Grade, string>;

export function countProblems(kind: ProblemKind, amount: number): string {
  const [, singular, plural] = PROBLEM_WORDS[kind];
  return count(amount, singular, plural);
}

export function describeGrade(health: Health): string {
  const grade = `Grade ${health.grade}, ${health.score} of 100`;
  return health.partlyUnseen ? `${grade}, but ${describeUnseen(health)}` : grade;
}

export const describeUnseen = ({ sight: { files, unseen } }: Health): string =>
  `${unseen.length} of ${count(files, 'file')} ${unseen.length === 1 ? 'is' : 'are'} partly unseen`;

/** A good grade is no good news where much is unseen. */
export function toneOf({ grade, partlyUnseen }: Health): 'good' | 'warning' | 'bad' {
  return partlyUnseen && GRADE_TONES[grade] === 'good' ? 'warning' : GRADE_TONES[grade];
}

export function healthFacts({ files, modules, couplings, blindSpots }: Health): string[] {
  return [
    `${count(files.length, 'source file')} in ${count(modules.length, 'module')}`,
    count(couplings.length, 'coupling'),
    ...(blindSpots.length > 0 ? [count(blindSpots.length, 'blind spot')] : []),
  ];
}

/** Returns a test for the couplings that are unbalanced or forbidden, and not accepted. */
export function faultFinder(problems: Problem[]): (coupling: { from: string; to: string }) => boolean {
  const faults = problems.filter(({ kind }) => kind === 'coupling' || kind === 'boundary');
  const keys = new Set(faults.map(({ file, related }) => `${file}\0${related[0]}`));
  return ({ from, to }) => keys.has(`${from}\0${to}`);
}
