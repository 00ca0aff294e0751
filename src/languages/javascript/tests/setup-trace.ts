// The search for tests goes outwards from a change, and takes files whole once its budget is spent. That costs an
// ordinary test little, but a set-up file brings a whole project. So what it runs is traced again, from its own end.
import { groupBy, memoize } from '../../../collections';
import type { Edge } from '../../../graph/imports';
import type { SetupTrace } from '../../../graph/reach';
import { type SymbolId, idOf } from '../../../graph/symbol-id';
import type { Meaning } from '../../../source/meanings';
import type { Declaration, Reference } from '../../../source/parsed-file';
import type { Graph } from '../model';
import { registersOnLoad } from './registration';
import { calledByRunner, loadedImports } from './runners/loading';
import { isOpaque } from './symbol-reach';

/** With more text than this to look into, a set-up file is taken to run all that it loads. */
const TEXT_BUDGET = 3_000_000;

/** `near` holds every file that may lead to a change, and no other is looked into. The walk goes only as far as a question needs. */
export function traceSetup(graph: Graph, setup: string, near: Set<string>): SetupTrace {
  const { codebase } = graph;
  const loaded = new Set([setup]);
  const edges: { to: string; edge: Edge }[] = [];
  for (const file of loaded)
    for (const each of loadedImports(graph, setup, file)) {
      loaded.add(each.to);
      if (near.has(each.to)) edges.push(each);
    }
  const files = [...loaded].filter((file) => near.has(file) && codebase.roleOf(file) !== 'asset');
  if (files.reduce((sum, file) => sum + codebase.textOf(file).length, 0) > TEXT_BUDGET)
    return { runsAny: (subjects) => subjects.some(({ file }) => loaded.has(file)), complete: false };

  const walk = createWalk(graph, new Set(files));
  function* steps(): Generator<void> {
    for (const symbol of calledByRunner(graph, setup)) walk.enter({ file: setup, symbol });
    yield* walk.proceed();
    for (const file of files) {
      walk.load(file);
      yield* walk.proceed();
    }
    // A file that is loaded by a computed name or by its path shows no use of any one symbol.
    for (const { to, edge } of edges) {
      if (isOpaque(graph, edge)) walk.enterExports(to);
      yield* walk.proceed();
    }
  }
  const pending = steps();
  return {
    runsAny(subjects) {
      const ids: string[] = [];
      for (const { file, symbol } of subjects.filter(({ file }) => loaded.has(file))) {
        const declaration = symbol === undefined ? undefined : graph.declarationOf({ file, symbol });
        if (!declaration || declaration.kind === 'module') return true;
        ids.push(idOf({ file, symbol: declaration.name }));
      }
      while (ids.length > 0 && !ids.some(walk.hasRun)) if (pending.next().done) break;
      return ids.some(walk.hasRun);
    },
    complete: true,
  };
}

/** Whatever running code names is taken to run, and a class or object with all its members. */
function createWalk(graph: Graph, files: Set<string>) {
  const { codebase, meanings } = graph;
  const entered = new Set<string>();
  const queue: SymbolId[] = [];
  const holders = new Set<string>();
  const opened = new Set<string>();
  const declarationsIn = (file: string): Declaration[] => [
    ...(codebase.parse(file)?.outline.declarations.values() ?? []),
  ];
  const membersIn = memoize((file: string) => groupBy(declarationsIn(file), ({ member }) => member?.holder));
  const referencesIn = ({ file, symbol }: SymbolId): Reference[] =>
    codebase.parse(file)?.usesIn(symbol).references ?? [];

  const enter = (id: SymbolId): void => {
    if (!files.has(id.file) || entered.has(idOf(id)) || !graph.declarationOf(id)) return;
    entered.add(idOf(id));
    queue.push(id);
  };
  const enterExports = (file: string): void => {
    if (!files.has(file) || opened.has(file)) return;
    opened.add(file);
    for (const name of meanings.exportedNames(file)) enterMeaning(meanings.ofExport(file, [name]));
  };
  const enterMeaning = (meaning: Meaning): void => {
    if (meaning.kind === 'module') enterExports(meaning.file);
    if (meaning.kind !== 'symbol') return;
    const { file, declaration, member } = meaning;
    const standsAlone =
      member &&
      member.member?.style !== 'instance' &&
      !declaration.derived &&
      !codebase.parse(file)?.dispatchers().has(declaration.name);
    holders.add(idOf({ file, symbol: declaration.name }));
    enter({ file, symbol: (standsAlone ? member : declaration).name });
  };
  const follow = (file: string, references: Reference[]): void => {
    for (const reference of references.filter(({ usage }) => usage !== 'type')) {
      const meaning = meanings.of(file, reference);
      const resolution =
        meaning.kind === 'unknown' && reference.import && codebase.project.resolve(file, reference.import.specifier);
      if (resolution && resolution.kind === 'file') enterExports(resolution.path);
      else enterMeaning(meaning);
    }
  };

  return {
    enter,
    enterExports,
    load(file: string): void {
      for (const { name: symbol, kind, implicit } of declarationsIn(file)) {
        if (!implicit && (kind === 'function' || kind === 'constructor' || kind === 'type')) continue;
        const references = referencesIn({ file, symbol });
        const isWhole = kind === 'module' || registersOnLoad(graph, { file, symbol });
        follow(file, isWhole ? references : references.filter(({ eager }) => eager));
      }
    },
    /** Looks into what has been entered, one symbol at each step. */
    *proceed(): Generator<void> {
      for (let next; (next = queue.shift()); yield) {
        const { file, symbol } = next;
        follow(file, referencesIn(next));
        for (const { name } of membersIn(file).get(symbol) ?? []) enter({ file, symbol: name });
      }
    },
    hasRun: (id: string): boolean => entered.has(id) || holders.has(id),
  };
}
