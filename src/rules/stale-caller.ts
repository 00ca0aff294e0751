import type { Diff } from '../change/diff';
import { distinct, sortBy } from '../collections';
import type { SymbolId } from '../graph/symbol-id';
import { type User, ownerOf } from '../graph/users';
import { code, count } from '../report/phrases';
import type { Arity } from '../source/parsed-file';
import type { Rule } from './rule';

const admits = (arities: Arity[], passed: number): boolean =>
  arities.some(({ min, max }) => min <= passed && passed <= max);

export const staleCaller: Rule = ({ diff }) =>
  diff.changes.flatMap(({ kind, before, after }) => {
    if (kind !== 'signature' || !before || !after || !diff.head.isReported(after.file)) return [];
    const [was, is] = [
      diff.base.codebase.parse(before.file)?.aritiesOf(before.symbol),
      diff.head.codebase.parse(after.file)?.aritiesOf(after.symbol),
    ];
    if (!was || !is || was.every(({ min, max }) => admits(is, min) && admits(is, max))) return [];
    const stale = [...diff.head.usersOf(after), ...callsInTests(diff, after)].filter((user) => {
      const passed = user.occurrence.argumentCount;
      return (
        user.certainty === 'named' &&
        passed !== undefined &&
        admits(was, passed) &&
        !admits(is, passed) &&
        isUntouched(diff, user)
      );
    });
    const [first] = sortBy(
      stale,
      ({ file }) => Number(!diff.head.isReported(file)),
      ({ file }) => file,
      ({ occurrence }) => occurrence.line,
    );
    if (!first) return [];
    const passed = first.occurrence.argumentCount ?? 0;
    const [least, most] = [Math.min(...is.map(({ min }) => min)), Math.max(...is.map(({ max }) => max))];
    const takes =
      passed < least
        ? `needs ${count(least, 'argument')}`
        : passed > most
          ? `takes ${most === 0 ? 'no arguments' : `at most ${count(most, 'argument')}`}`
          : `has no form with ${count(passed, 'argument')}`;
    const others =
      stale.length > 1
        ? ` ${count(stale.length - 1, 'more call')} in ${count(distinct(stale.filter((user) => user !== first).map(({ file }) => file)).length, 'file')} ${stale.length > 2 ? 'are' : 'is'} out of date too.`
        : '';
    return {
      file: first.file,
      line: first.occurrence.line,
      message: `${code(after.symbol)} now ${takes}, but this call still passes ${passed}.${others}`,
      fix:
        passed < least
          ? `Pass the new argument, or give it a default in ${code(after.file)}.`
          : `Update the call to match ${code(after.symbol)} in ${code(after.file)}.`,
    };
  });

/** Tests are not callers, but a test that no longer compiles is broken all the same. */
function callsInTests({ head }: Diff, target: SymbolId): User[] {
  const declaration = head.declarationOf(target);
  if (declaration?.member && declaration.kind !== 'constructor') return [];
  return head
    .mentionsIn(
      { file: target.file, symbol: declaration?.member?.holder ?? target.symbol },
      (file) => head.codebase.roleOf(file) === 'test',
    )
    .filter(({ rest, enclosing }) => rest.length === 0 && !enclosing)
    .map(({ file, reference }) => ({ file, occurrence: reference, certainty: 'named' }));
}

/** Whether the line of the call stood at base, with no directive that expects an error there. */
function isUntouched(diff: Diff, user: User): boolean {
  const lines = diff.head.codebase.textOf(user.file).split('\n');
  const [above = '', text = ''] = [lines[user.occurrence.line - 2], lines[user.occurrence.line - 1]];
  const oldFile = diff.atBase(ownerOf(user))?.file ?? diff.fileAtBase(user.file);
  return (
    oldFile !== undefined &&
    !/@ts-(?:expect-error|ignore)/.test(above) &&
    !/\bas any\b/.test(text) &&
    diff.base.codebase.textOf(oldFile).includes(text.trim())
  );
}
