import { overlap, runsOf } from '../change/resemblance';
import { memoize, memoizeWeakly, sortBy } from '../collections';
import type { Graph } from '../graph/graph';
import type { SymbolId } from '../graph/symbol-id';
import type { Logic } from '../source/parsed-file';
import { mentions } from '../source/word-index';

export interface Twin extends SymbolId {
  line: number;
  /** 1 for the same logic under other names. */
  likeness: number;
}

/** Below these, two functions are alike by chance or by convention. */
const LEAST_TOKENS = 70;
const LEAST_STEPS = 4;
const RUN_LENGTH = 5;
export const NEAR_COPY = 0.8;
const MOST_LANDMARKS = 8;
const MOST_CANDIDATE_FILES = 8;

const runsIn = memoizeWeakly(({ tokens }: Logic) => runsOf(tokens, RUN_LENGTH));

/** A function's logic, if there is enough of it to be worth sharing. */
export function logicAt(graph: Graph, id: SymbolId): Logic | undefined {
  const kind = graph.codebase.roleOf(id.file) === 'source' ? graph.declarationOf(id)?.kind : undefined;
  const logic =
    kind === 'function' || kind === 'constructor' ? graph.codebase.parse(id.file)?.logicOf(id.symbol) : undefined;
  return logic && logic.tokens.length >= LEAST_TOKENS && logic.steps >= LEAST_STEPS ? logic : undefined;
}

export function likenessOf(a: Logic | undefined, b: Logic | undefined): number {
  if (!a || !b || Math.min(a.tokens.length, b.tokens.length) < 0.7 * Math.max(a.tokens.length, b.tokens.length))
    return 0;
  return overlap(runsIn(a), runsIn(b));
}

/**
 * Returns a search for the functions in other files that hold the same logic. A copy keeps the property names and
 * literals of its original, so only files that have nearly all of them are parsed.
 */
export function twinFinder(graph: Graph): (logic: Logic, ownFile: string) => Twin[] {
  const { codebase } = graph;
  const holding = memoize(
    (word: string) => new Set(codebase.mentioning(word).filter((file) => codebase.roleOf(file) === 'source')),
  );
  return (logic, ownFile) => {
    const landmarks = sortBy(logic.landmarks, ({ length }) => -length).slice(0, MOST_LANDMARKS);
    const needed = Math.ceil(landmarks.length * 0.75);
    const holders = sortBy(landmarks.map(holding), ({ size }) => size);
    const pool =
      landmarks.length > 0
        ? holders.slice(0, landmarks.length - needed + 1).flatMap((files) => [...files])
        : [...holding('return')];
    const shareIn = memoize(
      (file: string) => logic.landmarks.filter((word) => mentions(codebase.textOf(file), word)).length,
    );
    const files = [...new Set(pool)].filter(
      (file) =>
        file !== ownFile &&
        holders.filter((each) => each.has(file)).length >= needed &&
        shareIn(file) >= logic.landmarks.length * 0.75,
    );
    const twins = sortBy(
      files,
      (file) => -shareIn(file),
      (file) => codebase.textOf(file).length,
      String,
    )
      .slice(0, MOST_CANDIDATE_FILES)
      .flatMap((file) =>
        [...(codebase.parse(file)?.outline.declarations.values() ?? [])].flatMap(({ name: symbol, line }) => {
          const text = codebase.parse(file)?.textOf(symbol) ?? '';
          if (landmarks.filter((word) => text.includes(word)).length < needed) return [];
          const likeness = likenessOf(logic, logicAt(graph, { file, symbol }));
          return likeness >= NEAR_COPY ? { file, symbol, line, likeness } : [];
        }),
      );
    return sortBy(twins, ({ likeness }) => -likeness);
  };
}
