import { findChanges } from '../change/diff';
import type { Diff } from '../change/model';
import { distinct, distinctBy, groupBy, sortBy } from '../collections';
import { scoreCouplings } from '../coupling/couplings';
import { linksOf } from '../coupling/links';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { findBlindSpots } from '../impact/blind-spots';
import { addClients, routesBehind } from '../impact/clients';
import { estimateEffort } from '../impact/effort';
import { findImpact } from '../impact/impact';
import { asEntryPoint, routesIn } from '../links/routes/lookup';
import { nameOf } from '../links/routes/route';
import { openWeb } from '../links/web';
import type { ImpactTarget, WhatIf } from '../report/impact';
import type { ChangeKind } from '../report/report';
import { ownersAffected } from './compare';
import { filesOf, symbolsOf } from './impact-targets';
import type { Snapshot } from './snapshot';

/** Treats the targets as the diff of a pull request, so that the answer is the one which that would get. */
export function whatIf(snapshot: Snapshot, targets: ImpactTarget[], kind: ChangeKind): WhatIf {
  const { graph, config, churn, ownersOf } = snapshot;
  const paths = distinct(targets.flatMap((target) => filesOf(graph, target))).sort();
  const unchanged = findChanges({ base: graph, head: graph }, paths);
  const readable = new Set(unchanged.pairs.map(({ after }) => after));
  const symbols = distinctBy(
    targets.flatMap((target) => symbolsOf(graph, target)),
    idOf,
  ).filter(({ file }) => readable.has(file));
  const declaring = new Set<string | undefined>(symbols.map(({ file }) => file));
  const diff: Diff = {
    ...unchanged,
    // A file with no symbols, such as a barrel, is followed as a whole.
    pairs: unchanged.pairs.filter(({ after }) => declaring.has(after)),
    changes: symbols.map((symbol) => ({ kind, before: symbol, after: symbol })),
  };
  const reach = findImpact(diff, { depth: config.depth, commitsTo: churn.commitsTo });
  const asked = targets.flatMap(({ route }) => route ?? []);
  for (const change of reach.changes) {
    const own = routesIn(graph, change).filter((route) => asked.length === 0 || asked.includes(nameOf(route)));
    change.within = distinct(own.flatMap((route) => (route.handler() ? [] : nameOf(route))));
    change.entryPoints = distinctBy(
      [...own.map((route) => asEntryPoint(route)), ...change.entryPoints],
      ({ kind, name }) => `${kind} ${name}`,
    );
  }
  addClients(graph, openWeb([graph]), routesBehind(graph, reach.changes), reach.changes);
  const wholeFiles = targets.flatMap((target) => (target.symbol === undefined ? filesOf(graph, target) : []));
  const named = targets.flatMap(({ file, symbol }) => (symbol === undefined ? [] : { file, symbol }));
  const tests = new Map(reach.changes.map((change) => [idOf(change), change.tests]));
  const testsOf = (symbol: SymbolId): string[] => tests.get(idOf(symbol)) ?? [];
  return {
    schemaVersion: 1,
    head: snapshot.version,
    targets,
    risk: reach.changes[0]?.risk.level ?? 'low',
    depth: config.depth,
    ...reach,
    owners: ownersAffected(
      reach.changes.flatMap(({ callers }) => callers),
      ownersOf,
    ),
    importers: distinct(wholeFiles.flatMap((file) => graph.imports.importersOf(file).map(({ from }) => from)))
      .filter((file) => graph.isReported(file) && !paths.includes(file))
      .sort(),
    ...dependenciesOf(snapshot, symbols),
    effort: estimateEffort(graph, { named, files: wholeFiles, symbols, testsOf }, ownersOf),
    blindSpots: [...snapshot.blindSpots, ...findBlindSpots(diff)],
    warnings: snapshot.warnings,
  };
}

function dependenciesOf(
  { graph, churn, ownersOf }: Snapshot,
  symbols: SymbolId[],
): Pick<WhatIf, 'dependencies' | 'packages'> {
  const own = new Set(symbols.map(idOf));
  const files = distinct(symbols.map(({ file }) => file));
  const links = files.flatMap((file) => linksOf(graph, file)).filter(({ from }) => own.has(idOf(from)));
  const couplings = sortBy(scoreCouplings(graph, links, { ownersOf, churn }), ({ score }) => score.balance);
  const meanings = files.flatMap((file) =>
    (graph.codebase.parse(file)?.uses().references ?? [])
      .filter(({ owner }) => own.has(idOf({ file, symbol: owner })))
      .flatMap((reference) => {
        const meaning = graph.meanings.of(file, reference);
        // What the language itself declares needs no import, and is no dependency.
        return meaning.kind === 'package' && !reference.import ? [] : meaning;
      }),
  );
  const used = [
    ...links.map(({ to }) => to),
    ...meanings.flatMap((meaning) =>
      meaning.kind === 'symbol' ? { file: meaning.file, symbol: (meaning.member ?? meaning.declaration).name } : [],
    ),
  ].filter((symbol) => !own.has(idOf(symbol)));
  const dependencies = [...groupBy(used, ({ file }) => file)].map(([file, group]) => ({
    file,
    symbols: distinct(group.map(({ symbol }) => symbol)).sort(),
    score: couplings.find(({ to }) => to === file)?.score ?? null,
  }));
  return {
    dependencies: sortBy(
      dependencies,
      ({ score }) => score?.balance ?? Infinity,
      ({ file }) => file,
    ),
    packages: distinct(meanings.flatMap((meaning) => (meaning.kind === 'package' ? meaning.name : []))).sort(),
  };
}
