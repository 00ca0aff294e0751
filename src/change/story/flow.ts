// Edits to the way through a function: guards, branches, cases and the handling of errors.
import { lazy, sortBy } from '../../collections';
import { code } from '../../report/phrases';
import { type Piece, allIn, calleeOf, partAt, partsAt } from '../../source/pieces';
import { labelOf, principalCallIn } from './calls';
import { type Clause, type Edited, type Teller, isInOwnFunction } from './clause';
import { isStatement } from './differences';
import { quote, quoteCondition } from './quotes';

/** What came is told against the old version, and what went against the new one. */
interface Side {
  isNew: boolean;
  /** Whether the other version, or what took over from it, has such a condition. */
  hasCondition: (condition: Piece) => boolean;
  /** Whether a statement stands in the other version too, among what differs. */
  isKept(statement: Piece): boolean;
  others: Piece[];
  edited: Edited;
}

const ERROR_TEST = /^\w*[eE]rr(?:or)? != nil$/;

export const tellFlow: Teller = (edited) =>
  (['after', 'before'] as const).flatMap((version) => {
    const isNew = version === 'after';
    const others = isNew ? edited.then : edited.now;
    const conditions = lazy(
      () => new Set(allIn(others.filter(({ place }) => place === 'condition')).map(({ key }) => key)),
    );
    const displaced = lazy(() => allIn(edited.differences.flatMap((each) => each[isNew ? 'before' : 'after'] ?? [])));
    const kept = lazy(() => new Set(displaced().flatMap((each) => (isStatement(each) ? each.key : []))));
    const side: Side = {
      isNew,
      others,
      edited,
      hasCondition: ({ key, text }) => conditions().has(key) || (!isNew && edited.isHandedOn(text)),
      isKept: ({ key }) => kept().has(key),
    };
    const own = edited.differences.flatMap((each) => each[version] ?? []);
    // What stands inside a new branch or function is a part of that, and no news of its own.
    const outermost = allIn(own, ({ role }) => role === undefined || role === 'call' || role === 'loop');
    // Nor is a case of a choice that is itself new.
    return outermost.flatMap((piece) => ((piece.role !== 'case' || own.includes(piece)) && tell(piece, side)) || []);
  });

function tell(piece: Piece, side: Side): Clause | undefined {
  if (piece.role === 'catch') return ofCatch(piece, side);
  const condition = partAt(piece, 'condition');
  // Every test of an error is spelt alike.
  if (!condition || (side.hasCondition(condition) && !ERROR_TEST.test(condition.text))) return undefined;
  if (piece.role === 'if') return ofIf(piece, condition, side);
  const { isNew, edited } = side;
  const [subject, covers] = [quoteCondition(condition), [piece]];
  // In Go the condition stands in a clause of the loop.
  if ((piece.role ?? piece.parent?.role) === 'loop')
    return isNew ? { verb: 'adds a loop on', subject, weight: 4, covers: [] } : undefined;
  const noun = edited.terms.choice.branch;
  return { verb: isNew ? `adds ${noun} for` : `drops ${noun} for`, subject, weight: isNew ? 8 : 7, covers };
}

function ofIf(piece: Piece, condition: Piece, side: Side): Clause | undefined {
  const { isNew } = side;
  const body = partsAt(piece, 'then');
  // A test of an error comes and goes with its call, which says more.
  if (ERROR_TEST.test(condition.text)) return ofErrorCheck(piece, side);
  const source = condition.text === '!ok' ? sourceOf(piece) : undefined;
  const attempt = partAt(source, 'value');
  const [subject, covers] = [attempt ? `${quote(attempt.text)} fails` : quoteCondition(condition), [piece, source]];
  const wrapped = body.filter((each) => side.isKept(each));
  if (2 * wrapped.length > body.length) {
    const call = wrapped.length === 1 ? principalCallIn(wrapped) : undefined;
    const what = call
      ? `calls ${code(calleeOf(call))}`
      : `runs ${quote(wrapped[0]?.text ?? '')}${wrapped.length > 1 ? ' and more' : ''}`;
    const isSame = (each: Piece): boolean => (call ? calleeOf(each) === calleeOf(call) : each.key === wrapped[0]?.key);
    const isOnly = [...side.edited.now, ...side.edited.then].filter(isSame).length === 2;
    const verb = isNew ? (isOnly ? `${what} only if` : 'adds the condition') : 'drops the condition';
    return { verb, subject, weight: 8, covers: [piece, ...wrapped] };
  }
  const exit = partAt(piece, 'else') || piece.place === 'else' ? undefined : exitOf(piece, body.at(-1), side);
  // A guard that is turned round leaves in the same way as before, from another place.
  const isTurned =
    exit !== undefined &&
    !isNew &&
    allIn(side.edited.differences.flatMap(({ after }) => after ?? [])).some(
      ({ role, text }) => role === 'if' && sharesOperand(condition, text),
    );
  if (isTurned) return { verb: 'changes the condition', subject, weight: 6, covers };
  if (exit) return { verb: `${isNew ? '' : 'no longer '}${exit} if`, subject, weight: 9, covers };
  const deed = isNew ? deedOf(body, side) : undefined;
  if (deed) return { verb: `${deed} if`, subject, weight: 7.5, covers };
  return { verb: isNew ? 'adds a branch for' : 'drops the branch for', subject, weight: 7, covers };
}

