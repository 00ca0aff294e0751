import type { Diff } from '../change/model';
import { isOnlyMended } from '../change/revealed';
import { distinct, distinctBy, groupBy, memoize } from '../collections';
import { matcher } from '../config/globs';
import { STRENGTH } from '../coupling/balance';
import { pairKey } from '../coupling/couplings';
import { type Limits, limitsOf, privatePlaceOf } from '../coupling/remedy-limits';
import { describeImport } from '../coupling/remedy-ways';
import { seeThrough } from '../graph/aliases';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { code } from '../report/phrases';
import type { Import } from '../source/targets';
import { mentions } from '../source/word-index';
import type { Observation, Rule } from './rule';

interface Dependency {
  /** A file, or a package's name. */
  target: string;
  /** Other names that a boundary may use for it. */
  aliases: string[];
  import: Import;
  line: number;
  /** The lines that use it. */
  uses: number[];
  /** What the import is used for, wherever that is defined. */
  symbols: SymbolId[];
}

export const boundaryViolation: Rule = (evidence) => {
  const { diff, config } = evidence;
  const limits = limitsOf(diff.head, evidence);
  return config.boundaries.flatMap(({ from, deny, allow, reason }) => {
    const [applies, denies, allows] = [matcher(from), matcher(deny), matcher(allow)];
    const violations = (graph: Graph, file: string | undefined): Dependency[] => {
      if (file === undefined || !applies(file) || !graph.isReported(file)) return [];
      return dependenciesOf(graph, file, allows).filter(
        ({ target, aliases }) => [target, ...aliases].some(denies) && ![target, ...aliases].some(allows),
      );
    };
    const violationsAtBase = memoize((file: string) => violations(diff.base, file));
    const betweenOf = memoize((target: string) =>
      usersOf(diff.head, target).filter((path) => !applies(path) && !denies(path)),
    );
    return diff.pairs.flatMap(({ after: file }) => {
      const found = violations(diff.head, file);
      if (file === undefined || found.length === 0) return [];
      const isOld = oldDebt(diff, formerHomes(diff, file).flatMap(violationsAtBase));
      // A file that moves into the boundary is judged anew.
      const isMended = (each: Dependency): boolean =>
        applies(diff.fileAtBase(file) ?? '') && isOnlyMended(diff, file, each.import);
      return distinctBy(
        found.filter((each) => !isOld(each) && !isMended(each)),
        ({ line }) => line,
      ).map(({ target, line, uses, symbols }): Observation => ({
        file,
        line,
        message: `This file imports ${code(target)}, which a boundary in the config denies it.${reason ? ` The reason given: ${code(reason)}.` : ''}`,
        fix: fixFor(limits, file, target, symbols, betweenOf(target)),
        acceptLines: uses,
        cause: pairKey(file, target),
      }));
    });
  });
};

/** A violation is old if its target is, or if it takes only what was taken before from another file or by another way. */
function oldDebt(diff: Diff, old: Dependency[]): (violation: Dependency) => boolean {
  const targets = new Set(old.map(({ target }) => diff.fileAtHead(target) ?? target));
  const taken = new Set(old.flatMap(({ symbols }) => symbols.map((symbol) => idOf(diff.atHead(symbol) ?? symbol))));
  return ({ target, symbols }) =>
    targets.has(target) || (symbols.length > 0 && symbols.every((each) => taken.has(idOf(each))));
}

/** The files at base that a file's code came from. */
function formerHomes(diff: Diff, file: string): string[] {
  const symbols = [...(diff.head.codebase.parse(file)?.outline.declarations.keys() ?? [])];
  const homes = [diff.fileAtBase(file), ...symbols.map((symbol) => diff.atBase({ file, symbol })?.file)];
  return distinct(homes.filter((home) => home !== undefined));
}

/** What a file imports, and what defines the names that it imports: a barrel hides nothing, unless it is allowed. */
function dependenciesOf(graph: Graph, file: string, isAllowed: (path: string) => boolean): Dependency[] {
  const { codebase, meanings } = graph;
  const parsed = codebase.parse(file);
  if (!parsed) return [];
  const namesTaken = groupBy([...parsed.outline.bindings, ...parsed.uses().references], (name) => name.import);
  return [...parsed.outline.imports, ...parsed.uses().imports].flatMap((each) => {
    const { specifier, line } = each;
    const resolution = codebase.project.resolve(file, specifier);
    if (resolution.kind === 'missing') return [];
    const names = namesTaken.get(each) ?? [];
    const place = { import: each, line, uses: names.map((name) => name.line) };
    const aliases = specifier.startsWith('.') ? [] : codebase.language.spellingsOf(specifier, file);
    if (resolution.kind === 'package') return [{ target: resolution.name, aliases, symbols: [], ...place }];
    const symbols = names
      .map((name) => meanings.of(file, name))
      .filter((meaning) => meaning.kind === 'symbol')
      .flatMap((meaning) => (isAllowed(meaning.file) ? meaning : distinct([meaning, seeThrough(graph, meaning)])))
      .map((meaning) => ({ file: meaning.file, symbol: meaning.declaration.name }));
    const definers = isAllowed(resolution.path) ? [] : [...groupBy(symbols, (symbol) => symbol.file)];
    return [[resolution.path, symbols] as const, ...definers].map(([target, taken]) => ({
      target,
      aliases,
      symbols: taken,
      ...place,
    }));
  });
}

function usersOf({ codebase, imports }: Graph, target: string): string[] {
  return codebase.tree.has(target)
    ? imports.importersOf(target).map(({ from }) => from)
    : codebase.files.filter((file) => imports.hintsOf(file).some(({ specifier }) => specifier === target));
}

function fixFor(limits: Limits, from: string, target: string, symbols: SymbolId[], candidates: string[]): string {
  const { graph } = limits;
  const { codebase } = graph;
  const denied = codebase.tree.has(target) ? describeImport(graph, target) : code(target);
  const between = candidates.find(
    (file) =>
      codebase.roleOf(file) === 'source' &&
      symbols.every(({ symbol }) => symbol === 'default' || mentions(codebase.textOf(file), symbol)) &&
      (codebase.parse(file)?.outline.declarations.size ?? 0) > 0 &&
      privatePlaceOf(graph, from, file) === undefined &&
      limits.isLoose(from, file, STRENGTH.functional) &&
      limits.mayImport(from, file),
  );
  if (between) return `Go through ${describeImport(graph, between)}, which may use ${denied} and already does.`;
  return `Move the code that needs ${denied} to a module that may use it, and call that from here.`;
}
