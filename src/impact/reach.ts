import { memoize } from '../collections';
import type { Commit } from '../git/history';
import type { Graph } from '../graph/graph';
import type { SymbolId } from '../graph/symbol-id';
import type { ChangeKind, Reach } from '../report/report';
import { moduleOf } from '../source/layout';
import { type Origin, type Step, toCaller } from './callers';
import { findEntryPoints, publicNamesOf } from './entry-points';
import { CENTRAL, assessRisk } from './risk';

export interface ReachSettings {
  depth: number;
  /** Commits to a file at head, in six months. */
  commitsTo: (file: string) => Commit[];
  isChanged: (symbol: SymbolId) => boolean;
}

export interface Traced {
  origin: Origin;
  /** The graph that declares the origin: the base's for a removed symbol. */
  home: Graph;
  change: ChangeKind;
  steps: Step[];
  tests: string[];
  closestTests: string[];
}

/** Returns a function that puts what was traced for one symbol into the report's terms. */
export function reachDescriber(
  graph: Graph,
  { depth, commitsTo, isChanged }: ReachSettings,
): (traced: Traced) => Reach {
  const dependentsOf = memoize((file: string) => graph.imports.dependentsOf([file], CENTRAL + 1).size - 1);
  return ({ origin, home, change, steps, tests, closestTests }) => {
    const { file, symbol } = origin;
    const declaration = home.declarationOf(origin);
    const parsed = home.codebase.parse(file);
    const callers = steps.map((step) => toCaller(graph, step, isChanged));
    const entryPoints = findEntryPoints(graph, { file, symbol }, steps, depth);
    const typeOnly = declaration?.kind === 'type' || (declaration?.contract === true && declaration.kind !== 'class');
    const isTestable = !typeOnly && change !== 'removed' && graph.codebase.roleOf(file) === 'source';
    const risk = assessRisk({
      change,
      typeOnly,
      callers: callers.filter((caller) => graph.codebase.roleOf(caller.file) === 'source'),
      // That a command's own file reaches the command says nothing.
      entryPoints: entryPoints.filter((entry) => entry.kind !== 'bin' || entry.file !== file),
      publicName: publicNamesOf(home, origin)[0],
      dependents: callers.length > 0 ? dependentsOf(file) : 0,
      complexity: declaration && change !== 'removed' && !typeOnly ? (parsed?.complexityOf(symbol) ?? 1) : 1,
      commits: commitsTo(file).length,
      untested: isTestable && tests.length === 0 && graph.codebase.tests().length > 0,
    });
    const line = declaration?.line ?? parsed?.outline.imports.find(({ kind }) => kind === 'effect')?.line ?? 1;
    return {
      file,
      line,
      symbol,
      module: moduleOf(home.codebase.packages, file),
      risk,
      callers,
      tests,
      closestTests,
      typeOnly,
      entryPoints,
    };
  };
}
