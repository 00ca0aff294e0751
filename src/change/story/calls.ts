// Calls that a declaration now makes, or no longer makes anywhere.
import { distinctBy } from '../../collections';
import { code } from '../../report/phrases';
import { type Piece, allIn, calleeOf, partAt, upFrom } from '../../source/pieces';
import type { Clause, Edited, Teller } from './clause';
import { isStatement } from './differences';

/** What any code does with its strings, lists and options. The name alone tells a reviewer nothing. */
const ROUTINE = new RegExp(
  `^(?:${[
    'len|length|append|push|pop|add|get|set|has|new|make|map|filter|find|some|every|any|all|keys|values|items|entries|join|split|slice',
    'includes|contains|Contains|forEach|reduce|trim|strip|format|Sprintf|Errorf|Error|isinstance|getattr|hasattr|isArray|super|cast|type',
    'str|int|bool|list|dict|tuple|String|string|Number|Boolean|Set|Map|Some|Ok|Err|vec|iter|into|from|collect|clone|unwrap|expect|default',
    String.raw`(?:to|as|is|into|unwrap|map|and|ok|or)_\w+|to[A-Z]\w*|starts?_?[wW]ith|ends?_?[wW]ith|u?int\d+|float\d+|_`,
  ].join('|')})$`,
);
const LOGGING =
  /(?:^|\.)(?:_?log(?:ger|ging)?|console|tracing|slog)(?:\.|::)|^(?:debug|trace|info|warn|e?println|print)$/i;

const isCall = ({ role }: Piece): boolean => role === 'call' || role === 'element';
const isLogging = (call: Piece): boolean => LOGGING.test(partAt(call, 'callee')?.text ?? '');

/** The first call that some statements are there to make. */
export const principalCallIn = (statements: Piece[]): Piece | undefined =>
  allIn(statements, ({ role }) => role !== 'function').find(
    (each) => each.role === 'call' && calleeOf(each) !== '' && !ROUTINE.test(calleeOf(each)),
  );

export const tellCalls: Teller = (edited) => {
  const gained = onlyIn(edited.now, edited.then, edited);
  const lost = onlyIn(edited.then, edited.now, edited).filter((call) => !edited.isHandedOn(calleeOf(call)));
  const [[first], [former]] = [gained, lost];
  const isSwap =
    gained.length === 1 &&
    lost.length === 1 &&
    first?.role === former?.role &&
    edited.differences.some(({ before, after }) => isAt(before, former) && isAt(after, first));
  if (first && former && isSwap)
    return [
      {
        verb: verbOf(first),
        subject: `${labelOf(first)} instead of ${labelOf(former)}`,
        weight: Math.max(weightOf(first, edited), weightOf(former, edited)) + 1,
        covers: [first, former],
      },
    ];
  const clauseOf =
    (start: string, bonus: number) =>
    (call: Piece): Clause => ({
      verb: `${start} ${verbOf(call)}`,
      subject: labelOf(call),
      weight: weightOf(call, edited) + bonus,
      covers: [call, statementAround(call)],
    });
  return [...gained.map(clauseOf('now', 0.1)), ...lost.map(clauseOf('no longer', 0))];
};

const isAt = (piece: Piece | undefined, call: Piece | undefined): boolean =>
  piece !== undefined && (upFrom(piece).some((each) => each === call) || upFrom(call).includes(piece));

/** The calls whose name the other version does not even mention, as it may call that by another way. */
function onlyIn(these: Piece[], those: Piece[], { isOwn }: Edited): Piece[] {
  const known = new Set(those.flatMap((each) => (each.role === 'name' && each.parts.length === 0 ? each.text : [])));
  const calls = these.filter((each) => {
    const name = isCall(each) ? calleeOf(each) : '';
    if (name === '' || known.has(name) || (ROUTINE.test(name) && !isOwn(name))) return false;
    const isTag = each.role === 'element' && /^[a-z]/.test(name);
    // What makes an error is told as that error.
    return !isTag && !upFrom(each).some(({ role }) => role === 'throw' || role === 'return-error');
  });
  return distinctBy(calls, calleeOf);
}

/** A function of the repository means most to a reviewer, and then one that is called for what it does. */
function weightOf(call: Piece, { isOwn }: Edited): number {
  if (isLogging(call)) return 2;
  const isOnSelf = /^(?:this|self)\.[\w#]+$/.test(partAt(call, 'callee')?.text ?? '');
  if (isOnSelf || isOwn(calleeOf(call))) return 6.5;
  return isStatement(call) || (call.parent?.role === 'await' && isStatement(call.parent)) ? 6 : 4.5;
}

function verbOf(call: Piece): string {
  if (call.role === 'element') return 'renders';
  return call.text.startsWith('new ') &&
    partAt(call, 'callee')?.role === 'name' &&
    !partAt(call, 'callee')?.text.startsWith('new ')
    ? 'creates'
    : 'calls';
}

/** With what it is called on, if that is a plain and short path. */
export function labelOf(call: Piece): string {
  const path = (partAt(call, 'callee')?.text ?? '').replace(/^(?:this|self|Self)(?:\.|::)/, '');
  return code(/^[\w$#.:]{1,32}$/.test(path) ? path : calleeOf(call));
}

/** The simple statement that a call is there for, or else the call. */
function statementAround(call: Piece): Piece {
  const statement = upFrom(call).find(isStatement);
  return statement && !statement.parts.some(isStatement) && statement.text.length < 2 * call.text.length + 20
    ? statement
    : call;
}
