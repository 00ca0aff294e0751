import { type Diff, type SymbolChange, subjectOf } from '../../../change/model';
import { memoize } from '../../../collections';
import type { Commit } from '../../../git/history';
import type { Graph } from '../../../graph/graph';
import { type SymbolId, lastName } from '../../../graph/symbol-id';
import type { Change } from '../../../report/report';
import { MODULE } from '../../../source/parsed-file';
import { testerFinder } from '../testers';
import { type Topic, evidenceFinder } from './evidence';
import { type Candidate, MOST_NAMED, byScore, isLikelyHome, rank } from './model';
import { indexSuite } from './suite';
import { add, readEdit, stemsOf, wordsWorthSearching } from './words';

interface Sources {
  /** The tests that reach the change of this index, and in how few uses. One past the last is all that is no symbol. */
  stepsFrom: (index: number) => Map<string, number>;
  commitsTo: (file: string) => Commit[];
  titlesIn: (text: string) => string[];
}

/** The tests to read for each change, which are seen to run it, and those to read or edit for all together. */
export function findClosestTests(
  diff: Diff,
  changes: SymbolChange[],
  { stepsFrom, commitsTo, titlesIn }: Sources,
): { ofChanges: Pick<Change, 'closestTests' | 'testEvidence'>[]; overall: string[] } {
  const { base, head } = diff;
  const reported = [...changes.entries()].filter(([, change]) =>
    (change.after ? head : base).isReported(subjectOf(change).file),
  );
  const otherFiles = reported.length > 0 ? [] : diff.paths.filter((path) => isLoaded(head, path));
  const tests = reported.length + otherFiles.length > 0 ? head.codebase.tests() : [];
  if (tests.length === 0) return { ofChanges: [], overall: [] };

  const topics = new Map(reported.map(([index, change]) => [index, topicOf(diff, change, stepsFrom(index))]));
  const whole: Topic = {
    files: new Map(otherFiles.map((file) => [file, 0])),
    names: [],
    words: new Map(),
    steps: reported.length > 0 ? new Map<string, number>() : stepsFrom(changes.length),
  };
  for (const topic of topics.values()) widen(whole, topic);

  const evidenceOn = evidenceFinder({
    graph: head,
    suite: indexSuite(head.codebase, titlesIn, wordsWorthSearching(whole.words)),
    commitsTo,
    edited: new Set(diff.paths),
  });
  const candidatesFor = (topic: Topic): Candidate[] => {
    const evidenceOf = evidenceOn(topic);
    return tests.map((test) => ({ test, evidence: evidenceOf(test) }));
  };
  // The graph sees what a test runs if it imports source. An end-to-end test may run anything.
  const isSeenInto = memoize((test: string) => importsSource(head, test));
  const testersOf = testerFinder(head);
  const ofChanges: Pick<Change, 'closestTests' | 'testEvidence'>[] = [];
  for (const [index, topic] of topics) {
    const { after } = changes[index] as SymbolChange;
    const evidenceOf = evidenceOn(topic);
    const reaching = byScore([...topic.steps.keys()].map((test) => ({ test, evidence: evidenceOf(test) })));
    const testers = after ? testersOf(after, reaching, MOST_NAMED) : [];
    const testEvidence = testers[0] === undefined ? 'none' : testers[0].distance === 0 ? 'calls' : 'reaches';
    ofChanges[index] = { closestTests: testers.map(({ test }) => test), testEvidence };
  }
  const homes = candidatesFor(whole).filter(({ test, evidence }) =>
    isLikelyHome(evidence, () => whole.steps.size > 0 && isSeenInto(test)),
  );
  return { ofChanges, overall: rank(homes) };
}

function topicOf({ base, head }: Diff, change: SymbolChange, steps: Topic['steps']): Topic {
  const { file, symbol } = subjectOf(change);
  const name = lastName(symbol);
  const { member, visibility } = (change.after ? head : base).declarationOf({ file, symbol }) ?? {};
  // Where one plain word names a private member that no test uses itself, a test means something else by that word.
  const isNamesake =
    member && visibility === 'private' && stemsOf(name).length === 1 && ![...steps.values()].includes(1);
  const names = symbol === MODULE || isNamesake ? [] : [name];
  const { lines, words } = readEdit(textOf(base, change.before), textOf(head, change.after), names[0]);
  return { files: new Map([[file, lines]]), names, words, steps };
}

function widen(whole: Topic, { files, names, words, steps }: Topic): void {
  for (const [file, lines] of files) add(whole.files, file, lines);
  whole.names.push(...names);
  for (const [word, stress] of words) add(whole.words, word, stress);
  for (const [test, count] of steps) whole.steps.set(test, Math.min(count, whole.steps.get(test) ?? count));
}

const textOf = (graph: Graph, id: SymbolId | undefined): string =>
  id && graph.declarationOf(id) ? (graph.codebase.parse(id.file)?.textOf(id.symbol) ?? '') : '';

/** Code, or data that code imports. */
const isLoaded = (graph: Graph, path: string): boolean =>
  graph.codebase.tree.has(path) &&
  (graph.isReported(path) || (graph.codebase.roleOf(path) !== 'test' && graph.imports.importersOf(path).length > 0));

const importsSource = ({ codebase, imports }: Graph, test: string): boolean =>
  imports.importsOf(test).some(({ to, edge }) => codebase.roleOf(to) === 'source' && !imports.clauseOf(edge).typeOnly);
