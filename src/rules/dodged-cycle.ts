import { distinctBy, lazy } from '../collections';
import { describeLoop } from '../coupling/cuts';
import { loadEdgeFinder, loadPathFinder } from '../graph/cycles';
import type { Graph } from '../graph/graph';
import { code } from '../report/phrases';
import { MODULE } from '../source/parsed-file';
import type { Observation, Rule } from './rule';

/** An import inside a function keeps a new loop from failing at start-up, and leaves the files as bound as the loop would. */
export const dodgedLoops: Rule = ({ diff }) => {
  const { base, head } = diff;
  const [then, now] = [base, head].map((graph) => lazy(() => loadPathFinder(graph, loadEdgeFinder(graph))));
  return diff.pairs.flatMap(({ before, after }) => {
    if (after === undefined || head.codebase.roleOf(after) !== 'source') return [];
    const known = new Set(before === undefined ? [] : lateImportsOf(base, before).map(({ to }) => diff.fileAtHead(to)));
    return lateImportsOf(head, after).flatMap(({ to, line }): Observation | [] => {
      const way = known.has(to) ? undefined : now?.().pathBetween(to, after);
      const old = diff.fileAtBase(to);
      const wasLoop =
        way &&
        before !== undefined &&
        old !== undefined &&
        then?.().pathBetween(before, old) &&
        then().pathBetween(old, before);
      if (!way || wasLoop || now?.().pathBetween(after, to)) return [];
      return {
        file: after,
        line,
        message: `This import stands inside a function, where it hides a new loop: ${describeLoop([after, to, ...way])}.`,
        fix: `Move what both need out of ${code(to)} or this file, or pass it in as an argument.`,
        isAside: true,
      };
    });
  });
};

/** `import()` is left out, as its job is to split a bundle. */
function lateImportsOf({ codebase }: Graph, file: string): { to: string; line: number }[] {
  const lines = lazy(() => codebase.textOf(file).split('\n'));
  const parsed = codebase.parse(file);
  const atTop = new Set(parsed?.outline.declarations.has(MODULE) ? parsed.usesIn(MODULE).imports : []);
  const found = (parsed?.uses().imports ?? [])
    .filter((each) => !atTop.has(each))
    .flatMap(({ kind, specifier, line }) => {
      const isLate = kind === 'lazy' && /^\s+(?:from|import) |\brequire\(/.test(lines()[line - 1] ?? '');
      const resolution = isLate ? codebase.project.resolve(file, specifier) : undefined;
      return resolution?.kind === 'file' && resolution.path !== file && codebase.roleOf(resolution.path) === 'source'
        ? { to: resolution.path, line }
        : [];
    });
  return distinctBy(found, ({ to }) => to);
}
