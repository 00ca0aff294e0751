import { declarationsIn } from '../change/declarations';
import { isWithin } from '../git/paths';
import type { Graph } from '../graph/graph';
import { unseenNamersOf } from '../graph/sight';
import { entryPointFinder } from '../impact/entry-points';
import { code, listOf } from '../report/phrases';
import { acceptedReason } from '../rules/accepts';
import type { Declaration } from '../source/parsed-file';
import { mentions } from '../source/word-index';
import type { Check } from './survey';

const CONVENTIONAL = ['default', 'handler', 'middleware', 'config'];

/** The top-level declarations that a file exports. */
export function exportsOf(graph: Graph, file: string): Declaration[] {
  const targets = [...(graph.codebase.parse(file)?.outline.exports.values() ?? [])];
  const names = new Set(targets.flatMap((target) => (target.import ? [] : target.path.slice(0, 1))));
  return graph.codebase.language.isStub(file) ? [] : declarationsIn(graph, file).filter(({ name }) => names.has(name));
}

/** One problem for each file, and one more for each export that is accepted. */
export const deadExports: Check = (survey) => {
  const { graph } = survey;
  const { tree, packages, project } = graph.codebase;
  const pages = tree.paths.filter(graph.codebase.language.isPage);
  return survey.files.flatMap((file) => {
    const used = new Set(
      survey.entering(file).flatMap(({ links }) => links.flatMap((link) => (link.importLine ? link.to.symbol : []))),
    );
    const isInPage = (name: string): boolean =>
      pages.some((page) => isWithin(packages.of(file).folder, page) && mentions(tree.read(page) ?? '', name));
    // What is marked internal is no API, yet other packages can import it.
    const isAtEntry = (symbol: string): boolean =>
      graph.exposuresOf({ file, symbol }).some((exposure) => project.entriesOf(exposure.file).length > 0);
    const dead = exportsOf(graph, file).filter(
      ({ name: symbol, implicit }) =>
        !used.has(symbol) &&
        !implicit &&
        graph.isDeadExport({ file, symbol }) &&
        unseenNamersOf(graph, { file, symbol }).length === 0 &&
        !isInPage(symbol) &&
        !isAtEntry(symbol),
    );
    if (dead.length === 0 || isLoadedUnseen(graph, file)) return [];
    const accepted = dead.filter(({ line }) => acceptedReason(graph, file, [line]) !== undefined);
    const groups = [dead.filter((each) => !accepted.includes(each)), ...accepted.map((each) => [each])];
    return groups.filter(({ length }) => length > 0).map((group) => describe(file, group));
  });
};

/** A framework or a host loads a route, a page, a worker or a handler by its path, and takes its exports by name. */
function isLoadedUnseen(graph: Graph, file: string): boolean {
  const outline = graph.codebase.parse(file)?.outline;
  const isImported = graph.imports.importersOf(file).some(({ from }) => graph.isReported(from));
  const looksLoaded = outline?.exportStyle !== 'named' || CONVENTIONAL.some((name) => outline.exports.has(name));
  if (!isImported && looksLoaded) return true;
  return exportsOf(graph, file).some(({ name }) =>
    entryPointFinder(graph, 1)({ file, symbol: name }, []).some(
      (entry) => entry.kind !== 'export' && entry.file === file,
    ),
  );
}

function describe(file: string, dead: Declaration[]) {
  const names = listOf(
    dead.map(({ name }) => code(name)),
    5,
  );
  const it = dead.length > 1 ? 'them' : 'it';
  return {
    weight: Math.min(20, 5 + 3 * Math.log2(dead.length)),
    file,
    line: dead[0]?.line ?? 1,
    message: `Nothing uses ${names}, not even a test, and no entry point of a package exports ${it}.`,
    fix: dead.some(({ runsOnLoad }) => runsOnLoad)
      ? `Delete ${it}, keeping any call that has an effect when the file loads.`
      : `Delete ${it}.`,
    related: [],
    size: dead.length,
  };
}
