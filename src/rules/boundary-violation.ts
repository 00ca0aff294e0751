import type { Diff } from '../change/diff';
import { distinctBy, groupBy } from '../collections';
import { matcher } from '../config/globs';
import { pairKey } from '../coupling/couplings';
import type { Graph } from '../graph/graph';
import { code } from '../report/phrases';
import type { Observation, Rule } from './rule';

interface Dependency {
  /** A file, or a package's name. */
  target: string;
  /** Other names that a boundary may use for it. */
  aliases: string[];
  line: number;
  /** The lines that use it. */
  uses: number[];
}

export const boundaryViolation: Rule = ({ diff, config }) =>
  config.boundaries.flatMap(({ from, deny, allow, reason }) => {
    const [applies, denies, allows] = [matcher(from), matcher(deny), matcher(allow)];
    const violations = (graph: Graph, file: string | undefined): Dependency[] => {
      if (file === undefined || !applies(file) || !graph.isReported(file)) return [];
      return dependenciesOf(graph, file, allows).filter(
        ({ target, aliases }) => [target, ...aliases].some(denies) && ![target, ...aliases].some(allows),
      );
    };
    const old = diff.pairs.flatMap(({ before }) =>
      violations(diff.base, before).map(({ target }) => ({
        file: before ?? '',
        target: diff.fileAtHead(target) ?? target,
      })),
    );
    const oldTargets = groupBy(old, ({ file }) => file);
    return diff.pairs.flatMap(({ after: file = '' }) => {
      const known = new Set(
        formerHomes(diff, file)
          .flatMap((home) => oldTargets.get(home) ?? [])
          .map(({ target }) => target),
      );
      return distinctBy(violations(diff.head, file || undefined), ({ line }) => line)
        .filter(({ target }) => !known.has(target))
        .map(({ target, line, uses }): Observation => ({
          file,
          line,
          message: `This file imports ${code(target)}, which a boundary in the config denies it.${reason ? ` The reason given: ${code(reason)}.` : ''}`,
          fix: fixFor(diff.head, target, (path) => !applies(path) && !denies(path)),
          acceptLines: uses,
          cause: pairKey(file, target),
        }));
    });
  });

/** The files at base that a file's code came from. */
function formerHomes(diff: Diff, file: string): string[] {
  const symbols = [...(diff.head.codebase.parse(file)?.outline.declarations.keys() ?? [])];
  return [diff.fileAtBase(file), ...symbols.map((symbol) => diff.atBase({ file, symbol })?.file)].filter(
    (home) => home !== undefined,
  );
}

/** What a file imports, and what defines the names that it imports: a barrel hides nothing, unless it is allowed. */
function dependenciesOf(
  { codebase, meanings }: Graph,
  file: string,
  isAllowed: (path: string) => boolean,
): Dependency[] {
  const parsed = codebase.parse(file);
  return [...(parsed?.outline.imports ?? []), ...(parsed?.uses().imports ?? [])].flatMap((each) => {
    const resolution = codebase.project.resolve(file, each.specifier);
    const references = parsed?.uses().references.filter((reference) => reference.import === each) ?? [];
    const place = { line: each.line, uses: references.map(({ line }) => line) };
    if (resolution.kind === 'missing') return [];
    const aliases = each.specifier.startsWith('.') ? [] : [each.specifier];
    if (resolution.kind === 'package') return [{ target: resolution.name, aliases, ...place }];
    const definers = isAllowed(resolution.path)
      ? []
      : references
          .map((reference) => meanings.of(file, reference))
          .flatMap((meaning) => (meaning.kind === 'symbol' ? meaning.file : []));
    return [resolution.path, ...definers].map((target) => ({ target, aliases, ...place }));
  });
}

function fixFor(graph: Graph, target: string, isBetween: (path: string) => boolean): string {
  const { codebase } = graph;
  const importers = codebase.tree.has(target)
    ? graph.imports.importersOf(target).map(({ from }) => from)
    : codebase.files.filter((file) => codebase.hintsOf(file).some(({ specifier }) => specifier === target));
  const between = importers.find(
    (file) =>
      codebase.roleOf(file) === 'source' &&
      isBetween(file) &&
      (codebase.parse(file)?.outline.declarations.size ?? 0) > 0,
  );
  if (between) return `Go through ${code(between)}, which may use ${code(target)} and already does.`;
  return `Move the code that needs ${code(target)} to a module that may use it, and call that from here.`;
}
