import { distinct, sortBy } from '../collections';
import { countCompanions } from '../coupling/co-change';
import type { Graph } from '../graph/graph';
import type { FileHealth } from '../report/health';
import type { Survey } from './survey';

/** A file's declarations, the one with most branches first. */
export function branchesIn({ codebase }: Graph, file: string): { name: string; line: number; branches: number }[] {
  const parsed = codebase.parse(file);
  if (!parsed) return [];
  return sortBy(
    [...parsed.outline.declarations.values()].map(({ name, line }) => ({
      name,
      line,
      branches: parsed.complexityOf(name) - 1,
    })),
    ({ branches }) => -branches,
  );
}

export const sum = (amounts: number[]): number => amounts.reduce((total, amount) => total + amount, 0);

export function measureFile(survey: Survey, path: string): FileHealth {
  const { graph, churn } = survey;
  const [leaving, entering] = [survey.leaving(path), survey.entering(path)];
  const companions = [...countCompanions(churn.commitsTo(path))].filter(
    ([file]) => file !== path && graph.codebase.roleOf(file) === 'source',
  );
  const names = distinct([
    ...leaving.flatMap(({ links }) => links.map(({ from }) => from.symbol)),
    ...entering.flatMap(({ links }) => links.map(({ to }) => to.symbol)),
  ]);
  return {
    path,
    module: survey.moduleAt(path),
    lines: graph.codebase.textOf(path).trimEnd().split('\n').length,
    branches: sum(branchesIn(graph, path).map(({ branches }) => branches)),
    commits: churn.commitsTo(path).length,
    sumOfCoupling: sum(companions.map(([, together]) => together)),
    dependents: entering.length,
    dependencies: leaving.length,
    symbols: sortBy(
      names.map((name) => ({ name, line: graph.declarationOf({ file: path, symbol: name })?.line ?? 1 })),
      ({ line }) => line,
    ),
  };
}
