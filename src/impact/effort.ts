// What would have to be edited along with some symbols.
import { distinct, distinctBy, memoize } from '../collections';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { type User, ownerOf } from '../graph/users';
import type { Effort, EffortKind } from '../report/impact';
import { moduleOf } from '../source/layout';
import { MODULE, CALLS } from '../source/parsed-file';
import { isTestRole } from '../source/role';
import { mentions } from '../source/word-index';

/** The targets of a change that is not yet made. */
export interface Plan {
  /** Those that were named as symbols. */
  named: SymbolId[];
  /** Those that were named as files or folders. */
  files: string[];
  /** Every symbol that they stand for. */
  symbols: SymbolId[];
  /** The tests that reach a symbol. */
  testsOf: (symbol: SymbolId) => string[];
}

/** A file of the product may hold tests too. */
interface Marked {
  isInTest?: boolean;
}
/** A place to edit: a use, or else an import or a re-export. */
type Place = (User | { file: string }) & Marked;

const isUse = (place: Place): place is User => 'occurrence' in place;
const filesOf = (places: Place[]): string[] => distinct(places.map(({ file }) => file));

export function estimateEffort(
  graph: Graph,
  { named, files, symbols, testsOf }: Plan,
  ownersOf: (file: string) => readonly string[],
): Record<EffortKind, Effort | null> {
  const { codebase } = graph;
  const [doomed, whole] = [new Set(symbols.map(idOf)), new Set(files)];
  const testFiles = new Set(codebase.tests());
  const linesOf = memoize((file: string) => codebase.textOf(file).split('\n'));
  const usesOf = (symbol: SymbolId): (User & Marked)[] => [
    ...graph.usersOf(symbol),
    ...graph
      .filesNaming(symbol)
      .filter((file) => testFiles.has(file))
      .flatMap((test) => usesInTest(graph, symbol, test, testsOf))
      .map((use) => ({ ...use, isInTest: true })),
  ];

  const importers = files.flatMap((file) =>
    graph.imports.importersOf(file).flatMap(({ from }) => (whole.has(from) ? [] : { file: from })),
  );
  const exporters = named.flatMap((symbol) =>
    (graph.declarationOf(symbol)?.member ? [] : graph.exposuresOf(symbol)).filter(
      ({ file }) => file !== symbol.file && mentions(codebase.textOf(file), symbol.symbol),
    ),
  );
  // A use under an alias keeps its spelling, so only the file's import changes.
  const respelt = named.flatMap((symbol) => {
    const { member, kind } = graph.declarationOf(symbol) ?? {};
    const spells = (text = ''): boolean => mentions(text, member?.name ?? symbol.symbol);
    return (kind === 'constructor' ? [] : usesOf(symbol)).flatMap((use): Place[] => {
      if (!spells(codebase.textOf(use.file))) return [];
      return member || spells(linesOf(use.file)[use.occurrence.line - 1])
        ? [use]
        : [{ file: use.file, isInTest: use.isInTest }];
    });
  });
  const callables = named.flatMap((symbol) => callableOf(graph, symbol) ?? []);
  const stranded = symbols
    .filter(({ symbol }) => symbol !== MODULE)
    .flatMap(usesOf)
    .filter((use) => !doomed.has(idOf(ownerOf(use))) && !whole.has(use.file));

  const tally = (places: Place[]): Effort => {
    const isTest = ({ file, isInTest }: Place): boolean =>
      graph.isReported(file) ? isInTest === true : isTestRole(codebase.roleOf(file));
    const inProduct = places.filter((place) => graph.isReported(place.file) && !isTest(place));
    const [edited, tests] = [filesOf(inProduct), filesOf(places.filter(isTest))];
    const sites = distinctBy(
      inProduct.filter(isUse),
      ({ file, occurrence }) => `${file}\0${occurrence.position ?? `line ${occurrence.line}`}`,
    );
    return {
      sites: sites.length,
      probable: sites.filter(({ certainty }) => certainty === 'probable').length,
      files: edited.length,
      modules: distinct(edited.map((file) => moduleOf(codebase.packages, file))).length,
      tests: tests.length,
      owners: distinct([...edited, ...tests].flatMap(ownersOf)).length,
    };
  };
  const calls = callables.flatMap(usesOf).filter(({ occurrence }) => CALLS.has(occurrence.usage));
  return {
    rename: tally([...respelt, ...exporters, ...importers]),
    parameter: callables.length > 0 ? tally(calls) : null,
    removal: tally([...stranded, ...exporters, ...importers]),
  };
}

/** What would take the parameter. */
function callableOf(graph: Graph, target: SymbolId): SymbolId | undefined {
  const kind = graph.declarationOf(target)?.kind;
  return kind === 'function' || kind === 'constructor' || kind === 'class' ? target : undefined;
}

/** A test file uses a member if it reaches and names it. To parse them all for a count of files would take seconds. */
function usesInTest(graph: Graph, target: SymbolId, file: string, testsOf: Plan['testsOf']): User[] {
  const { member, kind } = graph.declarationOf(target) ?? {};
  if (!member || kind === 'constructor' || graph.isReported(file))
    return graph.usersInTest(target, file).filter(({ certainty }) => certainty !== 'probable');
  const [, ...following] = testsOf(target).includes(file) ? graph.codebase.textOf(file).split(`.${member.name}`) : [];
  const uses = following.filter((rest) => !/^[\w$]/.test(rest));
  const usage = uses.some((rest) => /^(?:[(<]|::<)/.test(rest)) ? 'call' : 'value';
  const occurrence = { owner: MODULE, line: 1, usage, eager: false } as const;
  return uses.length > 0 ? [{ file, occurrence, certainty: 'probable' }] : [];
}
