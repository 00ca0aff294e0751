// The changed line behind a finding that stands elsewhere.
import { diffArrays } from 'diff';
import { memoize, memoizeWeakly } from '../collections';
import type { Finding } from '../report/report';
import { mentions } from '../source/word-index';
import type { Diff } from './model';

type Cause = Finding['causedBy'];

/** A line that one side alone has. `atHead` is its own line if it is added, and else the one in its place. */
interface Edit {
  side: 'base' | 'head';
  line: number;
  atHead: number;
  text: string;
}

/** Past this many edited lines a file counts as rewritten, since the search takes quadratic time. */
const MOST_EDITS = 2000;
const editsIn = memoizeWeakly((diff: Diff) => memoize((file: string) => findEdits(diff, file)));
const editsTo = (diff: Diff, file: string): Edit[] => editsIn(diff)(file);

function findEdits(diff: Diff, file: string): Edit[] {
  const linesOf = (text: string): string[] => (text === '' ? [] : text.replace(/[\r\n]+$/, '').split(/\r\n?|\n/));
  const old = linesOf(diff.base.codebase.textOf(diff.fileAtBase(file) ?? ''));
  const current = linesOf(diff.head.codebase.textOf(file));
  const parts = diffArrays(old, current, { maxEditLength: MOST_EDITS }) ?? [
    { value: old, removed: true, added: false },
    { value: current, removed: false, added: true },
  ];
  const edits: Edit[] = [];
  const next = { base: 1, head: 1 };
  for (const [index, { value, added, removed }] of parts.entries()) {
    const following = parts[index + 1];
    const span = added ? value.length : following?.added ? following.value.length : 1;
    const side = added ? 'head' : 'base';
    for (const [offset, text] of added || removed ? value.entries() : []) {
      const atHead = Math.min(next.head + Math.min(offset, span - 1), current.length);
      if (atHead > 0) edits.push({ side, line: next[side] + offset, atHead, text });
    }
    if (!added) next.base += value.length;
    if (!removed) next.head += value.length;
  }
  return edits;
}

export const isEdited = (diff: Diff, file: string, line: number): boolean =>
  editsTo(diff, file).some((edit) => edit.side === 'head' && edit.line === line);

/** The edit on one side that names a word, from a line on if there is one there. Failing that, the nearest. */
function causeIn(diff: Diff, file: string | undefined, side: Edit['side'], word: string, line: number): Cause {
  if (file === undefined) return undefined;
  const edits = editsTo(diff, file);
  const naming = edits.filter((each) => each.side === side && word !== '' && mentions(each.text, word));
  const isOnward = (each: Edit): boolean => (each.side === side ? each.line : each.atHead) >= line;
  const edit = naming.find(isOnward) ?? naming[0] ?? edits.find(isOnward) ?? edits[0];
  return edit && { file, line: edit.atHead };
}

/** Where a word was taken out of a file, which is given with its path and line at base. */
export const whereLost = (diff: Diff, file: string, word: string, line = 1): Cause =>
  causeIn(diff, diff.fileAtHead(file), 'base', word, line);

/** Where a word was put into a file. */
export const whereGained = (diff: Diff, file: string, word: string, line = 1): Cause =>
  causeIn(diff, file, 'head', word, line);
