import { groupBy, sortBy } from '../../collections';
import { isCertain } from '../../report/exposure';
import type { Chain, Dependency, EffortKind, ImpactTarget, WhatIf } from '../../report/impact';
import { code, count, listOf } from '../../report/phrases';
import type { Caller, Change } from '../../report/report';
import { RISK_TONES } from '../wording/changes';
import { describeScore } from '../wording/couplings';
import { revisionLabel } from '../wording/headline';
import { capitalise } from '../wording/sentence';
import {
  countCallers,
  describeCaller,
  describeEntryPoints,
  describeFiles,
  outsideCallers,
  symbolLabel,
} from '../wording/symbols';
import { nearestTests } from '../wording/tests';
import { type Digest, type Entry, type Part, SHOW_ALL, fileEntry } from './digest';

const MOST_SYMBOLS = 3;
const MOST_ITEMS = 10;

const nameOf = ({ file, symbol, route }: ImpactTarget): string =>
  code(route ?? (symbol === undefined ? file : `${file}#${symbol}`));

export function impactDigest(result: WhatIf, all: boolean, repositoryUrl?: string): Digest {
  const { head, targets, risk, changes, affectedTests, testCount, runAllTests, importers, owners, packages } = result;
  const callers = outsideCallers(changes);
  const possible = callers.filter((caller) => !isCertain(caller));
  const files = new Set(callers.map(({ file }) => file));
  const entryPoints = capitalise(describeEntryPoints(changes, all ? Infinity : MOST_ITEMS));
  const byDepth = sortBy(
    groupBy(callers.filter(isCertain), ({ depth }) => depth),
    ([depth]) => depth,
  );
  const parts: Part[] = [
    { title: 'Risk', entries: changes.map(riskEntry), limit: MOST_SYMBOLS },
    effortTable(result),
    ...byDepth.map(([depth, group]) => ({
      title: depth === 1 ? count(group.length, 'direct caller') : `${count(group.length, 'caller')} at depth ${depth}`,
      entries: group.map(callerEntry),
    })),
    { title: count(possible.length, 'possible caller'), entries: possible.map(callerEntry) },
    {
      title: 'Imported, with no use seen, by',
      entries: importers.filter((file) => !files.has(file)).map((file) => fileEntry({ file })),
    },
    { title: 'Entry points reached', entries: entryPoints ? [{ title: entryPoints }] : [] },
    runAllTests.length > 0
      ? { title: 'Run all tests, because of', entries: runAllTests.map(fileEntry) }
      : {
          title: count(affectedTests.length, 'affected test file'),
          entries: nearestTests(result).map(({ file, way }) => fileEntry({ file, reason: way })),
        },
    {
      title: 'Owners to ask',
      entries: owners.map((each) => ({ title: `${code(each.owner)} owns ${describeFiles(each.files, 3)}` })),
    },
    { title: 'Depends on', entries: result.dependencies.map(dependencyEntry) },
    { title: 'Packages used', entries: packages.length > 0 ? [{ title: listOf(packages.map(code), Infinity) }] : [] },
    { title: 'Blind spots', entries: result.blindSpots.map(fileEntry) },
  ];
  const facts = [
    changes.length > 0 &&
      callers.length === 0 &&
      (changes.some(({ unseenIn }) => unseenIn) ? 'no callers seen' : 'no callers'),
    callers.length > 0 && `${countCallers(callers)} in ${count(files.size, 'file')}`,
    importers.length > 0 && `imported by ${count(importers.length, 'file')}`,
    testCount === 0 ? 'no tests found' : `${affectedTests.length} of ${count(testCount, 'test file')} affected`,
  ];
  return {
    headline: `Changing ${listOf(targets.map(nameOf))}: ${changes.length > 0 ? `${risk} risk` : 'no symbol to trace'}`,
    tone: RISK_TONES[risk],
    summary: [facts.filter(Boolean).join(' · ')],
    parts: parts.map((part) => ({ ...part, limit: all ? undefined : (part.limit ?? MOST_ITEMS) })),
    closing: `Analysed ${revisionLabel(head)}, following callers to depth ${result.depth}.`,
    rest: SHOW_ALL,
    links: { repositoryUrl, head },
  };
}

const callerEntry = (caller: Caller): Entry => ({
  title: `${code(symbolLabel(caller))} ${describeCaller(caller)}`,
  place: caller,
});

const EFFORT_WORDS: [EffortKind, string][] = [
  ['rename', 'Rename'],
  ['parameter', 'Add a required parameter'],
  ['removal', 'Remove'],
];

function effortTable({ effort }: WhatIf): Part {
  const rows = EFFORT_WORDS.flatMap(([kind, words]) => {
    if (!effort[kind]) return [];
    const { sites, probable, files, modules, tests, owners } = effort[kind];
    const uses = probable > 0 ? `${sites} (${probable} probable)` : String(sites);
    return [[words, uses, ...[files, modules, tests, owners].map(String)]];
  });
  return {
    title: 'What else would need editing',
    table: { headings: ['To', 'Call sites:', 'Files:', 'Modules:', 'Tests:', 'Owners:'], rows },
  };
}

function riskEntry({ file, line, symbol, risk }: Change): Entry {
  return {
    title: `${code(symbolLabel({ file, symbol }))}: ${risk.level}, ${risk.score} of 100`,
    tone: RISK_TONES[risk.level],
    place: { file, line },
    // The reasons are worded for a pull request, and here there is no diff.
    sentences: [risk.reasons.map((reason) => reason.replace(' outside the diff', '')).join(' · ')],
  };
}

function dependencyEntry({ file, symbols, score }: Dependency): Entry {
  const balance = score ? ` (balance ${score.balance}: ${describeScore(score)})` : '';
  return fileEntry({ file, reason: listOf(symbols.map((symbol) => code(symbolLabel({ file, symbol })))) + balance });
}

export function chainDigest({ head, targets, to, steps }: Chain, repositoryUrl?: string): Digest {
  const names = steps.map((step) => code(symbolLabel(step)));
  const entries = steps.map(({ file, line, probable }, index) => ({
    title:
      index === steps.length - 1
        ? `declares ${names[index]}`
        : `${names[index]} uses ${names[index + 1]}${probable ? ' (probable: by name only, or through an interface)' : ''}`,
    place: { file, line },
  }));
  return {
    headline:
      steps.length > 0
        ? `${names[0]} depends on ${names.at(-1)} in ${count(steps.length - 1, 'step')}`
        : `No chain of uses links ${listOf(targets.map(nameOf))} with ${nameOf(to)}, in either direction`,
    tone: 'neutral',
    summary: [],
    parts: [{ title: 'Shortest path', entries, numbered: true }],
    closing: `Analysed ${revisionLabel(head)}.`,
    rest: SHOW_ALL,
    links: { repositoryUrl, head },
  };
}
