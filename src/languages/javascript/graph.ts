import { lazy, memoize } from '../../collections';
import { bySymbol } from '../../graph/symbol-id';
import { openLosses } from './losses';
import type { Graph, Codebase } from './model';
import { findExposures } from './modules/exposures';
import { createImportGraph } from './modules/imports';
import { isRouteFile, pathRoutesOf } from './modules/path-routes';
import { commandsOf, publicNamesOf } from './modules/public-names';
import { findAncestors } from './search/ancestors';
import { isDeadExport } from './search/dead-exports';
import { findAccessors } from './search/member-sites';
import { findReferences } from './search/references';
import { findNamedUsers, findFilesNaming, findUsers, findUsersInTest } from './search/users';
import { isWiring } from './strength/injection';
import { openCrossings, isWrite } from './strength/strength';
import { openRunners } from './tests';
import { doubtAbout } from './tests/namers';

/** Each query does its work when first asked, and the costly ones remember it. */
export function createGraph(codebase: Codebase): Graph {
  const imports = createImportGraph(codebase);
  const graph: Graph = {
    codebase,
    imports,
    meanings: codebase.meanings,
    declarationOf: ({ file, symbol }) => codebase.parse(file)?.outline.declarations.get(symbol),
    isReported: (file) => codebase.roleOf(file) === 'source' || codebase.roleOf(file) === 'peripheral',
    exposuresOf: bySymbol((symbol) => findExposures(codebase, imports, symbol)),
    mentionsOf: bySymbol((symbol) => graph.mentionsIn(symbol, (file) => codebase.roleOf(file) !== 'test')),
    mentionsIn: (symbol, includes) => findReferences(codebase, symbol, graph.exposuresOf(symbol), includes),
    ancestorsOf: bySymbol((holder) => findAncestors(graph, holder)),
    filesSeeing: bySymbol((holder) =>
      imports.dependentsOf([holder, ...graph.ancestorsOf(holder)].map(({ file }) => file)),
    ),
    accessorsOf: memoize((name) => findAccessors(codebase, name)),
    usersOf: bySymbol((symbol) => findUsers(graph, symbol, true)),
    likelyUsersOf: bySymbol((symbol) => findUsers(graph, symbol, false)),
    namedUsersOf: (symbol) => findNamedUsers(graph, symbol),
    filesNaming: bySymbol((symbol) => findFilesNaming(graph, symbol)),
    usersInTest: (symbol, test) => findUsersInTest(graph, symbol, test),
    doubtAbout: (file) => doubtAbout(graph, file),
    isDeadExport: (symbol) => isDeadExport(graph, symbol),
    publicNamesOf: (symbol) => publicNamesOf(graph, symbol),
    entryPointsAt: (symbol) => [...commandsOf(graph, symbol), ...pathRoutesOf(codebase, symbol)],
    isRouteFile: (file) => isRouteFile(graph, file),
    get losses() {
      return losses();
    },
    get crossings() {
      return crossings();
    },
    isWiring: (file, reference) => isWiring(graph, file, reference),
    isWrite: (target, mention) => isWrite(graph, target, mention),
    get runners() {
      return runners();
    },
  };
  const crossings = lazy(() => openCrossings(graph));
  const losses = lazy(() => openLosses(graph));
  const runners = lazy(() => openRunners(graph));
  return graph;
}
