// A piece that took the place of another, told by quoting both.
import { groupBy } from '../../collections';
import { code } from '../../report/phrases';
import { type Piece, allIn, calleeOf, keyOfEntry, partAt, upFrom } from '../../source/pieces';
import { labelOf } from './calls';
import { type Clause, type Edited, type Teller, isInOwnFunction } from './clause';
import { isStatement, wraps } from './differences';
import { excerpts, isShort, quote, quoteCondition, signOf } from './quotes';

type Pair = [before: Piece, after: Piece];

/** An expression is quoted whole while it is no longer than this. */
const WHOLE = 36;

export const tellReplacements: Teller = (edited) => {
  const pairs = edited.differences.flatMap(({ before, after }): Pair[] => (before && after ? [[before, after]] : []));
  const alike = groupBy(pairs, (pair) =>
    widened(pair, 0)
      .map(({ text }) => text)
      .join('\0'),
  );
  const names = groupBy(pairs, (pair) => pair.map(({ text }) => text).join('\0'));
  const renames = [...names.values()].filter(([pair]) => pair && isLocalRename(pair, edited));
  const renamed = new Set(renames.flat());
  return [
    ...renames.map((group): Clause => {
      const [before, after] = group[0] as Pair;
      return {
        verb: 'renames',
        subject: `${code(before.text)} to ${code(after.text)}`,
        weight: 1,
        covers: group.map(([, each]) => each),
      };
    }),
    ...[...alike.values()].flatMap((all) => {
      const group = all.filter((pair) => !renamed.has(pair));
      return (group.length > 1 ? ofSweep(group) : undefined) ?? group.flatMap((pair) => ofReplacement(pair) ?? []);
    }),
  ];
};

/** A variable of the declaration's own goes by another name throughout. */
function isLocalRename([before, after]: Pair, { then, now }: Edited): boolean {
  const declares = (pieces: Piece[], { text }: Piece): boolean =>
    pieces.some(
      (each) =>
        each.text === text &&
        upFrom(each)
          .slice(0, 2)
          .some(({ place, parent }) => place === 'target' && parent?.role === 'assignment') &&
        each.parent?.role !== 'name',
    );
  const has = (pieces: Piece[], { text }: Piece): boolean =>
    pieces.some((each) => each.role === 'name' && each.text === text);
  return (
    /^\w+$/.test(before.text + after.text) &&
    after.role === 'name' &&
    declares(then, before) &&
    declares(now, after) &&
    !has(now, before) &&
    !has(then, after)
  );
}

/** The same replacement in several places. */
function ofSweep(group: Pair[]): Clause | undefined {
  const [before, after] = widened(group[0] as Pair, 0);
  const { was, is } = excerpts(before.text, after.text) ?? {};
  const covers = group.map(([, each]) => each);
  return was
    ? { verb: '', subject: `${was} → ${is} in ${group.length} places`, weight: isType(after) ? 2 : 6.8, covers }
    : undefined;
}

export function ofReplacement(pair: Pair): Clause | undefined {
  const joined = ofOperand(pair[0], pair[1], true) ?? ofOperand(pair[1], pair[0], false);
  if (joined) return joined;
  const [old, current] = pair;
  if (current.role === 'await' && wraps(current, old) && /^await|await$/.test(current.text))
    return {
      verb: 'now awaits',
      subject: old.role === 'call' ? labelOf(old) : quote(old.text),
      weight: 7,
      covers: [current],
    };

  const [before, after] = widened(pair, WHOLE);
  const shown = excerpts(before.text, after.text);
  const { place, parent } = after;
  const isText = after.role === 'literal' && /\w \w+ \w/.test(after.text);
  const isCall = allIn([current]).some(({ role }) => role === 'call');
  const weight = isType(after) ? 2 : isText ? 3.5 : isCall && shown?.isWhole ? 6.8 : 5.5;
  const say = (verb: string, subject: string, own = weight): Clause => ({
    verb,
    subject,
    weight: own,
    covers: shown?.isWhole ? [after, before] : [],
  });
  const holder = place === 'value' && parent?.parent ? nameOfHolder(parent) : undefined;
  const call =
    place === 'argument' && calleeOf(parent) !== '' && calleeOf(parent) === calleeOf(before.parent)
      ? parent
      : undefined;
  const isResult = parent?.role === 'return' && parent.parts.length === 1 && isInOwnFunction(after);
  if (!shown) {
    if (isInCondition(after)) return say('changes the condition', quoteCondition(before), 6);
    if (isResult) return say('changes', 'what it returns', 3);
    if (call) return say(isText ? 'changes a text for' : 'changes an argument of', labelOf(call), 2.5);
    return holder === undefined ? undefined : say('changes', holder, 3);
  }
  const { was, is } = shown;
  if (isInCondition(after)) return say('tests', `${is} instead of ${was}`, 7.5);
  if (isText || !isShort(before) || !isShort(after)) return say('', `${was} → ${is}`);
  if (isResult) return say('returns', `${is} instead of ${was}`, Math.max(weight, 6));
  if (call?.role === 'call') return say('passes', `${is} to ${labelOf(call)} instead of ${was}`);
  return say('', `${holder === undefined ? '' : `${holder}: `}${was} → ${is}`);
}

const isType = (piece: Piece): boolean =>
  upFrom(piece).some(({ role, place }) => role === 'type' || place === 'result');

/** What an entry or an assignment gives a value to, without its type. */
export function nameOfHolder(holder: Piece): string {
  const target = partAt(holder, 'target') ?? holder.parts[0] ?? holder;
  return quote(holder.role === 'entry' ? keyOfEntry(holder) : target.text.replace(/(?<=^[\w$]+): .*/, ''));
}

/** A condition that gains or loses one operand. */
function ofOperand(smaller: Piece, larger: Piece, isNew: boolean): Clause | undefined {
  const isJoined = (larger.role === 'and' || larger.role === 'or') && wraps(larger, smaller) && isInCondition(larger);
  const operand = isJoined ? larger.parts.find(({ key }) => key !== smaller.key) : undefined;
  return (
    operand && {
      verb: isNew ? 'adds' : 'drops',
      subject: quote(`${signOf(larger)} ${operand.text}`),
      tail: `${isNew ? 'to' : 'from'} a condition`,
      weight: 8,
      covers: isNew ? [larger, smaller] : [smaller, larger],
    }
  );
}

/** It is a condition, or one of its operands. */
const isInCondition = ({ place, parent }: Piece): boolean =>
  place === 'condition'
    ? parent?.role === 'if'
    : (parent?.role === 'and' || parent?.role === 'or') && isInCondition(parent);

/** A name or a number alone says little. Each is taken with its whole path, and with what stands around it up to a length. */
function widened([before, after]: Pair, longest: number): Pair {
  const [then, now] = [before.parent, after.parent];
  const isEdge = isStatement(after) || ['condition', 'parameter', 'result', 'value'].includes(after.place ?? '');
  if (!then || !now || isEdge || now.role === 'return' || now.role === 'function') return [before, after];
  const isPart = now.role === 'literal' || (now.role === 'name' && /^[\w.:$#?]+$/.test(now.text + then.text));
  return isPart || (isShort(then, longest) && isShort(now, longest)) ? widened([then, now], longest) : [before, after];
}
