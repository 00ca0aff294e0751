// Code as a clause quotes it.
import { diffArrays } from 'diff';
import { code } from '../../report/phrases';
import type { Piece } from '../../source/pieces';

const LONGEST = { one: 60, ofTwo: 48 };
/** In two texts that differ in more words than this, no place is picked out. */
const MOST_DIFFERENCES = 100;

export const isShort = (piece: Piece, most = LONGEST.ofTwo): boolean => piece.text.length <= most;

/** A long text loses what stands in its brackets, and then its end. */
export function quote(text: string, most = LONGEST.one): string {
  const brief = text.length <= most ? text : withoutArguments(text);
  if (brief.length <= most) return code(brief);
  const start = brief.slice(0, most);
  return code(`${/^.{20,}\w(?=\W)/.exec(start)?.[0] ?? start.replace(/[\ud800-\udbff]$/, '')}…`);
}

/** Of several operands the last is mostly the point, and the others only make it safe to ask. */
export function quoteCondition(condition: Piece): string {
  const last = condition.role === 'and' ? condition.parts.at(-1) : undefined;
  if (!last || withoutArguments(condition.text).length <= LONGEST.one) return quote(condition.text);
  return quote(`… ${signOf(condition)} ${last.text}`, LONGEST.one + 20);
}

/** The operator of an `and` or an `or`, as its language spells it. */
export const signOf = ({ role, form }: Piece): string => / (and|or)$/.exec(form)?.[1] ?? (role === 'and' ? '&&' : '||');

function withoutArguments(text: string): string {
  let [brief, depth, inner] = ['', 0, ''];
  for (const character of text.slice(0, 2000)) {
    if (depth === 0) {
      if (character === '(' && /[\w!>]$/.test(brief)) [depth, inner] = [1, ''];
      else brief += character;
      continue;
    }
    depth += Number(character === '(') - Number(character === ')');
    if (depth > 0) inner += character;
    else brief += `(${inner.length > 12 ? '…' : inner})`;
  }
  return depth > 0 ? `${brief}(…` : brief;
}

export interface Excerpts {
  was: string;
  is: string;
  /** They show all that differs. */
  isWhole: boolean;
}

/** Two versions whole if they are short, or else the first place where they differ, with a word on each side. */
export function excerpts(before: string, after: string): Excerpts | undefined {
  if (before.length <= LONGEST.ofTwo && after.length <= LONGEST.ofTwo)
    return { was: code(before), is: code(after), isWhole: true };
  const [a = [], b = []] = [before, after].map((text) => text.match(/[\p{L}\p{N}_$]+ ?|[^\p{L}\p{N}_$] ?/gu) ?? []);
  const runs = diffArrays(a, b, { maxEditLength: MOST_DIFFERENCES }) ?? [];
  const isSame = ({ added, removed }: (typeof runs)[number]): boolean => !added && !removed;
  const first = runs.findIndex((run) => !isSame(run));
  // A few shared words between two differences make them one.
  const last = runs.findIndex((run, at) => at > first && isSame(run) && (run.count > 4 || at === runs.length - 1));
  const [lead = [], trail = []] = [runs[first - 1]?.value, runs[last]?.value];
  const [was = '', is = ''] = (['added', 'removed'] as const).map((other) => {
    const own = runs.slice(first, last < 0 ? undefined : last).flatMap((run) => (run[other] ? [] : run.value));
    const words = [...lead.slice(-3), ...own, ...trail.slice(0, 2)].join('').trim();
    return (lead.length > 3 ? '…' : '') + words + (trail.length > 2 ? '…' : '');
  });
  const fits = first >= 0 && was.length + is.length <= 2 * LONGEST.ofTwo && was !== is;
  return fits ? { was: code(was), is: code(is), isWhole: last < 0 || last === runs.length - 1 } : undefined;
}
