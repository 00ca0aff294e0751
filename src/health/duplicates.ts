import { distinct, groupBy, sortBy } from '../collections';
import { remedyForCopy } from '../coupling/remedy-boundaries';
import { limitsOf } from '../coupling/remedy-limits';
import { logicAt } from '../coupling/twins';
import { idOf } from '../graph/symbol-id';
import { code, listOf } from '../report/phrases';
import { acceptedReason } from '../rules/accepts';
import { sum } from './files';
import { clustersOf } from './groups';
import type { Check } from './survey';

/** One problem for each family of copies. An accept comment on any of them accepts it. */
export const duplicates: Check = (survey) => {
  const { graph, copies, churn, moduleAt } = survey;
  const limits = limitsOf(graph, survey);
  const bySymbol = groupBy(copies, ({ symbol }) => idOf(symbol));
  const families = clustersOf(
    [...bySymbol.keys()],
    copies.map(({ symbol, twin }) => [idOf(symbol), idOf(twin)]),
  );
  return families.flatMap((family) => {
    const own = family.flatMap((id) => bySymbol.get(id) ?? []);
    const [copy] = sortBy(
      own,
      ({ symbol, line }) => Number(acceptedReason(graph, symbol.file, [line]) === undefined),
      ({ twin }) => -twin.likeness,
      // The one that is exported and most used is the one to keep.
      ({ twin }) => -graph.exposuresOf(twin).flatMap(({ importers }) => importers).length,
    );
    if (!copy) return [];
    const { symbol, line, twin } = copy;
    const files = distinct(own.flatMap((each) => [each.symbol.file, each.twin.file]));
    const others = family.filter((id) => id !== idOf(symbol) && id !== idOf(twin));
    const likeness =
      twin.likeness === 1 ? 'repeats the logic of' : `is ${Math.floor(twin.likeness * 100)}% the same as`;
    const bulk = ((logicAt(graph, symbol)?.tokens.length ?? 0) * (family.length - 1)) / 70;
    const commits = sum(files.map((file) => churn.commitsTo(file).length));
    const isSpread = distinct(files.map(moduleAt)).length > 1;
    return {
      weight: Math.min(60, 10 + 5 * Math.log2(bulk) + Math.min(10, commits / 2) + (isSpread ? 10 : 0)),
      file: symbol.file,
      line,
      message: `${code(symbol.symbol)} ${likeness} ${code(twin.symbol)} at ${code(`${twin.file}:${twin.line}`)}, so a fix to one will miss the other.${others.length > 0 ? ` Much the same is in ${listOf(others.map(code))}.` : ''}`,
      fix: remedyForCopy(limits, symbol, twin, twin.likeness === 1),
      related: files.filter((file) => file !== symbol.file),
      size: family.length - 1,
    };
  });
};
