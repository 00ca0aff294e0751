import { type Diff, type SymbolChange, subjectOf } from '../../../change/model';
import { distinct } from '../../../collections';
import type { Commit } from '../../../git/history';
import type { Graph } from '../../../graph/graph';
import type { SymbolId } from '../../../graph/symbol-id';
import { MODULE } from '../../../source/parsed-file';
import { type Evidence, type Topic, evidenceFinder } from './evidence';
import { bearsOn, isLikelyHome, rank } from './model';
import { indexSuite } from './suite';
import { editedWords, wordsWorthSearching } from './words';

interface Sources {
  /** The tests that reach the change of this index, and in how few uses. One past the last is all that is no symbol. */
  stepsFrom: (index: number) => Map<string, number>;
  commitsTo: (file: string) => Commit[];
  titlesIn: (text: string) => string[];
}

/** The tests to read for each change, and for all together. */
export function findClosestTests(
  diff: Diff,
  changes: SymbolChange[],
  { stepsFrom, commitsTo, titlesIn }: Sources,
): { ofChanges: string[][]; overall: string[] } {
  const { base, head } = diff;
  const reported = changes
    .map((change, index) => ({ change, index }))
    .filter(({ change }) => (change.after ? head : base).isReported(subjectOf(change).file))
    .map((each) => ({ ...each, ...editedWords(textOf(base, each.change.before), textOf(head, each.change.after)) }));
  const otherFiles = reported.length > 0 ? [] : diff.paths.filter((path) => isLoaded(head, path));
  const tests = reported.length + otherFiles.length > 0 ? head.codebase.tests() : [];
  if (tests.length === 0) return { ofChanges: [], overall: [] };

  const suite = indexSuite(head.codebase, titlesIn);
  const evidenceOn = evidenceFinder({ graph: head, suite, commitsTo, edited: new Set(diff.paths) });
  const closestTo = (topic: Topic, qualifies: (evidence: Evidence, test: string) => boolean): string[] => {
    const evidenceOf = evidenceOn(topic);
    const candidates = tests.map((test) => ({ test, evidence: evidenceOf(test) }));
    return rank(candidates.filter(({ test, evidence }) => qualifies(evidence, test)));
  };
  const searched = wordsWorthSearching(reported);
  const ofChanges: string[][] = [];
  const whole: Topic = { files: otherFiles, names: [], words: [...searched], steps: new Map() };
  for (const { change, index, edited, around } of reported) {
    const { file, symbol } = subjectOf(change);
    const topic: Topic = {
      files: [file],
      names: symbol === MODULE ? [] : [symbol],
      words: distinct([...edited, ...around]).filter((word) => searched.has(word)),
      steps: stepsFrom(index),
    };
    // If the graph sees what a test runs, and the change is not in it, that outweighs a like name or a shared past.
    ofChanges[index] = closestTo(
      topic,
      (evidence, test) => bearsOn(evidence) && (topic.steps.has(test) || !importsSource(head, test)),
    );
    widen(whole, topic);
  }
  if (reported.length === 0) whole.steps = stepsFrom(changes.length);
  return { ofChanges, overall: closestTo(whole, isLikelyHome) };
}

function widen(whole: Topic, { files, names, steps }: Topic): void {
  whole.files.push(...files.filter((file) => !whole.files.includes(file)));
  whole.names.push(...names);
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
