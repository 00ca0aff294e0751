import { distinct, lazy } from '../../collections';
import { type SymbolId, bySymbol, lastName } from '../../graph/symbol-id';
import type { User } from '../../graph/users';
import { MODULE } from '../../source/parsed-file';
import { findWord, mentions } from '../../source/word-index';
import { reasonOfPins } from '../environment';
import type { MemberSite, Outlined } from './dialect';
import { createImportGraph } from './imports';
import { openCrossings, holderOf } from './crossings';
import { openLosses } from './losses';
import { endsString } from './spellings';
import { leadsTo } from './reach';
import { createSearch } from './search';
import type { Codebase, Graph, Layout, Semantics } from './semantics';

/** A member whose name more files than this hold is sought, past the direct callers, only where its type is named. */
const COMMON_NAME = 12;

const ASKING = { certainty: 'indirect', occurrence: { owner: MODULE, line: 1, usage: 'call', eager: false } } as const;

export function createGraph<Own extends Outlined>(
  codebase: Codebase<Own>,
  layout: Layout,
  understand: (graph: Graph<Own>) => Semantics,
): Graph<Own> {
  let semantics: Semantics | undefined;
  const search = createSearch(() => graph);
  const isInTestCode = ({ file, occurrence }: User): boolean =>
    codebase.parse(file)?.declared.get(occurrence.owner)?.isTestCode === true;
  const isLikely = (symbol: SymbolId, { file, occurrence, certainty }: User): boolean =>
    certainty !== 'probable' || graph.semantics.isProbable(file, occurrence as MemberSite, symbol);
  const callersIn = (symbol: SymbolId, includes: (file: string) => boolean): User[] =>
    search.productUsersIn(symbol, includes).filter((user) => !isInTestCode(user) && isLikely(symbol, user));
  const losses = lazy(() => openLosses(graph));
  /** A runner calls some helpers, such as fixtures, for the tests that ask for them. */
  const askersOf = bySymbol((symbol): string[] => {
    const { kind, member } = graph.declarationOf(symbol) ?? {};
    const isRun = codebase.roleOf(symbol.file) === 'support' && kind === 'function' && !member;
    return isRun ? graph.semantics.tests.reachersOf(symbol).map(({ file }) => file) : [];
  });
  const crossings = lazy(() => openCrossings(graph));
  const likelyUsersOf = bySymbol((symbol) => {
    const holder = holderOf(graph, symbol);
    const isCommon = holder && search.candidatesFor(symbol).filter(graph.isReported).length > COMMON_NAME;
    const types = isCommon ? [holder, ...graph.ancestorsOf(holder)].map((each) => lastName(each.symbol)) : [];
    return callersIn(
      symbol,
      (file) => graph.isReported(file) && (!isCommon || types.some((type) => mentions(codebase.textOf(file), type))),
    );
  });
  const graph: Graph<Own> = {
    ...search,
    codebase,
    meanings: codebase.meanings,
    imports: createImportGraph(codebase, layout.imports),
    get semantics() {
      return (semantics ??= understand(graph));
    },
    declaredAt: ({ file, symbol }) => codebase.parse(file)?.declared.get(symbol),
    declarationOf: ({ file, symbol }) => codebase.parse(file)?.outline.declarations.get(symbol),
    isReported: (file) => codebase.roleOf(file) === 'source' || codebase.roleOf(file) === 'peripheral',
    mentionsOf: bySymbol((symbol) => search.mentionsIn(symbol, (file) => codebase.roleOf(file) !== 'test')),
    ancestorsOf: bySymbol((holder) => graph.semantics.ancestorsOf(holder)),
    usersOf: bySymbol((symbol) => callersIn(symbol, (file) => codebase.roleOf(file) !== 'test')),
    likelyUsersOf,
    namedUsersOf: (symbol) => likelyUsersOf(symbol).filter(({ certainty }) => certainty === 'named'),
    filesNaming: bySymbol((symbol) => {
      const holder = graph.declarationOf(symbol)?.kind === 'constructor' ? holderOf(graph, symbol) : undefined;
      return distinct([
        ...[symbol, holder ?? []].flat().flatMap((each) => search.candidatesFor(each)),
        ...askersOf(symbol),
      ]);
    }),
    usersInTest(symbol, test) {
      const asked: User[] = askersOf(symbol).includes(test) ? [{ ...ASKING, file: test }] : [];
      const users = search.usersIn(symbol, (file) => file === test);
      const isTest = codebase.roleOf(test) === 'test';
      return [...asked, ...users.filter((user) => (isTest || isInTestCode(user)) && isLikely(symbol, user))];
    },
    doubtAbout: () => undefined,
    isDeadExport: (symbol) => isDeadExport(graph, symbol),
    publicNamesOf: bySymbol((symbol) => graph.semantics.publicNamesOf(symbol)),
    entryPointsAt: (symbol) => graph.semantics.entryPointsAt(symbol),
    isRouteFile: (file) => graph.semantics.isRouteFile?.(file) ?? false,
    get losses() {
      return losses();
    },
    get crossings() {
      return crossings();
    },
    isWiring: () => false,
    isWrite: (_, { reference }) => reference.usage === 'write',
    runners: {
      leadFinder: (budget) => (subject) => leadsTo(graph, budget, subject),
      readersOf: () => [],
      untraceableReason: (path, base) =>
        graph.semantics.tests.untraceableReason(path, base) ?? reasonOfPins(path, codebase),
      scopeOf: (file) => graph.semantics.tests.scopeOf?.(file),
      hiddenIn: (file) => graph.semantics.tests.hiddenIn?.(file) ?? {},
      calledByRunner: () => [],
      traceSetup: () => ({ runsAny: () => true, complete: false }),
      mockOf: (test, symbol) => graph.semantics.tests.mockOf?.(test, symbol),
      titlesIn: (text) => graph.semantics.tests.titlesIn(text),
    },
  };
  return graph;
}

/** A name that stands anywhere else, even in a string, may be looked up at run time. */
function isDeadExport(graph: Graph, id: SymbolId): boolean {
  const { codebase } = graph;
  const { implicit = true, member } = graph.declarationOf(id) ?? {};
  const name = lastName(id.symbol);
  const text = codebase.textOf(id.file);
  const isElsewhere = codebase
    .allMentioning(name)
    .some(
      (file) =>
        file !== id.file &&
        (graph.usersIn(id, (each) => each === file).length > 0 || endsString(codebase.textOf(file), name)),
    );
  if (implicit || member || isElsewhere || endsString(text, name)) return false;
  const isUsedAtHome =
    findWord(text, name, findWord(text, name) + 1) >= 0 &&
    graph
      .usersIn(id, (file) => file === id.file)
      .some(({ occurrence: { owner } }) => owner.split('.')[0] !== id.symbol);
  return !isUsedAtHome && graph.publicNamesOf(id).length === 0 && graph.entryPointsAt(id).length === 0;
}
