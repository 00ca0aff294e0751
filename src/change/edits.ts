// The lines that a change adds and removes, and whether they are new work.
import { diffArrays } from 'diff';
import { memoizeWeakly } from '../collections';
import type { Graph } from '../graph/graph';
import type { SymbolId } from '../graph/symbol-id';
import type { CodeLine } from '../source/parsed-file';
import { declarationsIn } from './declarations';
import { type Diff, type SymbolChange, subjectOf } from './model';

export interface Hunk {
  added: CodeLine[];
  removed: CodeLine[];
  /** At head: its first line, or the one that follows what it removes. */
  line: number;
}

export interface Edit {
  hunks: Hunk[];
  /** Most of what it adds was moved, reformatted or swept in, as by a rename. */
  isMechanical: boolean;
}

/** Past this, all between the first and the last difference counts as one hunk. */
const MOST_DIFFERENCES = 1000;
/** A word that replaces others in this many symbols is a sweep, such as a rename. */
const SWEEP = 5;
/** An edit with a smaller share of new lines than this is mechanical. */
const MOSTLY_OLD = 0.25;

const squeeze = ({ text }: CodeLine): string => text.replaceAll(/[\s;,]/g, '').replaceAll('"', "'");
const wordsIn = (lines: CodeLine[]): Set<string> =>
  new Set(lines.flatMap(({ text }) => text.match(/[\p{L}\p{N}_$]+|[-+*/%<>=!&|?]+/gu) ?? []));

export const sizeOf = (hunks: Hunk[]): number =>
  hunks.reduce((sum, { added, removed }) => sum + Math.max(added.length, removed.length), 0);

/** The edit of each change. A class or object that comes or goes as a whole brings its members' lines. */
export const findEdits = memoizeWeakly(editsIn);

function editsIn({ base, head, changes, mishaps }: Diff): Map<SymbolChange, Edit> {
  const edited = changes.map((change) => {
    const { before, after } = change;
    const compare = (): Hunk[] => {
      const [old, current] = [linesOf(base, before, !after), linesOf(head, after, !before)];
      const found = hunksBetween(old, current, old.map(squeeze), current.map(squeeze));
      // An edit of nothing but space counts where it is indentation that has a meaning, or stands in a string.
      if (found.length > 0 || !before || !after || shapeOf(base, before) === shapeOf(head, after)) return found;
      return hunksBetween(old, current, asWritten(base, before, old), asWritten(head, after, current));
    };
    const hunks = (base !== head && mishaps.attempt(subjectOf(change), 'the edit', compare)) || [];
    const brought = hunks.map(({ added, removed }) => {
      const known = wordsIn(removed);
      return [...wordsIn(added)].filter((word) => !known.has(word));
    });
    return { change, hunks, brought };
  });
  const removedLines = new Set(edited.flatMap(({ hunks }) => hunks.flatMap(({ removed }) => removed.map(squeeze))));
  const spread = new Map<string, number>();
  for (const { hunks, brought } of edited)
    for (const word of new Set(brought.filter((_, index) => hunks[index]?.removed.length).flat()))
      spread.set(word, (spread.get(word) ?? 0) + 1);

  return new Map(
    edited.map(({ change, hunks, brought }) => {
      const isSwept = ({ added, removed }: Hunk, index: number): boolean =>
        added.length <= 2 * removed.length && (brought[index] ?? []).every((word) => (spread.get(word) ?? 0) >= SWEEP);
      const fresh = hunks
        .filter((hunk, index) => !isSwept(hunk, index))
        .flatMap(({ added }) => added)
        .filter((line) => /\w/.test(line.text) && !removedLines.has(squeeze(line)));
      return [change, { hunks, isMechanical: fresh.length < MOSTLY_OLD * sizeOf(hunks) }];
    }),
  );
}

function linesOf(graph: Graph, id: SymbolId | undefined, withMembers: boolean): CodeLine[] {
  const parsed = id && graph.declarationOf(id) && graph.codebase.parse(id.file);
  if (!parsed) return [];
  const members = withMembers ? declarationsIn(graph, id.file, id.symbol).map(({ name }) => name) : [];
  const lines = new Map(
    [id.symbol, ...members].flatMap((name) => parsed.linesOf(name)).map((each) => [each.line, each]),
  );
  return [...lines.values()].sort((a, b) => a.line - b.line);
}

export const shapeOf = (graph: Graph, id: SymbolId): string | undefined =>
  graph.declarationOf(id) && graph.codebase.parse(id.file)?.shapeOf(id.symbol).whole;

function asWritten({ codebase }: Graph, { file }: SymbolId, lines: CodeLine[]): string[] {
  const all = codebase.textOf(file).split('\n');
  return lines.map(({ line }) => all[line - 1] ?? '');
}

/** `then` and `now` hold a key for each line. */
function hunksBetween(old: CodeLine[], current: CodeLine[], then: string[], now: string[]): Hunk[] {
  let [start, end] = [0, 0];
  const shorter = Math.min(then.length, now.length);
  while (start < shorter && then[start] === now[start]) start++;
  while (start + end < shorter && then.at(-1 - end) === now.at(-1 - end)) end++;
  const [gone, come] = [then.slice(start, then.length - end), now.slice(start, now.length - end)];
  const runs = (gone.length > 0 && come.length > 0 && diffArrays(gone, come, { maxEditLength: MOST_DIFFERENCES })) || [
    { removed: true, added: false, count: gone.length },
    { removed: false, added: true, count: come.length },
  ];
  const hunks: Hunk[] = [];
  let [from, to] = [start, start];
  let open: Hunk | undefined;
  for (const { added, removed, count } of runs.filter((run) => run.count > 0)) {
    if (!added && !removed) open = undefined;
    else if (!open) hunks.push((open = { added: [], removed: [], line: (current[to] ?? current.at(-1))?.line ?? 0 }));
    if (open && added) open.added = open.added.concat(current.slice(to, to + count));
    if (open && removed) open.removed = open.removed.concat(old.slice(from, from + count));
    if (!added) from += count;
    if (!removed) to += count;
  }
  return hunks;
}
