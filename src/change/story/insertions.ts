// A piece that came or went with none in its place: an argument, an entry, an assignment or a short statement.
import { lazy } from '../../collections';
import { type Piece, allIn, calleeOf, keyOfEntry, partAt } from '../../source/pieces';
import { labelOf } from './calls';
import type { Clause, Teller } from './clause';
import { type Difference, isStatement } from './differences';
import { isShort, quote } from './quotes';
import { nameOfHolder, ofReplacement } from './replacements';

const LONGEST_ENTRY = 36;

export const tellInsertions: Teller = ({ differences, then, now, isHandedOn }) =>
  (['after', 'before'] as const).flatMap((version) => {
    const isNew = version === 'after';
    const other = isNew ? 'before' : 'after';
    const displaced = lazy(
      () => new Set(allIn(differences.flatMap((each) => each[other] ?? [])).map(({ text }) => text)),
    );
    return differences.flatMap((difference) => {
      const piece = difference[other] ? undefined : difference[version];
      const isMoved =
        piece && (displaced().has(piece.text) || (!isNew && piece.text.length > 10 && isHandedOn(piece.text)));
      return (piece && !isMoved && tell(piece, difference, isNew ? then : now)) || [];
    });
  });

function tell(piece: Piece, { after, within }: Difference, others: Piece[]): Clause | undefined {
  const { role, place, parent, text } = piece;
  const [verb, towards] = after ? ['adds', 'to'] : ['drops', 'from'];
  const name = quote(role === 'entry' && !isShort(piece, LONGEST_ENTRY) ? keyOfEntry(piece) : text);
  const say = (own: string, weight: number, tail?: string, subject = name): Clause => ({
    verb: own,
    subject,
    tail,
    weight,
    covers: [piece],
  });

  const call =
    place === 'argument' ? parent : role === 'entry' && parent?.place === 'argument' ? parent.parent : undefined;
  if (call && calleeOf(call) !== '') {
    if (call.role === 'element') return say(verb, 5, `${towards} ${quote(`<${calleeOf(call)}>`)}`);
    return after ? say('passes', 5.5, `to ${labelOf(call)}`) : say(verb, 5.5, `from a call of ${labelOf(call)}`);
  }
  if (role === 'entry' || parent?.role === 'list') {
    const holder = parent?.place === 'value' && parent.parent?.parent ? parent.parent : undefined;
    return say(verb, 5, holder && `${towards} ${nameOfHolder(holder)}`);
  }
  const target = role === 'assignment' ? partAt(piece, 'target')?.text : undefined;
  if (target !== undefined) {
    const isSetThere = others.some((each) => each.place === 'target' && each.text === target);
    if (/^\*?[\w$]+[.[]/.test(target) && !isSetThere)
      return say(after ? 'now sets' : 'no longer sets', 5.5, undefined, quote(target));
    // A new variable is only a step to something else.
    return isShort(piece) ? say(verb, isSetThere ? 4 : 1.5) : undefined;
  }
  const isFragment = within && !isStatement(piece) && isShort(within[0]) && isShort(within[1]);
  if (isFragment) return ofReplacement(within);
  if (isShort(piece)) return say(verb, /^(?:var|let) [\w ]+$|^\w+$/.test(text) && role === undefined ? 1.5 : 4);
  return role === undefined && !piece.parts.some(isStatement) ? say(verb, 2) : undefined;
}