/** Whether the head of another `if` tests the longest path that a condition tests. */
function sharesOperand(condition: Piece, other: string): boolean {
  const [longest] = sortBy(
    allIn([condition]).filter(({ role }) => role === 'name'),
    ({ text }) => -text.length,
  );
  return longest !== undefined && other.slice(0, condition.text.length + 40).includes(longest.text);
}

/** How a guard leaves. In a function inside the declaration, that would be taken for the declaration's own way out. */
function exitOf(guard: Piece, last: Piece | undefined, { edited, isNew }: Side): string | undefined {
  if (last?.role === 'skip') return 'skips an item';
  if (last?.role === 'throw') {
    const error = /^\w+ (?:new )?(?:\w+\.)*([A-Z]\w*)/.exec(last.text)?.[1];
    return `${edited.terms.fail}s${error ? ` ${code(error)}` : ''}`;
  }
  if (last?.role === 'return-error') return 'returns an error';
  if (last?.role !== 'return') return undefined;
  const value = last.text.replace(/^return ?/, '');
  if (value !== '' && value.length <= 24 && isInOwnFunction(guard)) return `returns ${code(value)}`;
  const isLast = guard.parent?.role === 'function' && guard.parent.parts.at(-1) === guard;
  return isLast ? undefined : isInOwnFunction(guard) || !isNew ? 'returns early' : 'adds an early return';
}

/** What a branch is there for: a call that the old version made nowhere, or a value that it sets. */
function deedOf(body: Piece[], { others: old }: Side): string | undefined {
  const statements = body.filter(({ role }) => role !== 'if' && role !== 'loop');
  const call = principalCallIn(statements.filter(({ role }) => role !== 'assignment'));
  if (call && !old.some((each) => calleeOf(each) === calleeOf(call))) return `calls ${labelOf(call)}`;
  const targets = statements.flatMap((each) =>
    each.role === 'assignment' && /^\S+ \S?= /.test(each.text) && !each.text.includes(':=')
      ? (partAt(each, 'target')?.text ?? [])
      : [],
  );
  return targets.length === 1 && body.length <= 2 ? `sets ${quote(targets[0] ?? '')}` : undefined;
}

/** The assignment whose outcome an `if` tests: its own, or the statement before it. */
function sourceOf(check: Piece): Piece | undefined {
  const siblings = check.parent?.parts ?? [];
  const own = check.parts.filter(({ place }) => place === undefined);
  return [...own, siblings[siblings.indexOf(check) - 1]].find((each) => each?.role === 'assignment');
}

/** `if err != nil`, on a call that both versions make. */
function ofErrorCheck(check: Piece, { isNew, others }: Side): Clause | undefined {
  const source = sourceOf(check);
  const callee = calleeOf(partAt(source, 'value'));
  const calls = others.filter((each) => callee !== '' && calleeOf(each) === callee);
  const isDropped = (call: Piece): boolean =>
    call.parent?.role === 'assignment' ? partsAt(call.parent, 'target').at(-1)?.text === '_' : isStatement(call);
  if (calls.length === 0 || !calls.every((call) => isDropped(call) && call.parent?.role !== 'return')) return undefined;
  return {
    verb: `${isNew ? 'now' : 'no longer'} checks the error of`,
    subject: code(callee),
    weight: 8,
    covers: [check, source, ...calls],
  };
}

function ofCatch(handler: Piece, { isNew, others, hasCondition, edited }: Side): Clause | undefined {
  const kind = partAt(handler, 'condition');
  const verb = `${isNew ? 'now' : 'no longer'} catches`;
  const covers = [handler.parent];
  if (kind) {
    const named = kind.text.replace(/ as \w+$/, '');
    const isKnown =
      hasCondition(kind) ||
      others.some((each) => each.role === 'catch' && partAt(each, 'condition')?.text.startsWith(named));
    return isKnown ? undefined : { verb, subject: quote(named), weight: 8, covers };
  }
  const guarded = (each: Piece): Piece[] => each.parent?.parts.filter(({ role }) => role !== 'catch') ?? [];
  const callee = calleeOf(principalCallIn(guarded(handler)));
  const isCaughtThere = others.some(
    (each) =>
      each.role === 'catch' && (callee === '' || allIn(guarded(each)).some((inner) => calleeOf(inner) === callee)),
  );
  if (isCaughtThere || (!isNew && edited.isHandedOn('catch'))) return undefined;
  return { verb, subject: callee ? `errors of ${code(callee)}` : 'errors', weight: 8, covers };
}
