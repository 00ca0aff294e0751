// How a symbol has been changing, and how often its callers had to follow.
import { distinct, distinctBy, memoize, sortBy } from '../collections';
import type { EditReader, FileEdit } from '../git/mainline-edits';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { moduleOf } from '../source/layout';
import { type Touch, touchesOf } from './line-history';

type Commit = FileEdit['commit'];

/** Each list is newest first, and part of the one before. */
export interface Past {
  changes: Commit[];
  /** Those that also edited a call of it in another file. */
  followed: Commit[];
  /** Those where that file is in another module. */
  followedAfar: Commit[];
}

export const STILL: Past = { changes: [], followed: [], followedAfar: [] };

export interface Used extends SymbolId {
  uses: { file: string; line: number }[];
}

/** The longest call whose lines are followed. */
const MOST_LINES = 15;

/** By `file#symbol`. A symbol whose file's edits cannot be read is left out. Only commits that `count` do. */
export async function readPasts(
  graph: Graph,
  symbols: Used[],
  read: EditReader,
  counts: (commit: Commit) => boolean,
): Promise<Map<string, Past>> {
  const { codebase } = graph;
  const files = distinct(symbols.flatMap(({ file, uses }) => [file, ...uses.map((use) => use.file)]));
  const edits = await read(new Map(files.map((file) => [file, codebase.tree.idOf(file) ?? ''])));
  const linesOf = memoize((file: string) => codebase.textOf(file).split('\n'));
  const touchesIn = memoize((file: string) => touchesOf(edits.get(file) ?? [], linesOf(file).length));

  /** What happened to some lines since `anchor`, which names their subject, was written. */
  function commitsTo(file: string, lines: number[], anchor: number): Commit[] {
    const touches = touchesIn(file);
    const born = touches.get(anchor)?.find(({ isBirth }) => isBirth)?.age ?? Infinity;
    const all = lines.flatMap((line, index): Touch[] => [
      ...(touches.get(line) ?? []),
      ...((index < lines.length - 1 && touches.get(line + 0.5)) || []),
    ]);
    return distinctBy(
      sortBy(
        all.filter(({ age }) => age < born),
        ({ age }) => age,
      ),
      ({ age }) => age,
    )
      .map(({ commit }) => commit)
      .filter(counts);
  }
  const ownCommitsOf = ({ file, symbol }: SymbolId): Commit[] => {
    const declaration = graph.declarationOf({ file, symbol });
    const lines = declaration
      ? codebase
          .parse(file)
          ?.linesOf(symbol)
          .map(({ line }) => line)
      : [];
    return commitsTo(file, lines ?? [], declaration?.line ?? 0);
  };

  return new Map(
    symbols.flatMap(({ file, symbol, uses }) => {
      if (!edits.has(file)) return [];
      if (edits.get(file)?.length === 0) return [[idOf({ file, symbol }), STILL]];
      // Whoever makes an object runs its constructor.
      const parts = [symbol, `${symbol}.constructor`, `${symbol}.__init__`];
      const changes = distinct(parts.flatMap((part) => ownCommitsOf({ file, symbol: part })));
      const followers = (changes.length > 0 ? uses : []).flatMap((use) => {
        const isAfar = moduleOf(codebase.packages, use.file) !== moduleOf(codebase.packages, file);
        return commitsTo(use.file, linesOfCall(linesOf(use.file), use.line), use.line).map((commit) => ({
          commit,
          isAfar,
        }));
      });
      const followed = changes.filter((commit) => followers.some((each) => each.commit === commit));
      const followedAfar = followed.filter((commit) => followers.some((each) => each.commit === commit && each.isAfar));
      return [[idOf({ file, symbol }), { changes, followed, followedAfar }]];
    }),
  );
}

/** From a use to the line on which its brackets close. The body of a callback is no part of the call. */
function linesOfCall(lines: string[], start: number): number[] {
  const found: number[] = [];
  let open = 0;
  for (let line = start; found.length < MOST_LINES && (line === start || open > 0); line++) {
    const text = lines[line - 1] ?? '';
    found.push(line);
    open += text.split(/\(|<(?=[A-Z][\w.]*\s*$)/).length - text.split(/\)|^\s*\/?>/).length;
    if (/(?:=>|\)|\|)\s*\{\s*$/.test(text)) break;
  }
  return found;
}
